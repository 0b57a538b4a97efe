/* From the rows of pages to paragraphs: margins, centring, gaps and broken words. */
#include "import/pdf.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#include "base/map.h"
#include "import/poppler.h"
#include "xml/foreign.h"

enum {
    COLUMN = POPPLER_INCH / 10,
    STEP = 4, /* positions are counted in steps of this */
    STEPS = 20 * POPPLER_INCH / STEP,
    FEWEST_LETTERS_A_PAGE = 20,
};

/* The rows of the play, without the furniture, each moved to stand as on the first page. */
struct line {
    struct row row;
    const struct page *page;
};

struct layout {
    struct arena *arena;
    ARRAY(struct line) lines;
    int margin;
    int right_margin;
    int pitch;          /* from one line of a paragraph to the next */
    int starts[STEPS];  /* how many lines start at each step */
    int centred[STEPS]; /* and how many of those lie about the middle */
};

static int step_of(int position)
{
    return clamp_int(position / STEP, 1, STEPS - 2);
}

static int around(const int *counts, int step)
{
    return counts[step - 1] + counts[step] + counts[step + 1];
}

/* The first step from one end that has a fair share of all that was counted. */
static int first_common(const int *counts, int total, int share, bool from_end)
{
    for (int i = 1; i < STEPS - 1; i++) {
        const int step = from_end ? STEPS - 1 - i : i;
        if (counts[step] && around(counts, step) * share >= total)
            return step * STEP;
    }
    return 0;
}

/* In a book, the left-hand pages have another margin. This is the shift that aligns them best. */
static int facing_shift(const struct pages *pages)
{
    enum { FARTHEST = 3 * POPPLER_INCH / 2 / STEP };
    int(*starts)[STEPS] = memory_zeroed(2, sizeof(*starts));
    int best = 0;
    long most = 0;

    for (int i = 0; i < pages->all.count; i++)
        for (int k = 0; k < pages->all.items[i].rows.count; k++)
            starts[i % 2][step_of(pages->all.items[i].rows.items[k].left)]++;
    for (int shift = -FARTHEST; shift <= FARTHEST && pages->all.count > 3; shift++) {
        long overlap = 0;
        for (int step = max_int(0, -shift); step < min_int(STEPS, STEPS - shift); step++)
            overlap += (long)min_int(starts[0][step], starts[1][step + shift]) * (shift ? 1 : 2);
        best = overlap > most ? shift : best;
        most = overlap > most ? overlap : most;
    }
    free(starts);
    return best * STEP;
}

static void gather_lines(struct layout *layout, const struct pages *pages)
{
    const int facing = facing_shift(pages);

    for (int i = 0; i < pages->all.count; i++) {
        const struct page *page = &pages->all.items[i];
        for (int k = 0; k < page->rows.count; k++) {
            struct line line = {page->rows.items[k], page};
            line.row.left -= line.row.column_shift + i % 2 * facing;
            line.row.right -= line.row.column_shift + i % 2 * facing;
            if (!line.row.is_furniture)
                ARRAY_ADD(layout->arena, &layout->lines, line);
        }
    }
}

static bool is_in_middle(const struct layout *layout, const struct line *line)
{
    const int twice_middle = line->row.left + line->row.right;

    return line->row.left > layout->margin + 2 * COLUMN &&
           (abs(twice_middle - layout->margin - layout->right_margin) < COLUMN ||
            abs(twice_middle - line->page->width) < COLUMN);
}

static void measure_layout(struct layout *layout)
{
    const struct line *lines = layout->lines.items;
    const int count = layout->lines.count;
    int *ends = ARENA_NEW(layout->arena, int, STEPS);
    int *leads = ARENA_NEW(layout->arena, int, STEPS);

    for (int i = 0; i < count; i++) {
        const int lead = i ? lines[i].row.top - lines[i - 1].row.top : 0;
        layout->starts[step_of(lines[i].row.left)]++;
        ends[step_of(lines[i].row.right)]++;
        leads[step_of(lead * STEP)] += lead > 0;
    }
    layout->margin = first_common(layout->starts, count, 50, false);
    layout->right_margin = first_common(ends, count, 200, true);
    layout->pitch = max_int(1, first_common(leads, count, 25, false) / STEP);
    for (int i = 0; i < count; i++)
        layout->centred[step_of(lines[i].row.left)] += is_in_middle(layout, &lines[i]);
}

