#include "import/script/edition.h"

#include <string.h>

#include "import/script/body.h"
#include "import/script/naming.h"
#include "import/script/terms.h"

struct editor {
    struct pen pen;
    const struct copy *copy;
    const struct company *company;
    const char **ids; /* of the character that each entry of the cast list is, or NULL */
    int entry;        /* the next to be written */
    bool in_division;
};

static bool is_several(const struct copy *copy, struct spelling spelling)
{
    const uint64_t meanings = copy_word(copy, spelling.last - 1)->meanings;

    return meanings & (MEANS(ALL) | MEANS(BOTH)) ||
           ((meanings & MEANS(SEVERAL)) && (meanings & MEANS_A_NOUN));
}

static void write_person(struct editor *editor, const struct alias *alias)
{
    const struct copy *copy = editor->copy;
    const bool is_group = is_several(copy, alias->spelling);
    const char *tag = is_group ? "name" : "persName";

    pen_open(&editor->pen, is_group ? "<personGrp" : "<person");
    pen_attribute(&editor->pen, "xml:id", alias->id);
    pen_add(&editor->pen, ">");
    pen_element(&editor->pen, tag, alias->name);
    if (alias->entry != NONE) {
        const struct entry *entry = &editor->company->entries.all.items[alias->entry];
        const char *listed = naming_words(copy, (struct spelling){entry->first, entry->last});
        if (!text_equal(text_key(copy->arena, listed), text_key(copy->arena, alias->name)))
            pen_element(&editor->pen, tag, listed);
        editor->ids[alias->entry] = alias->id;
    }
    pen_close(&editor->pen, is_group ? "</personGrp>" : "</person>");
}

static void write_header(struct editor *editor, struct imported_play *play)
{
    const char *format = editor->copy->manuscript->format;
    struct pen *pen = &editor->pen;

    pen_open(pen, "<teiHeader>");
    pen_open(pen, "<fileDesc>");
    pen_open(pen, "<titleStmt>");
    pen_element(pen, "title", play->title);
    pen_element(pen, "author", play->author);
    pen_close(pen, "</titleStmt>");
    pen_open(pen, "<publicationStmt>");
    pen_element(pen, "p", "Unpublished.");
    pen_close(pen, "</publicationStmt>");
    pen_open(pen, "<sourceDesc>");
    pen_element(pen, "p",
                arena_printf(editor->copy->arena,
                             "Converted from %s by exeunt. Nobody has checked the markup.",
                             format ? format : "a script"));
    pen_close(pen, "</sourceDesc>");
    pen_close(pen, "</fileDesc>");
    pen_open(pen, "<profileDesc>");
    pen_open(pen, "<particDesc>");
    pen_open(pen, "<listPerson>");
    for (int i = 0; i < editor->company->aliases.count; i++) {
        if (company_is_character(editor->company, i)) {
            write_person(editor, &editor->company->aliases.items[i]);
            play->counts.characters++;
        }
    }
    pen_close(pen, "</listPerson>");
    pen_close(pen, "</particDesc>");
    pen_close(pen, "</profileDesc>");
    pen_close(pen, "</teiHeader>");
}

static void write_words(struct pen *pen, const char *name, int start, int end)
{
    buffer_printf(&pen->out, "<%s>", name);
    pen_words(pen, start, end, text_equal(name, "p"));
    buffer_printf(&pen->out, "</%s>", name);
}

static void write_entry(struct editor *editor, int index)
{
    const struct copy *copy = editor->copy;
    const struct entry *entry = &editor->company->entries.all.items[index];
    struct pen *pen = &editor->pen;
    int at = entry->start;

    pen_margins(pen, entry->row);
    pen_line(pen, "<castItem>");
    if (entry->last > entry->first) {
        pen_words(pen, at, copy->tokens.items[entry->first].start, false);
        pen_add(pen, "<role");
        if (editor->ids[index])
            buffer_printf(&pen->out, " corresp=\"#%s\"", editor->ids[index]);
        pen_add(pen, ">");
        at = copy->tokens.items[entry->last - 1].end;
        pen_words(pen, copy->tokens.items[entry->first].start, at, false);
        pen_add(pen, "</role>");

        int rest = min_int(copy->tokens.items[entry->last].start, entry->end);
        rest -= rest < entry->end && copy->text[rest - 1] == '(';
        pen_words(pen, at, copy_skip_back(copy, at, rest), false);
        if (rest < entry->end)
            pen_add(pen, " ");
        at = rest;
    }
    if (at < entry->end)
        write_words(pen, "roleDesc", at, entry->end);
    pen_add(pen, "</castItem>");
}

