#include "support.h"

#include <stdlib.h>
#include <string.h>

const struct book_options test_options = {.lexicon_directory = SOURCE_DIRECTORY "/data/lexicons"};

static struct arena arena;
static ARRAY(struct book *) books;

int support_release(void **state)
{
    (void)state;
    for (int i = 0; i < books.count; i++)
        book_free(books.items[i]);
    memset(&books, 0, sizeof(books));
    arena_free(&arena);
    return 0;
}

struct arena *test_arena(void)
{
    return &arena;
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in \"%s\"", part, text);
}

const char *document_around(const char *language, const char *body)
{
    return arena_printf(
        &arena,
        "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='%s'><teiHeader><fileDesc><titleStmt>"
        "<title>Case</title></titleStmt></fileDesc><profileDesc><particDesc><listPerson>"
        "<person xml:id='ada' sex='F'><persName>Ada</persName></person>"
        "<person xml:id='ben' sex='M'><persName>Benedict</persName></person>"
        "<person xml:id='cy' sex='M'><persName>Captain Cyrus</persName></person>"
        "<person xml:id='dora' sex='F'><persName>Dora</persName></person>"
        "</listPerson></particDesc><settingDesc><listPlace>"
        "<place xml:id='sofa' n='DL'><placeName>sofa</placeName></place>"
        "</listPlace></settingDesc></profileDesc></teiHeader><text><front>"
        "<performance xml:id='p1'><p>Opening</p></performance>"
        "<performance "
        "xml:id='p2'><p>Tour</p></performance></front><body>\n%s\n</body></text></TEI>\n",
        language, body);
}

static struct book *open_bytes(const char *bytes, size_t length, enum sides sides,
                               struct error *error)
{
    struct buffer buffer = {0};
    struct book_options options = test_options;

    options.sides = sides;
    buffer_add(&buffer, bytes, length);
    struct book *book = book_open("case.xml", &buffer, &options, error);
    ARRAY_ADD(&arena, &books, book);
    return book;
}

struct book *book_with_sides(const char *document, enum sides sides)
{
    struct error error = {0};
    struct book *book = open_bytes(document, strlen(document), sides, &error);

    assert_string_equal(buffer_string(&error.message), "");
    return book;
}

struct book *book_of_document(const char *document)
{
    return book_with_sides(document, SIDES_OF_LEXICON);
}

struct book *book_of(const char *body)
{
    return book_of_document(document_around("en", body));
}

const char *refusal_of(const char *bytes, size_t length)
{
    struct error error = {0};

    assert_null(open_bytes(bytes, length, SIDES_OF_LEXICON, &error));
    const char *refusal = arena_printf(&arena, "%d: %s", error.line, buffer_string(&error.message));
    error_free(&error);
    return refusal;
}

const struct staging *staging_of(const struct book *book, const char *performance)
{
    const int index = performance ? play_find_performance(book->play, performance) : AS_WRITTEN;

    assert_true(!performance || index != NONE);
    return book_staging(book, (struct staging_options){.performance = index});
}

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *company_after(const struct staging *staging, int beat)
{
    struct stage stage = stage_new(staging->play);
    const char *company = "";

    staging_replay(staging, beat, &stage);
    const char **entries = ARENA_NEW(&arena, const char *, stage.count);
    for (int i = 0; i < stage.count; i++) {
        const char *id = staging->play->cast.items[stage.figures[i].who].id;
        const char *place = place_code(stage.figures[i].place);
        entries[i] = place ? arena_printf(&arena, "%s:%s", id, place) : id;
    }
    qsort(entries, (size_t)stage.count, sizeof(*entries), by_text);
    for (int i = 0; i < stage.count; i++)
        company = arena_printf(&arena, "%s%s%s", company, i ? " " : "", entries[i]);
    stage_free(&stage);
    return company;
}

const char *company_at_end(const struct staging *staging)
{
    return company_after(staging, staging->play->beats.count - 1);
}