/* A line that starts where many others do is indented, even if it happens to lie in the middle. */
static enum alignment alignment_of(const struct layout *layout, const struct line *line)
{
    const int step = step_of(line->row.left);
    const int starts = around(layout->starts, step);

    if (is_in_middle(layout, line) && around(layout->centred, step) * 3 > starts * 2)
        return ALIGN_CENTRE;
    return abs(line->row.right - layout->right_margin) < COLUMN &&
                   line->row.left * 2 > layout->margin + layout->right_margin
               ? ALIGN_RIGHT
               : ALIGN_LEFT;
}

static uint32_t first_char(const char *text)
{
    return text_next(&text);
}

static uint32_t char_before(const char *text, const char *end)
{
    return first_char(text_previous(text, end));
}

/* At the turn of a page no gap shows, so the words must tell whether the paragraph goes on. */
static int gap_between(const struct layout *layout, const struct line *above,
                       const struct line *below)
{
    const int lead = below->row.top - above->row.top;

    if (above->page == below->page && lead > 0) {
        const int pitch = max_int(layout->pitch, min_int(above->row.height, below->row.height));
        return lead * 5 > pitch * 6 ? max_int(1, (lead + pitch / 2) / pitch - 1) : 0;
    }
    const uint32_t last = char_before(above->row.text, strchr(above->row.text, '\0'));
    return !(uc_is_alpha(last) || last == ',' || last == ';' ||
             uc_is_lower(first_char(below->row.text)));
}

static const char word_ends[] = " \t.,;:!?()[]\"";

/* If a word is broken between two rows, returns it whole, without the hyphen. */
static const char *broken_word(struct arena *arena, const char *above, const char *below)
{
    const char *hyphen = strchr(above, '\0') - 1;
    const char *start = hyphen;

    if (hyphen <= above || *hyphen != '-' || !uc_is_alpha(char_before(above, hyphen)) ||
        !uc_is_lower(first_char(below)))
        return NULL;
    while (start > above && !strchr(word_ends, start[-1]))
        start--;
    return arena_printf(arena, "%.*s%.*s", (int)(hyphen - start), start,
                        (int)strcspn(below, word_ends), below);
}

static struct map count_words(const struct layout *layout)
{
    struct map words = {0};
    struct slice word;

    for (int i = 0; i < layout->lines.count; i++)
        for (const char *at = layout->lines.items[i].row.text;
             text_next_token(&at, word_ends, &word);)
            if (map_get_n(&words, word.start, word.length) == NONE)
                *map_at(layout->arena, &words,
                        arena_substring(layout->arena, word.start, word.length)) = 1;
    return words;
}

static void move_up(struct arena *arena, struct row *above, struct row *below, bool keeps_hyphen)
{
    const size_t kept = strlen(above->text) - !keeps_hyphen;
    const size_t moved = strcspn(below->text, " \t");
    const size_t passed = moved + strspn(below->text + moved, " \t");
    char *emphasis = arena_alloc(arena, kept + moved + 1);

    memcpy(emphasis, above->emphasis, kept);
    memcpy(emphasis + kept, below->emphasis, moved);
    emphasis[kept + moved] = '\0';
    above->emphasis = emphasis;
    above->text = arena_printf(arena, "%.*s%.*s", (int)kept, above->text, (int)moved, below->text);
    below->text += passed;
    below->emphasis += passed;
}

