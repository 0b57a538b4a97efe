/* Any bytes are either refused with a message, or make a play that keeps the invariants. */
#include "../unit/invariants.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct book_options options = {.lexicon_directory =
                                                    SOURCE_DIRECTORY "/data/lexicons"};
    struct buffer bytes = {0};
    struct error error = {0};

    buffer_add(&bytes, (const char *)data, size);
    /* No folder has this name, so XInclude can read nothing. */
    struct book *book = book_open("nowhere/play.xml", &bytes, &options, &error);
    fuzz_report(book ? invariant_broken(book) : error_is_set(&error) ? "" : "a refusal says why");
    book_free(book);
    error_free(&error);
    return 0;
}
