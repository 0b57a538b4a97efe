#include "tei/divisions.h"

#include "base/text.h"

/* Divisions that mark a form of verse, or who is on stage, and so are not scenes. */
static const char within_a_scene[] =
    "configuration strophe antistrophe epode mesode anapests lyric "
    "iambics trochees song letter poem stanza";

/* Divisions that are performed even if nobody in them is marked as speaking. */
static const char always_performed[] = "act scene prologue epilogue induction chorus";

const char *division_type(const struct node *node)
{
    const char *type = node_attribute(node, "type");

    if (node_is(node, "prologue epilogue text"))
        return node->element.name;
    /* EpiDoc has one type for all divisions. */
    if (text_equal(type, "textpart"))
        type = node_attribute(node, "subtype");
    return type ? type : "";
}

bool division_has_action(const struct node *node)
{
    FOR_CHILDREN (child, node) {
        if (child->tag == TAG_SPEECH || child->tag == TAG_DIRECTION || child->tag == TAG_MOVE)
            return true;
        /* A move in a heading only clears the stage for what follows. */
        if (child->tag == TAG_HEAD ? node_contains(child, TAG_DIRECTION)
                                   : child->tag != TAG_UNSPOKEN && division_has_action(child))
            return true;
    }
    return false;
}

bool division_is_played(const struct node *node)
{
    const char *type = division_type(node);

    return !text_has_word(within_a_scene, type) &&
           (division_has_action(node) || text_has_word(always_performed, type));
}

/* The speeches that a preface quotes are not the play's. */
static bool has_own_speech(const struct node *node)
{
    if (node->tag == TAG_UNSPOKEN || node->tag == TAG_BLOCK || node->tag == TAG_FLOATING_TEXT ||
        node_is(node, "quote q cit epigraph performance"))
        return false;
    FOR_CHILDREN (child, node)
        if (child->tag == TAG_SPEECH || has_own_speech(child))
            return true;
    return false;
}

bool division_is_played_in_matter(const struct node *node)
{
    return has_own_speech(node) ||
           (node->tag == TAG_DIVISION && text_has_word(always_performed, division_type(node)));
}

bool division_is_cast_page(const struct node *node)
{
    int directions = 0;

    if (node->tag != TAG_DIVISION || node_contains(node, TAG_SPEECH) ||
        !node_contains(node, TAG_CAST_LIST))
        return false;
    if (!division_has_action(node))
        return true;
    FOR_CHILDREN (child, node)
        directions += child->tag == TAG_DIRECTION;
    return directions >= 1 && directions <= 2 && !node_contains(node, TAG_DIVISION) &&
           !text_has_word("scene", division_type(node));
}
