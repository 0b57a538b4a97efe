/*
 * One change to a play's own file, gathered piece by piece and leaving every other byte alone.
 * An edit borrows the play and the error, and owns the strings that it hands out. A piece that
 * cannot be made sets the error, and edit_finish then fails.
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
    bool is_for_all; /* it is meant to change the staging of every performance */

    /* declare.c */
    struct map declared; /* the ids that this edit adds */
    struct buffer new_persons;
    struct buffer new_places;
    ARRAY(const char *) place_pointers;
    struct map places_by_name;
    const char **character_ids; /* for each, the id that this edit has given them, or NULL */
    const char **performance_ids;

    /* outline.c */
    struct play *outline_owner;
    const struct node *outline;
};

struct edit edit_new(const struct play *play, struct error *error);
/* Makes the patch for the file's bytes, in `arena`, and frees the edit even when it fails. */
bool edit_finish(struct edit *edit, struct arena *arena, struct patch *patch);

#endif
