/*
 * Makes new markup, and adds it to an edit or takes old markup out.
 *
 * In markup given to these functions a newline, and any tabs after it, ask for a new line at the
 * neighbours' indentation, or so much deeper. Among neighbours that share a line they are dropped.
 */
#ifndef EXEUNT_EDITING_MARKUP_H
#define EXEUNT_EDITING_MARKUP_H

#include "editing/edit.h"

/* That of the file as it was read; all offsets are into it. */
const char *markup_text(const struct edit *edit);
bool markup_is_p4(const struct edit *edit);
/* Whether the markup stands in the play's own file, as itself. */
bool markup_is_editable(struct span span);
/* Sets the error if it does not. */
bool markup_may_change(struct edit *edit, struct span span);

const char *markup_escaped(struct edit *edit, const char *text);
/* The namespace prefix of an element, with its colon; or "". */
const char *markup_prefix(struct edit *edit, struct span element);
/* A new element. `attributes` may be NULL, and skips NULL values; NULL content makes it empty. */
const char *markup_element(struct edit *edit, const char *prefix, const char *name,
                           const struct attribute *attributes, const char *content);
/* The same, with each line of its content on a line of its own, indented. */
const char *markup_block(struct edit *edit, const char *prefix, const char *name,
                         const struct attribute *attributes, const char *markup);

/* Wraps markup in a <seg> that goes when the last thing in it does, for a place within `around`. */
const char *markup_holder(struct edit *edit, struct span around, const char *markup);

/* A NULL value removes the attribute. */
void markup_set_attribute(struct edit *edit, struct span element, const char *name,
                          const char *value);
/* Replaces the text of an element that holds nothing else. */
void markup_set_words(struct edit *edit, struct span element, const char *escaped);
/* Puts text in place of a stretch, just as it is given. */
void markup_replace(struct edit *edit, uint32_t start, uint32_t end, const char *text);
/* The line end and indentation before an element that starts a line; else "". */
const char *markup_margin(struct edit *edit, struct span element);
void markup_remove(struct edit *edit, struct span element);
void markup_insert_before(struct edit *edit, struct span element, const char *markup);
void markup_insert_after(struct edit *edit, struct span element, const char *markup);
/* Puts markup first and last within an element, adding no white space. Once for each element. */
void markup_insert_within(struct edit *edit, struct span element, const char *first,
                          const char *last);
/* At an offset of the text, adding no white space. */
void markup_insert_at(struct edit *edit, uint32_t offset, const char *markup);
/* For edit_finish: takes away the holders that are left empty. */
void markup_finish(struct edit *edit);

#endif
