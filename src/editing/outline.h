/*
 * Puts declarations where TEI keeps them, in the header or the front matter, and makes whatever
 * elements are missing on the way there.
 */
#ifndef EXEUNT_EDITING_OUTLINE_H
#define EXEUNT_EDITING_OUTLINE_H

#include "editing/edit.h"

/* The nodes of the play's own file, parsed once for an edit; NULL with the error set. */
const struct node *outline_of_file(struct edit *edit);
/* The namespace prefix for all such markup. */
const char *outline_prefix(struct edit *edit);

void outline_add_persons(struct edit *edit, const char *markup);
void outline_add_place(struct edit *edit, const char *markup);
/* For a play that has none yet. */
void outline_add_performance(struct edit *edit, const char *markup);
/* A <respStmt>. A file without a <titleStmt> goes without. */
void outline_add_credit(struct edit *edit, const char *markup);

#endif
