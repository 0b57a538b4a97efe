/* exeunt export: a staging in another format. */
#include "base/text.h"
#include "cli/commands.h"
#include "export/json.h"

enum status command_export(const struct options *options, struct error *error)
{
    if (!text_equal(options->format, "json")) {
        error_set(error, NULL, 0, "export needs --format json");
        return STATUS_FAILED;
    }

    struct book *book = open_book(options, options->operands[0], error);
    struct staging_options staging;
    const bool ok = book && choose_staging(options, book->play, &staging, error);
    if (ok) {
        print_warnings(book);
        json_export(stdout, book_staging(book, staging));
    }
    book_free(book);
    return ok ? STATUS_FINE : STATUS_FAILED;
}
