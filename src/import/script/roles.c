/* Gives each row the role that it shows by itself. */
#include <string.h>

#include "import/script/heading.h"
#include "import/script/steps.h"
#include "import/script/terms.h"

enum { LONGEST_HEADING = 10, LONGEST_NOTE = 400, FEWEST_NUMBERED_SCENES = 2 };

static bool stands_alone(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];

    return !row->is_full && !(index && row[-1].is_full);
}

/* More words may follow in capitals, or after a stop: "NOTES ON THE TEXT", "Prologue, by a friend".
 */
static enum row_role role_by_term(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];
    int token = row->first;
    uint64_t terms = terms_read(copy, &token, row->last);

    if (terms & TERM(THE))
        terms = terms_read(copy, &token, row->last);
    if (!terms || row->last - row->first > LONGEST_HEADING || !stands_alone(copy, index) ||
        copy_has_any(copy, row->start, row->end, "?!"))
        return ROW_TEXT;

    const bool is_styled = row->paragraph->level > 0;
    const bool is_capitals = copy_is_capitals(copy, row->first, row->last);
    const bool is_whole = token == row->last;
    const bool is_set_off = is_styled || is_capitals || row->gap > 1;
    if ((terms & TERM(CAST)) && (is_whole || is_styled || (is_capitals && row->gap > 1)))
        return ROW_CAST_HEADING;
    if (!is_whole && !is_styled && !is_capitals)
        return ROW_TEXT;
    if (terms & (TERM(PROLOGUE) | TERM(EPILOGUE)))
        return terms & TERM(PROLOGUE) ? ROW_PROLOGUE : ROW_EPILOGUE;
    if ((terms & TERM(MATTER)) && is_set_off && (is_whole || is_styled || row->gap > 1))
        return ROW_MATTER;
    if ((terms & TERM(END)) && is_set_off && !copy_has_any(copy, row->start, row->end - 1, ":\t"))
        return ROW_END;
    return ROW_TEXT;
}

static void give_role(struct copy *copy, int index)
{
    struct row *row = &copy->rows.items[index];
    const enum paragraph_kind kind = row->paragraph->kind;

    if (kind == PARAGRAPH_NOTE || kind == PARAGRAPH_CAST) {
        row->role = kind == PARAGRAPH_NOTE ? ROW_NOTE : ROW_CAST;
        return;
    }
    if ((kind && kind != PARAGRAPH_HEADING && kind != PARAGRAPH_DIRECTION) || row->in_bracket ||
        row->first == row->last || copy_runs_on(copy, index))
        return;

    const struct heading heading = heading_at(copy, row, row->first);
    const bool is_plain = copy->tokens.items[row->first].shape != SHAPE_SMALL &&
                          (row->opens || heading.is_numbered || !row[-1].is_full);
    if (heading.role && (is_plain || row->paragraph->level))
        heading_give(copy, row, heading);
    else
        row->role = role_by_term(copy, index);
    if (!row->role && row->opens && (row->paragraph->level || kind == PARAGRAPH_HEADING))
        row->role = ROW_TITLE;
}

/* Where no scene has its word, "1.", "2." or "I", "II" may head them. */
static void find_numbered_scenes(struct copy *copy)
{
    ARRAY(struct row *) found = {0};
    int expected = 1;

    for (int i = 0; i < copy->rows.count; i++) {
        struct row *row = &copy->rows.items[i];
        if (row->scene)
            return;
        if (row->role == ROW_ACT)
            expected = 1;
        if (row->role || !row->opens || row->last - row->first != 1 || row->paragraph->kind ||
            heading_numeral(copy, row->first) != expected ||
            copy_has_any(copy, row->start, row->end, "?!-—…"))
            continue;
        /* Stanzas are numbered too, but only scenes start near the beginning of an act. */
        if (expected++ == 1 && !found.count && i > LONGEST_NOTE)
            return;
        ARRAY_ADD(copy->arena, &found, row);
    }
    for (int i = 0; found.count >= FEWEST_NUMBERED_SCENES && i < found.count; i++) {
        found.items[i]->role = ROW_SCENE;
        found.items[i]->scene = heading_numeral(copy, found.items[i]->first);
    }
}

/* Among numbered headings, "SEAVENTH SCENE" is one more, though no lexicon spells it so. */
static void find_misspelt_headings(struct copy *copy)
{
    const struct row *model = NULL;

    for (int i = 0; i < copy->rows.count; i++) {
        struct row *row = &copy->rows.items[i];
        if ((row->act || row->scene) && row->last - row->first == 2)
            model = row;
        if (!model || (row->role && row->role != ROW_TITLE) || !row->opens ||
            row->last - row->first != 2 || row->paragraph->kind ||
            copy_has_any(copy, row->start, row->end, "?!(["))
            continue;
        for (int n = 0; n < 2; n++) {
            const uint64_t terms =
                copy_word(copy, row->first + n)->terms & (TERM(ACT) | TERM(SCENE));
            const int number = row->first + 1 - n;
            if (terms && (copy_word(copy, model->first + n)->terms & (TERM(ACT) | TERM(SCENE))) &&
                copy->tokens.items[row->first + n].shape ==
                    copy->tokens.items[model->first + n].shape &&
                !copy_word(copy, number)->meanings && copy_word(copy, number)->small_count < 2)
                row->role = terms & TERM(ACT) ? ROW_ACT : ROW_SCENE;
        }
    }
}

/* "[Footnote 3: ...", "[Illustration]", or a paragraph that starts with a mark. */
static bool opens_note(const struct copy *copy, const struct row *row)
{
    int token = row->first;

    if (!row->opens || row->paragraph->kind)
        return false;
    if (copy->face[row->start] & FACE_MARK)
        return true;
    return copy->text[row->start] == '[' && (terms_read(copy, &token, row->last) & TERM(NOTE));
}

static int paragraph_end(const struct copy *copy, int row)
{
    do
        row++;
    while (row < copy->rows.count && !copy->rows.items[row].opens);
    return row;
}

/* One in brackets may have several paragraphs. Returns the row after it. */
static int note_end(const struct copy *copy, int first)
{
    const struct row *rows = copy->rows.items;
    int depth = 0;

    for (int i = first; i < min_int(copy->rows.count, first + LONGEST_NOTE); i++) {
        if (i > first && opens_note(copy, &rows[i]))
            return rows[i].indent > rows[first].indent ? paragraph_end(copy, i - 1) : i;
        for (int at = rows[i].start; at < rows[i].end; at++)
            depth += (copy->text[at] == '[') - (copy->text[at] == ']');
        if (depth <= 0)
            return paragraph_end(copy, i);
    }
    return paragraph_end(copy, first);
}

void roles_give(struct copy *copy)
{
    for (int i = 0; i < copy->rows.count;) {
        if (!opens_note(copy, &copy->rows.items[i])) {
            give_role(copy, i++);
            continue;
        }
        for (const int end = note_end(copy, i); i < end; i++)
            copy->rows.items[i].role = ROW_NOTE;
    }
    find_misspelt_headings(copy);
    find_numbered_scenes(copy);
}
