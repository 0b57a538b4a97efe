/*
 * A staging in the making. staging.c goes through the beats, and asks each kind of evidence what
 * happens there; they answer with fold_add.
 */
#ifndef EXEUNT_STAGING_FOLD_H
#define EXEUNT_STAGING_FOLD_H

#include "staging/staging.h"

/* The last points at which markup named a character. */
struct claims {
    int own;     /* for the chosen performance */
    int general; /* for all */
    int exit;
};

struct fold {
    struct arena scratch;
    const struct play *play;
    const struct reading *reading;
    const struct inference *inference;
    struct staging *staging;
    struct stage stage;
    const struct set *set;
    const struct set *described; /* as the words alone last had it; or NULL */
    int beat;
    int crew_beat; /* the first whose change to the set is not yet made */
    int run;       /* the scene at which the stage was last cleared */
    int *
        written_on_in; /* for each character: one more than the run, while they are on as written */

    int point;             /* counts them: see reading/point.h */
    bool is_encoded;       /* as in struct point */
    bool is_written_out;   /* the scene at hand */
    struct claims *claims; /* for each character */
    int last_own_claim;    /* the latest `own` among them */

    int doubts_passed;      /* of the inference's */
    ARRAY(int) open_doubts; /* of the staging's */
    int doubts_stand_until; /* the first beat at which one of those may end of itself */
    int *latest_doubt;      /* for each character, one more than its index; 0 for none */
    bool *is_blocked;       /* for each character: on, and moved by this performance since */
};

/* A movement at this beat, with no place and no source yet. */
struct movement fold_movement(const struct fold *fold, int who, enum move_type type,
                              enum basis basis);
/* Resolves its route, applies it to the stage, and records it. */
void fold_add(struct fold *fold, struct movement movement);
/* The same, for one that is resolved already. */
void fold_record(struct fold *fold, struct movement movement);
/* Whether the chosen performance has markup of its own for this character here. */
bool fold_is_overridden(const struct fold *fold, int who);
/* Whether a correction at this very beat undoes the entrance or exit that is ruled. */
bool fold_is_overruled(const struct fold *fold, const struct ruling *ruling);
bool fold_is_on(const struct fold *fold, int who);
/* On in this performance, and off in the play as written. */
bool fold_is_surplus(const struct fold *fold, int who);

/* from_markup.c: the first is called before all other evidence, and the last after it. */
void from_markup_survey(struct fold *fold);
void from_markup(struct fold *fold);
void from_markup_corrections(struct fold *fold);
/* from_crew.c */
void from_crew(struct fold *fold);
/* from_scene.c */
void from_scene(struct fold *fold);
/* from_set.c: the first is called before any beat. */
void from_set_header(struct fold *fold);
void from_set(struct fold *fold);
/* A piece that the words name, as this performance has it now; NULL if it is struck, or NULL. */
const struct set_piece *fold_piece_now(const struct fold *fold, const struct set_piece *read);
const struct set_piece *fold_door_of(const struct fold *fold, const struct business *business,
                                     int who);
/* What markup does to the set: adds or moves the piece that a <place> stands for, or removes it. */
void fold_place_piece(struct fold *fold, const struct landmark *landmark, enum area area);
void fold_strike_piece(struct fold *fold, const struct landmark *landmark);
/* from_text.c */
void from_text(struct fold *fold);
/* Gives an encoded movement that has no place the one that the words give. */
void from_text_add_route(const struct fold *fold, struct movement *movement);
/* from_asides.c */
void from_asides(struct fold *fold);
/* from_speech.c */
void from_speech(struct fold *fold);
/* from_business.c */
void from_business(struct fold *fold);
/* Gives a movement the door, piece or pose of its words. Both pointers are NULL for markup. */
void from_business_complete(struct fold *fold, struct movement *movement,
                            const struct clause *clause, const struct mention *mention);
/* from_delivery.c */
void from_delivery(struct fold *fold);
/* Whom on stage a mention means, other than these people; or NONE. */
int fold_other_meant(const struct fold *fold, const struct mention *mention,
                     struct indexes speakers);
/* written_out.c */
bool scene_is_written_out(const struct play *play, const struct scene *scene);
/* Whether a movement is a fresh guess in such a scene. */
bool written_out_rejects(const struct fold *fold, const struct movement *movement);
/* doubts.c: called after all the evidence. */
void doubts_follow(struct fold *fold);

#endif
