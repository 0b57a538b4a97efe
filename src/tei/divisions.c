#include "tei/divisions.h"

#include "base/text.h"

/* Divisions that mark a form of verse, or who is on stage, and so are not scenes. */
static const char within_a_scene[] =
    "configuration strophe antistrophe epode mesode anapests lyric "
    "iambic iambics trochees dactyls song letter poem stanza";

/* Divisions that are performed even if nobody in them is marked as speaking. */
static const char always_performed[] = "act scene prologue epilogue induction chorus";

/* The parts of a Greek play, which like scenes are cut no further. */
static const char greek_parts[] =
    "episode choral parodos stasimon exodus exodos agon parabasis lyric-scene";

/* What TextGrid puts around the text of each scene, and around each heading's stretch. */
static const char wrappers[] = "text h1 h2 h3 h4 h5 h6";

bool division_is_act(const char *type)
{
    return text_has_word("act acte acto atto akt act_and_scene", type);
}

bool division_is_scene(const char *type)
{
    return text_has_word("scene scène scena szene escena", type);
}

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

const struct node *division_sole_part(const struct node *node)
{
    const struct node *sole = NULL;

    FOR_CHILDREN (child, node) {
        if (child->tag == TAG_SPEECH)
            return NULL;
        if (child->tag != TAG_DIVISION || !division_is_played(child))
            continue;
        if (sole)
            return NULL;
        sole = child;
    }
    return sole;
}

bool division_is_part_of(const struct node *node, const char *outer_type, bool is_sole)
{
    const char *type = division_type(node);
    const bool has_head = node_child(node, "head") != NULL;

    if (!outer_type || node->tag != TAG_DIVISION || text_has_word(always_performed, type) ||
        division_is_act(type) || division_is_scene(type))
        return false;
    if (division_is_scene(outer_type) || text_has_word(greek_parts, outer_type))
        return is_sole || !has_head;
    /* EpiDoc's parts without a kind or a heading are only there to be cited. */
    if (!*type && !has_head && node_attribute(node, "type"))
        return true;
    return is_sole && (*type ? text_has_word(wrappers, type)
                             : !has_head && !node_attribute(node, "n") && division_sole_part(node));
}

/* The speeches that a preface quotes are not the play's. */
static bool has_own_speech(const struct node *node)
{
    if (node->tag == TAG_UNSPOKEN || node->tag == TAG_BLOCK ||
        node_is(node, "floatingText quote q cit epigraph performance"))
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

    if (node->tag != TAG_DIVISION || node_contains(node, TAG_SPEECH))
        return false;
    if (!node_contains(node, TAG_CAST_LIST))
        return division_is_act(division_type(node)) && node_contains(node, TAG_PERSON_LIST) &&
               !division_has_action(node);
    if (!division_has_action(node))
        return true;
    FOR_CHILDREN (child, node)
        directions += child->tag == TAG_DIRECTION;
    return directions >= 1 && directions <= 2 && !node_contains(node, TAG_DIVISION) &&
           !division_is_scene(division_type(node));
}
