/* As much of a style sheet as tells how a script looks: rules for "tag", ".class" and "tag.class".
 */
#ifndef EXEUNT_IMPORT_CSS_H
#define EXEUNT_IMPORT_CSS_H

#include "base/map.h"
#include "import/look.h"
#include "xml/node.h"

/* Start with {.arena = ...}. */
struct css {
    struct arena *arena;
    struct map selectors;
    ARRAY(struct css_rule) rules;
    struct buffer key; /* css_free frees it */
};

enum flow { FLOW_INLINE, FLOW_BLOCK, FLOW_PREFORMATTED };

void css_add(struct css *css, const char *sheet);
/* Applies the browser's own rules, then the sheets', then the element's. */
enum flow css_apply(struct css *css, const struct node *element, struct look *look);
void css_free(struct css *css);

#endif
