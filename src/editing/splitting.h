/*
 * Splits the elements around a paragraph, so that something else can stand in its place. What
 * comes before and after it stays in them; a half with nothing in it is left out.
 */
#ifndef EXEUNT_EDITING_SPLITTING_H
#define EXEUNT_EDITING_SPLITTING_H

#include "editing/edit.h"
#include "xml/parse.h"

/* The paragraph is the last; each other node holds the next. */
struct lineage {
    const struct node *nodes[PARSE_NESTING_LIMIT + 2];
    int count;
};

struct split {
    int level;          /* the outermost node to split; the paragraph's own if there is none */
    const char *markup; /* what stands between the halves */
    bool is_within;     /* it stands instead at the start of the outermost's second half */
    /* Or the second halves hold it as they held the paragraph, under this start tag. */
    const char *start_tag;
};

/* Whether the node at this level has more in it, before or after the paragraph, than a label. */
bool splitting_has_before(const struct lineage *lineage, int level);
bool splitting_has_after(const struct lineage *lineage, int level);
/* The <speaker> of a speech that has nothing but the paragraph is dropped. */
void splitting_apply(struct edit *edit, const struct lineage *lineage, struct split split);

/* The text between an element's tags. */
const char *splitting_content(struct edit *edit, const struct node *node);
const char *splitting_end_tag(struct edit *edit, const struct node *node);

#endif
