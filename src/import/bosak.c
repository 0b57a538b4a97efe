/* Jon Bosak's <PLAY>. */
#include <string.h>

#include "import/readers.h"

static const struct {
    const char *names;
    enum paragraph_kind kind;
} leaves[] = {
    {"LINE", PARAGRAPH_VERSE},
    {"STAGEDIR", PARAGRAPH_DIRECTION},
    {"PERSONA", PARAGRAPH_CAST},
    {"TITLE", PARAGRAPH_HEADING},
    {"P GRPDESCR SCNDESCR PLAYSUBT SUBTITLE SUBHEAD", PARAGRAPH_NOTE},
};

static void type_text(struct typist *typist, enum paragraph_kind kind, const char *text)
{
    if (text_is_blank(text))
        return;
    if (typist->form.kind != kind || kind != PARAGRAPH_VERSE)
        typist_end_paragraph(typist);
    typist->form.kind = kind;
    typist_add_flowing(typist, text);
    typist_end_line(typist);
}

static void read_leaf(struct typist *typist, const struct node *leaf, enum paragraph_kind kind)
{
    type_text(typist, kind, leaf->text);
    FOR_CHILDREN (child, leaf) {
        read_leaf(typist, child, node_is(child, "STAGEDIR") ? PARAGRAPH_PARENTHETICAL : kind);
        type_text(typist, kind, child->tail);
    }
}

/* Those who speak together are one paragraph: "ADA & BEN". */
static void read_speaker(struct typist *typist, const struct node *speaker)
{
    if (typist->form.kind == PARAGRAPH_SPEAKER && typist->text.length)
        typist_add_string(typist, " & ");
    else
        typist_end_paragraph(typist);
    typist->form.kind = PARAGRAPH_SPEAKER;
    typist_add_flowing(typist, speaker->text ? speaker->text : "");
}

static void read_children(struct typist *typist, const struct node *parent, int depth)
{
    FOR_CHILDREN (child, parent) {
        enum paragraph_kind kind = PARAGRAPH_UNDECLARED;
        for (int i = 0; i < LENGTH(leaves); i++)
            kind = node_is(child, leaves[i].names) ? leaves[i].kind : kind;
        if (kind == PARAGRAPH_DIRECTION && node_is(parent, "SPEECH"))
            kind = PARAGRAPH_PARENTHETICAL;
        if (kind == PARAGRAPH_HEADING && node_is(parent, "PERSONAE"))
            kind = PARAGRAPH_NOTE;

        if (node_is(child, "SPEAKER")) {
            read_speaker(typist, child);
        } else if (kind == PARAGRAPH_UNDECLARED) {
            read_children(typist, child, depth + 1);
            typist_end_paragraph(typist);
        } else if (kind == PARAGRAPH_HEADING && !depth && child->text) {
            typist->manuscript->title = typist_clean(
                &typist->manuscript->arena, (struct slice){child->text, strlen(child->text)});
        } else if (kind == PARAGRAPH_HEADING) {
            typist_end_paragraph(typist);
            typist->form.level = max_int(depth, 1);
            read_leaf(typist, child, kind);
            typist_end_paragraph(typist);
            typist->form.level = 0;
        } else {
            read_leaf(typist, child, kind);
        }
    }
}

void bosak_read(struct typist *typist, const struct node *root)
{
    read_children(typist, root, 0);
}