/* The hyphen goes if the word stands whole elsewhere, or if most broken words do. */
static void mend_words(const struct layout *layout)
{
    struct line *lines = layout->lines.items;
    const struct map words = count_words(layout);
    int balance = 0;

    for (int pass = 0; pass < 2; pass++) {
        for (int i = 1; i < layout->lines.count; i++) {
            const char *word = broken_word(layout->arena, lines[i - 1].row.text, lines[i].row.text);
            const bool is_known = word && map_get(&words, word) != NONE;
            if (word && pass)
                move_up(layout->arena, &lines[i - 1].row, &lines[i].row, !is_known && balance <= 0);
            else if (word)
                balance += is_known ? 2 : -1;
        }
    }
}

static void type_row(struct typist *typist, const struct row *row)
{
    for (size_t at = 0, end = 0; row->text[at]; at = end) {
        while (row->text[end] && row->emphasis[end] == row->emphasis[at])
            end++;
        typist->emphasis = (unsigned char)row->emphasis[at];
        typist_add(typist, row->text + at, end - at);
    }
    typist_end_line(typist);
}

static void type_lines(struct typist *typist, const struct layout *layout)
{
    const struct line *above = NULL;

    for (int i = 0; i < layout->lines.count; i++) {
        const struct line *line = &layout->lines.items[i];
        const enum alignment alignment = alignment_of(layout, line);
        const int gap = above ? gap_between(layout, above, line) : 0;
        if (gap || alignment != typist->form.alignment)
            typist_end_paragraph(typist);
        typist->gap += gap;
        typist->form.alignment = alignment;
        typist->indent = (line->row.left - layout->margin + COLUMN / 2) / COLUMN;
        if (!above || above->page != line->page)
            typist->page = arena_string(&typist->manuscript->arena, line->page->number);
        type_row(typist, &line->row);
        above = line;
    }
}

static bool has_text(const struct layout *layout, int page_count)
{
    size_t letters = 0;

    for (int i = 0; i < layout->lines.count; i++)
        letters += strlen(layout->lines.items[i].row.text);
    return letters > (size_t)page_count * FEWEST_LETTERS_A_PAGE;
}

bool pdf_read_pages(struct typist *typist, const char *path, struct pages *pages,
                    struct error *error)
{
    struct layout *layout = ARENA_NEW(pages->arena, struct layout, 1);

    layout->arena = pages->arena;
    pages_find_furniture(pages);
    gather_lines(layout, pages);
    if (!has_text(layout, pages->all.count))
        return error_set(error, path, 0,
                         "this PDF is a scan: pictures of pages, with no text to read; have it "
                         "recognised first, as with: ocrmypdf SCAN.pdf SCRIPT.pdf");
    measure_layout(layout);
    mend_words(layout);
    type_lines(typist, layout);
    return true;
}

/* As HTML, because poppler lets tags overlap, and lets through what XML forbids. */
static const struct node *listed(struct arena *arena, enum poppler_listing listing,
                                 const char *path, struct slice pdf, struct error *error)
{
    struct buffer text = {0};
    const struct node *top =
        poppler_list(listing, path, pdf, &text, error)
            ? foreign_parse(arena, path, slice_of_buffer(&text), FOREIGN_HTML, error)
            : NULL;

    buffer_free(&text);
    return top;
}

bool pdf_read(struct typist *typist, const char *path, struct slice pdf, struct error *error)
{
    struct arena scratch = {0};
    struct pages pages = {.arena = &scratch};
    const struct node *scraps = listed(&scratch, POPPLER_SCRAPS, path, pdf, error);

    typist->manuscript->format = "PDF";
    typist->manuscript->is_wrapped = true;
    pages_assemble(&pages, scraps, NULL);
    if (pages.is_tangled)
        pages_assemble(&pages, scraps, listed(&scratch, POPPLER_WORDS, path, pdf, error));
    const bool ok = !error_is_set(error) && pdf_read_pages(typist, path, &pages, error);
    arena_free(&scratch);
    return ok;
}
