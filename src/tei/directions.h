/* Reads <stage> and its kin, with all that nests in them, and <move>. */
#ifndef EXEUNT_TEI_DIRECTIONS_H
#define EXEUNT_TEI_DIRECTIONS_H

#include "tei/loader.h"
#include "tei/prose.h"

/*
 * Makes the beat for a direction or a lone move, which is to be the play's next. `prose` must be
 * empty, and `speech` is the one around it, if any. The speeches inside it are no part of it:
 * they are added to `speeches`, to be read next.
 */
struct beat directions_read(struct loader *loader, struct prose *prose, const struct node *node,
                            int speech, struct nodes *speeches);

#endif
