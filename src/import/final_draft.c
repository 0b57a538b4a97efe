/* Final Draft's .fdx. */
#include <string.h>

#include "import/readers.h"

static const struct {
    const char *type;
    enum paragraph_kind kind;
    int level;
} types[] = {
    {"Character", PARAGRAPH_SPEAKER, 0},
    {"Dialogue", PARAGRAPH_PROSE, 0},
    {"Lyrics", PARAGRAPH_VERSE, 0},
    {"Singing", PARAGRAPH_VERSE, 0},
    {"Parenthetical", PARAGRAPH_PARENTHETICAL, 0},
    {"New Act", PARAGRAPH_HEADING, 1},
    {"Act Heading", PARAGRAPH_HEADING, 1},
    {"Scene Heading", PARAGRAPH_HEADING, 2},
    {"Outline 1", PARAGRAPH_NOTE, 0},
    {"Outline 2", PARAGRAPH_NOTE, 0},
    {"Outline 3", PARAGRAPH_NOTE, 0},
    {"Summary", PARAGRAPH_NOTE, 0},
    {"Note", PARAGRAPH_NOTE, 0},
};

static void type_runs(struct typist *typist, const struct node *paragraph)
{
    FOR_CHILDREN (run, paragraph) {
        if (!node_is(run, "Text") || !run->text)
            continue;
        const char *style = node_attribute(run, "Style");
        style = style ? style : "";
        typist->emphasis = (strstr(style, "Italic") ? EMPHASIS_ITALIC : 0) |
                           (strstr(style, "Bold") ? EMPHASIS_BOLD : 0) |
                           (strstr(style, "Underline") ? EMPHASIS_UNDERLINE : 0);
        typist_add_lines(typist, run->text);
    }
    typist_end_paragraph(typist);
}

static void read_paragraphs(struct typist *typist, const struct node *parent)
{
    FOR_CHILDREN (paragraph, parent) {
        const struct node *dual = node_child(paragraph, "DualDialogue");
        typist->form = (struct paragraph){.kind = PARAGRAPH_DIRECTION};
        for (int i = 0; i < LENGTH(types); i++)
            if (text_equal(node_attribute(paragraph, "Type"), types[i].type))
                typist->form = (struct paragraph){.kind = types[i].kind, .level = types[i].level};
        type_runs(typist, paragraph);
        if (dual)
            read_paragraphs(typist, dual);
    }
}

/* The title page is free text. Its first centred line is taken for the title. */
static void read_title_page(struct typist *typist, const struct node *content)
{
    struct manuscript *manuscript = typist->manuscript;

    typist->form.kind = PARAGRAPH_NOTE;
    FOR_CHILDREN (paragraph, content) {
        const int count = manuscript->paragraphs.count;
        type_runs(typist, paragraph);
        if (!manuscript->title && manuscript->paragraphs.count > count &&
            text_equal(node_attribute(paragraph, "Alignment"), "Center")) {
            manuscript->title = manuscript->paragraphs.items[count].lines[0].text;
            manuscript->paragraphs.count -= manuscript->paragraphs.items[count].count == 1;
        }
    }
}

void final_draft_read(struct typist *typist, const struct node *root)
{
    const struct node *title_page = node_child(node_child(root, "TitlePage"), "Content");
    const struct node *content = node_child(root, "Content");

    if (title_page)
        read_title_page(typist, title_page);
    if (content)
        read_paragraphs(typist, content);
}
