/* From scraps of text at positions to rows. */
#include "import/pages.h"

#include <stdlib.h>
#include <string.h>

#include "base/map.h"
#include "import/look.h"
#include "import/poppler.h"

enum { MOST_UNTANGLED = 100 }; /* scraps in a row */

struct scrap {
    const struct node *node;
    unsigned emphasis;
    int left;
    int right;
    int top;
    int height;
    int column_shift;
};

struct assembly {
    struct arena *arena;
    struct map fonts; /* the emphasis of each */
    ARRAY(struct scrap) scraps;
    ARRAY(struct scrap) words; /* of the same page, if they were listed */
    bool is_tangled;
    struct buffer text;
    struct buffer emphasis;
};

static int measure(const struct node *node, const char *name)
{
    return look_length(node_attribute(node, name));
}

/* pdftohtml knows most italic and bold faces, but not TeX's, nor small capitals. */
static void add_font(struct assembly *assembly, const struct node *font)
{
    static const struct {
        const char *part;
        enum emphasis emphasis;
    } faces[] = {
        {"CMTI", EMPHASIS_ITALIC},    {"CMSL", EMPHASIS_ITALIC},   {"SFTI", EMPHASIS_ITALIC},
        {"Ital", EMPHASIS_ITALIC},    {"CMBX", EMPHASIS_BOLD},     {"SFBX", EMPHASIS_BOLD},
        {"CMCSC", EMPHASIS_CAPITALS}, {"SFCC", EMPHASIS_CAPITALS}, {"Caps", EMPHASIS_CAPITALS}};
    const char *id = node_attribute(font, "id");
    const char *family = node_attribute(font, "family");
    int emphasis = 0;

    if (!id || !family)
        return;
    family = strchr(family, '+') ? strchr(family, '+') : family;
    for (int i = 0; i < LENGTH(faces); i++)
        emphasis |= strstr(family, faces[i].part) ? (int)faces[i].emphasis : 0;
    *map_at(assembly->arena, &assembly->fonts, id) = emphasis;
}

static bool is_blank(const char *text)
{
    return !text || !text[strspn(text, " \t\n\xC2\xA0")];
}

static bool has_ink(const struct node *node)
{
    FOR_CHILDREN (child, node)
        if (has_ink(child) || !is_blank(child->tail))
            return true;
    return !is_blank(node->text);
}

/* A revised draft has a star in the right margin beside each line that has changed. */
static bool marks_revision(const struct scrap *scrap, int page_width)
{
    const char *text = scrap->node->text;

    return text && *text == '*' && is_blank(text + 1) && !scrap->node->children &&
           scrap->left * 100 > page_width * 85;
}

/* Text that runs up or across the page, as a watermark does, has no width. */
static void add_scrap(struct assembly *assembly, const struct node *node, int page_width)
{
    const char *font = node_attribute(node, "font");
    const struct scrap scrap = {
        .node = node,
        .emphasis = (unsigned)max_int(0, font ? map_get(&assembly->fonts, font) : 0),
        .left = measure(node, "left"),
        .right = measure(node, "left") + measure(node, "width"),
        .top = measure(node, "top"),
        .height = max_int(1, measure(node, "height")),
    };

    if (has_ink(node) && scrap.right > scrap.left && !marks_revision(&scrap, page_width))
        ARRAY_ADD(assembly->arena, &assembly->scraps, scrap);
}

/* Two columns have much ink on each side of a line that next to none crosses. */
static void find_columns(struct assembly *assembly, int width)
{
    enum { FEWEST_SCRAPS = 40 };

    for (int percent = 44; percent <= 56 && assembly->scraps.count >= FEWEST_SCRAPS; percent++) {
        const int gutter = width * percent / 100;
        long ink[3] = {0};
        int edges[2] = {width, width};
        for (int i = 0; i < assembly->scraps.count; i++) {
            const struct scrap *scrap = &assembly->scraps.items[i];
            const int side = scrap->right <= gutter ? 0 : scrap->left >= gutter ? 1 : 2;
            ink[side] += scrap->right - scrap->left;
            if (side < 2)
                edges[side] = min_int(edges[side], scrap->left);
        }
        const long all = ink[0] + ink[1] + ink[2];
        if (ink[0] * 3 < all || ink[1] * 5 < all || ink[2] * 30 > all)
            continue;
        for (int i = 0; i < assembly->scraps.count; i++)
            if (assembly->scraps.items[i].left >= gutter)
                assembly->scraps.items[i].column_shift = edges[1] - edges[0];
        return;
    }
}

static int middle(const struct scrap *scrap)
{
    return scrap->top + scrap->height / 2;
}

