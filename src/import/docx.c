/* Word's .docx, as it reads with every tracked change accepted. */
#include <string.h>

#include "import/docx_styles.h"
#include "import/pagination.h"
#include "import/readers.h"

struct docx {
    struct typist *typist;
    struct docx_styles styles;
    struct look look;      /* of the paragraph in hand */
    const char *run_style; /* that all its words have, so far */
    bool has_words;
    bool runs_on; /* the last paragraph's end was deleted */
    int rows;
    struct pagination pages;
    int turned_row;                   /* each of its cells notes the turn of the page */
    ARRAY(const struct node *) boxes; /* of text, to be read after the paragraph */
};

static void read_blocks(struct docx *docx, const struct node *parent);

static bool is(const struct node *node, const char *name)
{
    return strcmp(node->element.name, name) == 0;
}

static void read_text(struct docx *docx, const char *text, const char *style)
{
    if (text[strspn(text, " ")]) {
        docx->run_style = !docx->has_words || docx->run_style == style ? style : NULL;
        docx->has_words = true;
        docx->pages.is_blank = false;
    }
    typist_add_string(docx->typist, text);
}

static void note_turn(struct docx *docx)
{
    const int row = docx->typist->form.row;

    if (!row || row != docx->turned_row)
        pagination_turn(&docx->pages, TURN_NOTED);
    docx->turned_row = row;
}

static void read_run(struct docx *docx, const struct node *run)
{
    const struct node *first = run->children;
    const struct look look =
        docx_run_look(&docx->styles, first && is(first, "rPr") ? first : NULL, docx->look);
    struct typist *typist = docx->typist;

    if (look.is_hidden)
        return;
    typist->emphasis = look.emphasis;
    FOR_CHILDREN (child, run) {
        if (is(child, "t")) {
            read_text(docx, child->text ? child->text : "", look.style);
        } else if (is(child, "rPr")) {
            continue;
        } else if (node_is(child, "tab ptab")) {
            look_tab(typist, &look);
        } else if (node_is(child, "br cr")) {
            look_break_line(typist, &look);
            if (text_equal(node_attribute(child, "type"), "page"))
                pagination_turn(&docx->pages, TURN_FORCED);
        } else if (is(child, "lastRenderedPageBreak")) {
            note_turn(docx);
        } else if (is(child, "noBreakHyphen")) {
            typist_add_string(typist, "-");
        } else if (node_find(child, "txbxContent")) {
            ARRAY_ADD(docx->styles.arena, &docx->boxes, node_find(child, "txbxContent"));
        }
    }
}

static void read_runs(struct docx *docx, const struct node *parent)
{
    FOR_CHILDREN (child, parent) {
        if (is(child, "r"))
            read_run(docx, child);
        else if (child->children && !node_is(child, "pPr del moveFrom Fallback"))
            read_runs(docx, child);
    }
}

static void read_paragraph(struct docx *docx, const struct node *paragraph)
{
    const struct node *properties = node_child(paragraph, "pPr");
    struct typist *typist = docx->typist;

    docx->look = docx_paragraph_look(&docx->styles, properties);
    if (docx->look.starts_page)
        pagination_turn(&docx->pages, TURN_TO_THE_TOP);
    if (!docx->runs_on || typist_is_idle(typist)) {
        look_begin(typist, &docx->look);
        docx->has_words = false;
    }
    docx->runs_on = node_child(node_child(properties, "rPr"), "del moveFrom") != NULL;
    typist->emphasis = docx->look.emphasis;
    if (!docx->runs_on)
        docx_type_label(&docx->styles, properties, typist);
    read_runs(docx, paragraph);
    if (docx->runs_on)
        return;
    /* A character style over a whole paragraph does the work of a paragraph style. */
    if (docx->has_words && docx->run_style)
        typist->form.style = docx->run_style;
    typist->gap += !typist_end_paragraph(typist) && !typist->form.row;

    const struct node **boxes = docx->boxes.items;
    const int count = docx->boxes.count;
    memset(&docx->boxes, 0, sizeof(docx->boxes));
    for (int i = 0; i < count; i++)
        read_blocks(docx, boxes[i]);
}

static void read_row(struct docx *docx, const struct node *row)
{
    struct paragraph *form = &docx->typist->form;
    const struct paragraph outer = *form;

    if (node_child(node_child(row, "trPr"), "del"))
        return;
    typist_end_paragraph(docx->typist);
    form->row = ++docx->rows;
    form->cell = 0;
    read_blocks(docx, row);
    form->row = outer.row;
    form->cell = outer.cell;
}

static const struct node *section_ended_by(const struct node *block)
{
    return is(block, "sectPr") ? block : node_child(node_child(block, "pPr"), "sectPr");
}

/* What a section is like is said at its end. */
static void begin_section(struct docx *docx, const struct node *block)
{
    while (block && !section_ended_by(block))
        block = block->next;
    const struct node *section = block ? section_ended_by(block) : NULL;
    const struct node *type = node_child(section, "type");
    const struct node *numbers = node_child(section, "pgNumType");
    const char *format = numbers ? node_attribute(numbers, "fmt") : NULL;

    docx->pages.is_unnumbered = format && !strstr(format, "decimal") && !strstr(format, "Dash");
    if (!docx->pages.count || !type || !text_equal(node_attribute(type, "val"), "continuous"))
        pagination_turn(&docx->pages, TURN_TO_THE_TOP);
    if (numbers && node_attribute(numbers, "start"))
        pagination_renumber(&docx->pages, look_length(node_attribute(numbers, "start")));
}

static void read_blocks(struct docx *docx, const struct node *parent)
{
    FOR_CHILDREN (child, parent) {
        if (is(child, "p")) {
            read_paragraph(docx, child);
            if (section_ended_by(child))
                begin_section(docx, child->next);
        } else if (is(child, "tr")) {
            read_row(docx, child);
        } else if (is(child, "tc")) {
            docx->typist->form.cell++;
            read_blocks(docx, child);
            typist_end_paragraph(docx->typist);
        } else if (!node_is(child, "del moveFrom Fallback")) {
            read_blocks(docx, child);
        }
    }
}

bool docx_read(struct typist *typist, struct package *package)
{
    static const char *const notes[] = {"word/footnotes.xml", "word/endnotes.xml"};
    const char *name =
        package_has(package, "word/document2.xml") ? "word/document2.xml" : "word/document.xml";
    const struct node *body = node_child(package_xml(package, name), "body");
    struct docx docx = {.typist = typist, .pages.typist = typist};

    if (!body)
        return package_lacks(package, "its text");
    docx_styles_read(&docx.styles, package, &typist->manuscript->arena);
    begin_section(&docx, body->children);
    read_blocks(&docx, body);
    typist_end_paragraph(typist);
    const struct node *stated = node_child(package_xml(package, "docProps/app.xml"), "Pages");
    pagination_finish(&docx.pages, stated ? stated->text : NULL);
    typist->form.kind = PARAGRAPH_NOTE;
    for (int i = 0; i < LENGTH(notes); i++) {
        const struct node *root = package_xml(package, notes[i]);
        if (root)
            read_blocks(&docx, root);
    }
    return !error_is_set(package->error);
}
