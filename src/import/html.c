#include "import/html.h"

#include <ctype.h>
#include <string.h>

#include "import/readers.h"
#include "xml/foreign.h"

static void read_children(struct html *html, const struct node *parent, const struct look *look);

/* Gutenberg marks these by class, EPUB by type. */
static bool is_marked(const struct node *node, const char *marks)
{
    static const char *const attributes[] = {"class", "epub:type", "role"};

    for (int i = 0; i < LENGTH(attributes); i++) {
        const char *words = node_attribute(node, attributes[i]);
        for (struct slice word; words && text_next_token(&words, " ", &word);) {
            char mark[sizeof("longer than any mark")] = "";
            if (word.length < sizeof(mark) &&
                text_has_word(marks, memcpy(mark, word.start, word.length)))
                return true;
        }
    }
    return false;
}

/* "[Pg 34]" gives "34". */
static void read_page_number(struct html *html, const struct node *node)
{
    const char *text = foreign_text(html->css.arena, node);

    text = text ? text : node_attribute(node, "title");
    text = text ? text + strcspn(text, "0123456789") : "";
    if (*text)
        html->typist->page =
            arena_substring(&html->typist->manuscript->arena, text, strspn(text, "0123456789"));
}

static const char *lasting_style(struct html *html, const char *class)
{
    int *index = map_at(html->css.arena, &html->classes, class);

    if (*index == NONE) {
        *index = html->styles.count;
        ARRAY_ADD(html->css.arena, &html->styles,
                  arena_string(&html->typist->manuscript->arena, class));
    }
    return html->styles.items[*index];
}

static void gather_preformatted(struct buffer *out, const struct node *node)
{
    const char *mark = node_is(node, "i em") && node->text ? "_" : "";

    buffer_printf(out, "%s%s", node_is(node, "br") ? "\n" : mark, node->text ? node->text : "");
    FOR_CHILDREN (child, node) {
        if (!is_marked(child, "pagenum linenum"))
            gather_preformatted(out, child);
        buffer_add_string(out, child->tail ? child->tail : "");
    }
    buffer_add_string(out, mark);
}

static void read_preformatted(struct html *html, const struct node *node)
{
    struct buffer text = {0};
    const int before = html->typist->total;

    gather_preformatted(&text, node);
    plain_read(html->typist, buffer_string(&text));
    html->preformatted += html->typist->total - before;
    buffer_free(&text);
}

static void read_block(struct html *html, const struct node *node, struct look *look,
                       enum flow flow)
{
    struct typist *typist = html->typist;
    const char *name = node->element.name;
    const char *class = node_attribute(node, "class");

    typist_end_paragraph(typist);
    typist->form.cell += node_is(node, "td th");
    const struct paragraph outer = typist->form;
    if (name[0] == 'h' && isdigit((unsigned char)name[1]))
        look->level = name[1] - '0';
    if (class)
        look->style = lasting_style(html, class);
    if (node_is(node, "tr")) {
        typist->form.row = ++html->rows;
        typist->form.cell = 0;
    }
    if (is_marked(node, "footnote footnotes endnote endnotes rearnotes doc-footnote"))
        typist->form.kind = PARAGRAPH_NOTE;
    look_begin(typist, look);
    if (flow == FLOW_PREFORMATTED)
        read_preformatted(html, node);
    else
        read_children(html, node, look);
    typist_end_paragraph(typist);
    typist->form = outer;
}

/* A span that is displayed as a block is a line of verse. */
static void read_line(struct html *html, const struct node *node, const struct look *look)
{
    struct typist *typist = html->typist;

    typist_end_line(typist);
    typist->indent = max_int(0, (look->left + look->first) / TWIPS_IN_COLUMN);
    read_children(html, node, look);
    typist_end_line(typist);
}

static void read_element(struct html *html, const struct node *node, const struct look *outer)
{
    struct typist *typist = html->typist;
    struct look look = *outer;
    const enum flow flow = css_apply(&html->css, node, &look);

    if (is_marked(node, "pagenum pageno pagebreak doc-pagebreak") && flow == FLOW_INLINE) {
        read_page_number(html, node);
    } else if (look.is_hidden || is_marked(node, "linenum fnanchor noteref pg-boilerplate")) {
        return;
    } else if (node_is(node, "br")) {
        look_break_line(typist, outer);
    } else if (flow == FLOW_INLINE) {
        read_children(html, node, &look);
    } else if (node_is(node, "span")) {
        read_line(html, node, &look);
    } else {
        read_block(html, node, &look, flow);
        look_begin(typist, outer);
    }
}

static void type_text(const struct html *html, const char *text, const struct look *look)
{
    html->typist->emphasis = look->emphasis;
    if (text)
        typist_add_flowing(html->typist, text);
}

static void read_children(struct html *html, const struct node *parent, const struct look *look)
{
    type_text(html, parent->text, look);
    FOR_CHILDREN (child, parent) {
        read_element(html, child, look);
        type_text(html, child->tail, look);
    }
}

static void add_sheets(struct css *css, const struct node *parent)
{
    FOR_CHILDREN (child, parent) {
        if (node_is(child, "style") && child->text)
            css_add(css, child->text);
        else if (node_is(child, "html head body"))
            add_sheets(css, child);
    }
}

void html_read(struct html *html, const struct node *top)
{
    css_add(&html->css, "");
    add_sheets(&html->css, top);
    read_children(html, top, &(struct look){0});
    typist_end_paragraph(html->typist);
}

void html_finish(struct html *html)
{
    html->typist->manuscript->is_wrapped = html->preformatted * 2 > html->typist->total;
    css_free(&html->css);
}