static int downwards(const void *first, const void *second)
{
    const struct scrap *a = first;
    const struct scrap *b = second;

    return a->column_shift != b->column_shift ? a->column_shift - b->column_shift
                                              : middle(a) - middle(b);
}

static int rightwards(const void *first, const void *second)
{
    return ((const struct scrap *)first)->left - ((const struct scrap *)second)->left;
}

static void add_bytes(struct assembly *assembly, const char *text, size_t length, unsigned emphasis)
{
    buffer_add(&assembly->text, text, length);
    memset(buffer_reserve(&assembly->emphasis, length), (int)emphasis, length);
    buffer_set_length(&assembly->emphasis, assembly->text.length);
}

static void add_text(struct assembly *assembly, const char *text, unsigned emphasis)
{
    enum { FIRST_LIGATURE = 0xFB00, NO_BREAK_SPACE = 0xA0 };
    static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};

    while (text && *text) {
        const char *start = text;
        const uint32_t c = text_next(&text);
        if (c - FIRST_LIGATURE < LENGTH(ligatures))
            add_bytes(assembly, ligatures[c - FIRST_LIGATURE],
                      strlen(ligatures[c - FIRST_LIGATURE]), emphasis);
        else if (c == NO_BREAK_SPACE)
            add_bytes(assembly, " ", 1, emphasis);
        else
            add_bytes(assembly, start, (size_t)(text - start), emphasis);
    }
}

static void add_node(struct assembly *assembly, const struct node *node, unsigned emphasis)
{
    emphasis |=
        (node_is(node, "i") ? EMPHASIS_ITALIC : 0) | (node_is(node, "b") ? EMPHASIS_BOLD : 0);
    add_text(assembly, node->text, emphasis);
    FOR_CHILDREN (child, node) {
        add_node(assembly, child, emphasis);
        add_text(assembly, child->tail, emphasis);
    }
}

/* Spaces that were typed before or after the words take up room, but are no part of the row. */
static void trim_row(struct row *row)
{
    const int length = (int)strlen(row->text);
    const int before = (int)strspn(row->text, " \t");
    int end = length;

    while (end > before && strchr(" \t", row->text[end - 1]))
        end--;
    if (before || end < length) {
        const int space = (row->right - row->left) / max_int(1, text_width(row->text));
        row->left += before * space;
        row->right -= (length - end) * space;
    }
    row->text[end] = '\0';
    row->text += before;
    row->emphasis += before;
}

/* After a long name a tab leaves little space, but it leads to where other words start too. */
static bool is_at_stop(const struct assembly *assembly, const struct scrap *scrap)
{
    enum { FEWEST_AT_STOP = 3, MOST_COMPARED = 500 };
    int at_stop = 0;

    for (int i = 0; i < min_int(assembly->scraps.count, MOST_COMPARED); i++)
        at_stop += abs(assembly->scraps.items[i].left - scrap->left) <= 1;
    return at_stop >= FEWEST_AT_STOP;
}

static struct row join_scraps(struct assembly *assembly, const struct scrap *scraps, int count)
{
    struct row row = {.column_shift = scraps->column_shift};

    row.left = row.right = scraps->left;
    for (int i = 0; i < count; i++) {
        if (scraps[i].height > row.height) {
            row.height = scraps[i].height;
            row.top = scraps[i].top;
        }
    }
    for (int i = 0; i < count; i++) {
        const struct scrap *scrap = &scraps[i];
        const int space = scrap->left - row.right;
        const bool is_raised = (scrap->top + scrap->height - row.top) * 10 < row.height * 7;
        const bool has_space = i && assembly->text.data[assembly->text.length - 1] == ' ';
        if (space > row.height ||
            (i == 1 && space > 1 && !has_space && is_at_stop(assembly, scrap)))
            add_bytes(assembly, "\t", 1, 0);
        else if (space * 7 > row.height && !has_space)
            add_bytes(assembly, " ", 1, 0);
        add_node(assembly, scrap->node, scrap->emphasis | (is_raised ? EMPHASIS_RAISED : 0));
        row.right = max_int(row.right, scrap->right);
    }
    row.text = arena_substring(assembly->arena, assembly->text.data, assembly->text.length);
    row.emphasis = arena_substring(assembly->arena, assembly->emphasis.data, assembly->text.length);
    buffer_clear(&assembly->text);
    buffer_clear(&assembly->emphasis);
    trim_row(&row);
    return row;
}

/* Letters that a font lacks may be drawn afterwards, from another, into the gaps of the first. */
static bool is_tangled(const struct scrap *scraps, int count)
{
    for (int i = 1; i < count; i++)
        if ((scraps[i - 1].right - scraps[i].left) * 2 > scraps[i].height)
            return true;
    return false;
}

