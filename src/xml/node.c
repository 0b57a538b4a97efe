#include "xml/node.h"

#include <stddef.h>

#include "base/memory.h"
#include "base/text.h"

static const struct {
    enum tag tag;
    const char *names;
} tags[] = {
    {TAG_SPEECH, "sp"},
    {TAG_SPEAKER, "speaker"},
    {TAG_VERSE, "l"},
    {TAG_BLOCK, "p ab item row trailer closer opener label byline dateline"},
    {TAG_DIRECTION, DIRECTION_NAMES},
    {TAG_MOVE, "move"},
    {TAG_HEAD, "head"},
    {TAG_BREAK, "lb pb cb space"},
    {TAG_DIVISION, "div div0 div1 div2 div3 div4 div5 div6 div7 prologue epilogue"},
    {TAG_MILESTONE, "milestone"},
    {TAG_FIGURE, "figure"},
    {TAG_CORPUS, "teiCorpus teiCorpus.2"},
    {TAG_TEI, "TEI TEI.2"},
    {TAG_HEADER, "teiHeader standOff facsimile sourceDoc"},
    {TAG_TITLE_STATEMENT, "titleStmt"},
    {TAG_TEXT, "text"},
    {TAG_INSET, "floatingText spGrp"},
    {TAG_MATTER, "front back"},
    {TAG_PERSON_LIST, "listPerson particDesc"},
    {TAG_PERSON, "person personGrp persona"},
    {TAG_CAST_LIST, "castList"},
    {TAG_CAST_ITEM, "castItem"},
    {TAG_ROLE, "role"},
    {TAG_ACTOR, "actor"},
    {TAG_PERFORMANCE, "performance"},
    {TAG_EVENT, "event"},
    {TAG_RELATION, "relation"},
    {TAG_PLACE, "place"},
    {TAG_SET, "set"},
    {TAG_PREFIX_DEFINITION, "prefixDef"},
    {TAG_TAG_USAGE, "tagUsage"},
    {TAG_CHOICE, "choice app rdgGrp"},
    {TAG_PREFERRED, "corr reg expan lem"},
    {TAG_GAP, "gap"},
    {TAG_WORD, "w"},
    {TAG_CHARACTER, "c"},
    {TAG_PUNCTUATION, "pc"},
    {TAG_NAME_PART, "forename surname roleName addName genName nameLink cell"},
    {TAG_SEGMENT, "seg"},
    {TAG_UNSPOKEN, "note noteGrp fw del figDesc index metamark wit witDetail idno interp interpGrp "
                   "fs certainty listPlace listOrg listEvent listRelation rt rp"},
};

enum tag tag_named(const char *name)
{
    for (int i = 0; i < LENGTH(tags); i++)
        if (text_has_word(tags[i].names, name))
            return tags[i].tag;
    return TAG_OTHER;
}

const char *node_attribute(const struct node *node, const char *name)
{
    return element_attribute(&node->element, name);
}

bool node_is(const struct node *node, const char *names)
{
    return text_has_word(names, node->element.name);
}

const struct node *node_child(const struct node *node, const char *names)
{
    for (const struct node *child = node ? node->children : NULL; child; child = child->next)
        if (node_is(child, names))
            return child;
    return NULL;
}

const struct node *node_find(const struct node *node, const char *names)
{
    for (const struct node *child = node ? node->children : NULL; child; child = child->next) {
        const struct node *found = node_is(child, names) ? child : node_find(child, names);
        if (found)
            return found;
    }
    return NULL;
}

bool node_contains(const struct node *node, enum tag tag)
{
    FOR_CHILDREN (child, node)
        if (child->tag == tag || (child->tag != TAG_UNSPOKEN && node_contains(child, tag)))
            return true;
    return false;
}
