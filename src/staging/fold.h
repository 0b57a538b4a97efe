/*
 * A staging in the making. staging.c goes through the beats, and asks each kind of evidence what
 * happens there; they answer with fold_add.
 */
#ifndef EXEUNT_STAGING_FOLD_H
#define EXEUNT_STAGING_FOLD_H

#include "staging/staging.h"

/* The last points at which <move> elements named a character. */
struct claims {
    int own;     /* for the chosen performance */
    int general; /* for all */
    int exit;
};

struct fold {
    struct arena scratch;
    const struct play *play;
    struct staging *staging;
    struct stage stage;
    int beat;

    /* A point is a direction with the <move> elements in it and right beside it. */
    int point;
    struct claims *claims; /* for each character */
    bool is_encoded;       /* the markup here is the editor's full account of who moves */

    bool *spots_taken;
    int lowest_free_spot;
};

/* A movement at this beat, with no place and no source yet. */
struct movement fold_movement(const struct fold *fold, int who, enum move_type type,
                              enum basis basis);
/* Resolves its route, applies it to the stage, and records it. */
void fold_add(struct fold *fold, struct movement movement);
/* Whether the chosen performance has a <move> of its own for this character here. */
bool fold_is_overridden(const struct fold *fold, int who);

/* from_markup.c: the first is called before all other evidence. */
void from_markup_survey(struct fold *fold);
void from_markup(struct fold *fold);
/* from_scene.c */
void from_scene(struct fold *fold);
/* from_speech.c */
void from_speech(struct fold *fold);

#endif
