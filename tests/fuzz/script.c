/*
 * Any script is refused with a message, or makes a manuscript that keeps its promises, and TEI
 * that opens. Random bytes would never get through a ZIP archive or a PDF, so an input may be the
 * names and contents of an archive's parts, each after a "¶"; or else what pdftohtml lists.
 */
#include <string.h>
#include <unistr.h>

#include "../unit/invariants.h"
#include "../unit/manuscripts.h"
#include "fuzz.h"
#include "import/formats.h"
#include "import/pdf.h"
#include "import/script/script.h"
#include "xml/foreign.h"

enum { MOST_PARTS = 8 };

/* What follows a reader takes many times as long, so the target "reader" is built without it. */
#ifndef READER_ALONE
#define READER_ALONE 0
#endif

static const char part_mark[] = "¶";

static struct slice zipped(char *text)
{
    const char *parts[2 * MOST_PARTS + 1] = {0};
    int count = 0;

    for (char *mark; count < 2 * MOST_PARTS && (mark = strstr(text, part_mark)); count++) {
        *mark = '\0';
        parts[count] = text = mark + strlen(part_mark);
    }
    parts[count - count % 2] = NULL;
    return parts[0] && *parts[0] ? zip_of(parts) : (struct slice){"", 0};
}

static bool read_input(struct manuscript *manuscript, struct slice bytes, struct error *error)
{
    char *text = arena_substring(test_arena(), bytes.start, bytes.length);

    if (text_starts_with(text, "<pdf2xml") || text_starts_with(text, "%PDF")) {
        struct typist typist = {.manuscript = manuscript};
        struct pages pages = {.arena = test_arena()};
        const struct node *top = foreign_parse(pages.arena, "script", bytes, FOREIGN_HTML, error);
        pages_assemble(&pages, top, node_find(top, "doc"));
        const bool is_read = top && pdf_read_pages(&typist, "script", &pages, error);
        manuscript->is_wrapped = true;
        return typist_finish(&typist, "script", error) && is_read;
    }
    if (text_starts_with(text, part_mark))
        bytes = zipped(text);
    (void)format_is_script("script", bytes);
    return manuscript_read(manuscript, "script", bytes, error);
}

static const char *line_fault(const struct printed_line *line)
{
    if (line->length < 1 || strlen(line->text) != (size_t)line->length || line->indent < 0)
        return "a line has its length, and an indent";
    if (u8_check((const uint8_t *)line->text, (size_t)line->length))
        return "a line is UTF-8";
    if (strchr(" \t", line->text[0]) || strchr(" \t", line->text[line->length - 1]))
        return "a line has no space at either end";
    for (const char *at = line->text; *at;) {
        const uint32_t c = text_next(&at);
        if (c != '\t' && text_is_control(c))
            return "a line has no control character";
    }
    return "";
}

static void check_manuscript(const struct manuscript *manuscript)
{
    for (int i = 0; i < manuscript->paragraphs.count; i++) {
        const struct paragraph *paragraph = &manuscript->paragraphs.items[i];
        fuzz_report(paragraph->count > 0 && paragraph->style ? "" : "a paragraph has a line");
        for (int k = 0; k < paragraph->count; k++)
            fuzz_report(line_fault(&paragraph->lines[k]));
    }
}

static void check_play(const struct imported_play *play)
{
    struct buffer tei = {0};
    struct error error = {0};

    buffer_add(&tei, play->tei, play->tei_length);
    struct book *book = book_open("nowhere/play.xml", &tei, &test_options, &error);
    fuzz_report(book ? invariant_broken(book) : buffer_string(&error.message));
    book_free(book);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct script_options options = {.lexicons = test_options.lexicon_directory};
    struct manuscript manuscript = {0};
    struct imported_plays found = {0};
    struct error error = {0};
    const struct slice bytes = {(const char *)data, size};
    bool ok = read_input(&manuscript, bytes, &error);

    if (ok)
        check_manuscript(&manuscript);
    if (ok && !READER_ALONE)
        ok = script_import(&found, &manuscript, "script", &options, &error);
    fuzz_report(ok || error_is_set(&error) ? "" : "a refusal says why");
    for (int i = 0; ok && i < found.plays.count; i++)
        check_play(&found.plays.items[i]);
    imported_plays_free(&found);
    manuscript_free(&manuscript);
    error_free(&error);
    support_release(NULL);
    return 0;
}