static void add_word(struct assembly *assembly, const struct node *node)
{
    static const char *const names[] = {"xmin", "xmax", "ymin", "ymax"};
    int edges[LENGTH(names)];

    for (int i = 0; i < LENGTH(names); i++) {
        const char *points = node_attribute(node, names[i]);
        const int twips =
            look_length(arena_printf(assembly->arena, "%.20spt", points ? points : "0"));
        edges[i] = twips * POPPLER_INCH / TWIPS_IN_INCH;
    }
    if (has_ink(node))
        ARRAY_ADD(assembly->arena, &assembly->words,
                  (struct scrap){.node = node,
                                 .left = edges[0],
                                 .right = edges[1],
                                 .top = edges[2],
                                 .height = edges[3] - edges[2]});
}

/* The widest of a row's scraps that a word lies across, or NULL. */
static const struct scrap *scrap_around(const struct scrap *scraps, int count,
                                        const struct scrap *word)
{
    const struct scrap *widest = NULL;

    for (const struct scrap *each = scraps; each < scraps + count; each++)
        if (each->left < word->right && word->left < each->right &&
            abs(middle(each) - middle(word)) * 3 < each->height &&
            (!widest || each->right - each->left > widest->right - widest->left))
            widest = each;
    return widest;
}

/* A tangled row is made of the words that stand there instead, each in the face of its scrap. */
static struct row join_row(struct assembly *assembly, struct scrap *scraps, int count)
{
    ARRAY(struct scrap) words = {0};

    qsort(scraps, (size_t)count, sizeof(*scraps), rightwards);
    if (count > MOST_UNTANGLED || !is_tangled(scraps, count))
        return join_scraps(assembly, scraps, count);
    assembly->is_tangled = true;
    for (int i = 0; i < assembly->words.count; i++) {
        const struct scrap *word = &assembly->words.items[i];
        const struct scrap *around = scrap_around(scraps, count, word);
        if (!around)
            continue;
        ARRAY_ADD(assembly->arena, &words,
                  (struct scrap){.node = word->node,
                                 .emphasis = around->emphasis |
                                             (node_find(around->node, "i") ? EMPHASIS_ITALIC : 0) |
                                             (node_find(around->node, "b") ? EMPHASIS_BOLD : 0),
                                 .left = word->left,
                                 .right = word->right,
                                 .top = around->top,
                                 .height = around->height,
                                 .column_shift = around->column_shift});
    }
    if (!words.count)
        return join_scraps(assembly, scraps, count);
    qsort(words.items, (size_t)words.count, sizeof(*scraps), rightwards);
    return join_scraps(assembly, words.items, words.count);
}

static struct page assemble_page(struct assembly *assembly, const struct node *node)
{
    struct page page = {.width = measure(node, "width"), .height = measure(node, "height")};

    assembly->scraps.count = 0;
    FOR_CHILDREN (child, node) {
        if (node_is(child, "text"))
            add_scrap(assembly, child, page.width);
        else if (node_is(child, "fontspec"))
            add_font(assembly, child);
    }
    struct scrap *scraps = assembly->scraps.items;
    const int count = assembly->scraps.count;
    if (!count)
        return page;
    find_columns(assembly, page.width);
    qsort(scraps, (size_t)count, sizeof(*scraps), downwards);
    for (int first = 0, end = 1; first < count; first = end++) {
        while (end < count && scraps[end].column_shift == scraps[first].column_shift &&
               (middle(&scraps[end]) - middle(&scraps[first])) * 2 <
                   max_int(scraps[first].height, scraps[end].height))
            end++;
        const struct row row = join_row(assembly, scraps + first, end - first);
        if (*row.text)
            ARRAY_ADD(assembly->arena, &page.rows, row);
    }
    return page;
}

void pages_assemble(struct pages *pages, const struct node *listing, const struct node *words)
{
    struct assembly assembly = {.arena = pages->arena};
    const struct node *worded = node_find(words, "page");

    pages->all.count = 0;
    for (const struct node *node = node_find(listing, "page"); node; node = node->next) {
        if (!node_is(node, "page"))
            continue;
        assembly.words.count = 0;
        for (const struct node *word = worded ? worded->children : NULL; word; word = word->next)
            add_word(&assembly, word);
        ARRAY_ADD(pages->arena, &pages->all, assemble_page(&assembly, node));
        worded = worded ? worded->next : NULL;
    }
    pages->is_tangled = assembly.is_tangled;
    buffer_free(&assembly.text);
    buffer_free(&assembly.emphasis);
}
