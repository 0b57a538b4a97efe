/*
 * One change to a play's own file, gathered piece by piece and leaving every other byte alone.
 * An edit borrows the play and the error, and owns the strings that it hands out. A piece that
 * cannot be made sets the error, and edit_finish then fails.
 *
 * In markup given to these functions a newline, and any tabs after it, ask for a new line at the
 * neighbours' indentation, or so much deeper. Among neighbours that share a line they are dropped.
 */
#ifndef EXEUNT_EDITING_EDIT_H
#define EXEUNT_EDITING_EDIT_H

#include "base/error.h"
#include "base/patch.h"
#include "editing/splice.h"
#include "play/play.h"

struct edit {
    struct arena arena;
    const struct play *play;
    struct error *error;
    ARRAY(struct splice) splices;

    /* declare.c */
    struct map declared; /* the ids that this edit adds */
    struct buffer new_persons;
    const char **character_ids; /* for each, the id that this edit has given them, or NULL */
    const char **performance_ids;

    /* outline.c */
    struct play *outline_owner;
    const struct node *outline;
};

struct edit edit_new(const struct play *play, struct error *error);
/* Makes the patch for the file's bytes, in `arena`, and frees the edit even when it fails. */
bool edit_finish(struct edit *edit, struct arena *arena, struct patch *patch);

/* That of the file as it was read; all offsets are into it. */
const char *edit_text(const struct edit *edit);
bool edit_is_p4(const struct edit *edit);
/* Whether the markup stands in the play's own file, as itself. */
bool span_is_editable(struct span span);
/* Sets the error if it does not. */
bool edit_may_change(struct edit *edit, struct span span);

const char *edit_escaped(struct edit *edit, const char *text);
/* The namespace prefix of an element, with its colon; or "". */
const char *edit_prefix(struct edit *edit, struct span element);
/* A new element. `attributes` may be NULL, and skips NULL values; NULL content makes it empty. */
const char *edit_element(struct edit *edit, const char *prefix, const char *name,
                         const struct attribute *attributes, const char *content);
/* The same, with each line of its content on a line of its own, indented. */
const char *edit_block(struct edit *edit, const char *prefix, const char *name,
                       const struct attribute *attributes, const char *markup);

/* A NULL value removes the attribute. */
void edit_set_attribute(struct edit *edit, struct span element, const char *name,
                        const char *value);
/* Replaces the text of an element that holds nothing else. */
void edit_set_words(struct edit *edit, struct span element, const char *escaped);
void edit_remove(struct edit *edit, struct span element);
void edit_insert_before(struct edit *edit, struct span element, const char *markup);
void edit_insert_after(struct edit *edit, struct span element, const char *markup);
/* Puts markup first and last within an element, adding no white space. Once for each element. */
void edit_insert_within(struct edit *edit, struct span element, const char *first,
                        const char *last);
/* At an offset of the text, adding no white space. */
void edit_insert_at(struct edit *edit, uint32_t offset, const char *markup);

#endif