/* Returns the row after the list. */
static int write_cast_list(struct editor *editor, int row, int bound)
{
    const struct row *rows = editor->copy->rows.items;
    const struct entries *entries = &editor->company->entries;

    pen_open(&editor->pen, "<castList>");
    if (rows[row].role == ROW_CAST_HEADING) {
        pen_margins(&editor->pen, row);
        pen_line(&editor->pen, "");
        write_words(&editor->pen, "head", rows[row].start, rows[row].end);
        row++;
    }
    while (row < bound && rows[row].role == ROW_CAST)
        row++;
    while (editor->entry < entries->all.count && entries->all.items[editor->entry].row < row)
        write_entry(editor, editor->entry++);
    pen_close(&editor->pen, "</castList>");
    return row;
}

/* Lines that were short by choice stay lines. Returns the row after the paragraph. */
static int write_paragraph(struct editor *editor, int row, int bound)
{
    const struct row *rows = editor->copy->rows.items;
    const bool is_note = rows[row].role == ROW_NOTE;
    struct pen *pen = &editor->pen;

    pen_margins(pen, row);
    pen_line(pen, is_note ? "<note>" : "<p>");
    for (int first = row;;) {
        const bool is_last =
            row + 1 == bound || rows[row + 1].opens || rows[row + 1].role >= ROW_CAST;
        if (is_last || !rows[row].is_full) {
            pen_words(pen, rows[first].start, rows[row].end, true);
            first = row + 1;
        }
        row++;
        if (is_last)
            break;
        if (first == row)
            pen_add(pen, " <lb/>");
    }
    pen_add(pen, is_note ? "</note>" : "</p>");
    return row;
}

static void close_division(struct editor *editor)
{
    if (editor->in_division)
        pen_close(&editor->pen, "</div>");
    editor->in_division = false;
}

static bool is_set(const struct copy *copy, const struct row *row)
{
    int token =
        row->first + (row->first < row->last && (copy_word(copy, row->first)->terms & TERM(THE)));

    return row->opens && row->last - token > 1 && row > copy->rows.items &&
           row[-1].role == ROW_CAST && (terms_read(copy, &token, row->last) & TERM(SCENE));
}

/* Front and back matter stay as they are printed, under their headings. */
static void write_matter(struct editor *editor, int row, int bound, bool is_front)
{
    const struct row *rows = editor->copy->rows.items;
    struct pen *pen = &editor->pen;

    if (row == bound)
        return;
    pen_open(pen, is_front ? "<front>" : "<back>");
    while (row < bound) {
        const int listed = row + (rows[row].role == ROW_CAST_HEADING);
        if (is_front && listed < bound && rows[listed].role == ROW_CAST) {
            close_division(editor);
            row = write_cast_list(editor, row, bound);
        } else if (is_front && is_set(editor->copy, &rows[row])) {
            pen_open(pen, "<set>");
            row = write_paragraph(editor, row, bound);
            pen_close(pen, "</set>");
        } else if (rows[row].role >= ROW_TITLE || rows[row].role == ROW_PROLOGUE ||
                   rows[row].role == ROW_EPILOGUE) {
            close_division(editor);
            editor->in_division = true;
            pen_open(pen, "<div>");
            pen_margins(pen, row);
            pen_line(pen, "");
            write_words(pen, "head", rows[row].start, rows[row].end);
            row++;
        } else {
            if (!editor->in_division)
                pen_open(pen, "<div>");
            editor->in_division = true;
            row = write_paragraph(editor, row, bound);
        }
    }
    close_division(editor);
    pen_close(pen, is_front ? "</front>" : "</back>");
}

void edition_write(struct copy *copy, const struct extent *extent, struct arena *arena,
                   struct imported_play *play)
{
    struct company company = company_gather(copy, extent);
    struct editor editor = {{copy, .row = extent->front},
                            copy,
                            &company,
                            .ids = ARENA_NEW(copy->arena, const char *, company.entries.all.count)};
    struct pen *pen = &editor.pen;

    naming_characters(&company, extent);
    pen_add(pen, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    pen_open(pen, "<TEI xmlns=\"http://www.tei-c.org/ns/1.0\"");
    pen_attribute(pen, "xml:lang", play->language);
    pen_add(pen, ">");
    write_header(&editor, play);
    pen_open(pen, "<text>");
    write_matter(&editor, extent->front, extent->body, true);
    body_write(pen, &company, extent, &play->counts);
    write_matter(&editor, extent->back, extent->end, false);
    pen_close(pen, "</text>");
    pen_close(pen, "</TEI>\n");
    play->tei_length = pen->out.length;
    play->tei = buffer_into_arena(&pen->out, arena);
}
