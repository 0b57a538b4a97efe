#include "editing/content.h"

#include <stddef.h>

/* model.divWrapper, which may open a division or close it; with <signed>, which also may. */
#define WRAPPERS "address argument byline dateline docAuthor docDate epigraph meeting salute signed"

static const char tops[] = "head opener " WRAPPERS;
static const char feet[] = "closer postscript trailer " WRAPPERS;

/* model.global, which may stand anywhere. */
static const char globals[] =
    "addSpan alt altGrp anchor app cb certainty damageSpan delSpan ellipsis fLib figure fs "
    "fvLib fw gap gb incident index interp interpGrp join joinGrp kinesic lb link linkGrp "
    "listTranspose metamark milestone notatedMusic note noteGrp pause pb precision respons "
    "shift space span spanGrp substJoin timeline vocal witDetail writing";

/* These have their tops first, then what a direction may be among, then divisions and feet. */
static const char ordered[] =
    "body prologue epilogue lg spGrp argument postscript set " CONTENT_DIVISIONS;

/* Those that can hold a play's words, but no direction: they take only phrases, or fixed parts. */
static const char closed[] =
    "abbr addName addrLine address app bibl byline choice cit cl closer date dateline distinct "
    "docAuthor docDate expan foreign forename gloss label list measure mentioned name num "
    "opener orgName persName phr placeName rdgGrp roleName row rs s soCalled speaker subst "
    "surname table term time w";

static bool is_in_the_midst(const struct node *parent, uint32_t offset)
{
    bool is_in_tops = true;

    FOR_CHILDREN (child, parent) {
        const bool is_before = child->element.span.start < offset;
        if (is_in_tops && node_is(child, tops)) {
            if (!is_before)
                return false;
        } else if (is_before && (node_is(child, feet) || node_is(child, CONTENT_DIVISIONS))) {
            return false;
        } else if (!(is_in_tops && node_is(child, globals))) {
            if (!is_before)
                return true;
            is_in_tops = false;
        }
    }
    return true;
}

const struct node *content_child_around(const struct node *parent, uint32_t offset)
{
    const struct node *child = parent->children;

    while (child && child->element.span.end <= offset)
        child = child->next;
    return child && child->element.span.start < offset ? child : NULL;
}

bool content_takes_direction(const struct node *top, uint32_t offset)
{
    const struct node *parent = top;

    for (const struct node *child; (child = content_child_around(parent, offset));)
        parent = child;
    return node_is(parent, ordered) ? is_in_the_midst(parent, offset) : !node_is(parent, closed);
}

/* Before any division, a wrapper is a part of the title page, and anything may follow it. */
const struct node *content_foot_of_matter(const struct node *matter)
{
    bool is_divided = false;

    FOR_CHILDREN (child, matter) {
        is_divided |= node_is(child, "include " CONTENT_DIVISIONS);
        if (node_is(child, feet) && (is_divided || !node_is(child, WRAPPERS)))
            return child;
    }
    return NULL;
}
