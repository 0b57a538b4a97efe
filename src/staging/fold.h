/*
 * A staging in the making. staging.c goes through the beats, and asks each kind of evidence what
 * happens there; they answer with fold_add.
 */
#ifndef EXEUNT_STAGING_FOLD_H
#define EXEUNT_STAGING_FOLD_H

#include "reading/outlook.h"
#include "staging/staging.h"

/* The last points at which <move> elements named a character. */
struct claims {
    int own;     /* for the chosen performance */
    int general; /* for all */
    int exit;
};

/* What a character has done so far. Times are those of fold->clock, and 0 is never. */
struct past {
    int active;     /* last spoke or came on */
    int chosen;     /* last was found for a mention */
    int left_in;    /* one more than the speech during which they last went off */
    int entered_at; /* one more than the beat */
    int left_at;
    bool has_spoken; /* since they came on */
    bool is_dead;
    bool is_within; /* their last words were heard from off stage */
};

struct fold {
    struct arena scratch;
    const struct play *play;
    const struct reading *reading;
    struct staging *staging;
    struct stage stage;
    int beat;
    int clause;      /* of the beat's; NONE before the first */
    int scene;       /* the last that has begun */
    int last_speech; /* in this scene, or NONE */

    int clock;
    struct past *pasts; /* for each character */
    ARRAY(int) stirred; /* those who have spoken or moved since the last speech began */
    ARRAY(int) gone;    /* those who have left in this scene */

    /* For referents.c, of the clause at hand. */
    ARRAY(int) people;  /* those whom the last mention meant */
    int clause_began;   /* by the clock */
    int last_chosen;    /* likewise */
    int leader;         /* the first whom it has named, or NONE */
    int leader_left_at; /* as that was before the clause */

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
bool fold_is_on(const struct fold *fold, int who);
/* What the play says next of someone, after the clause at hand. */
struct sign fold_next_sign(const struct fold *fold, int who);
/* Whether that shows them to be on stage. */
bool fold_is_needed(const struct fold *fold, int who);

/* How many speeches begin between this beat and a later one. */
int fold_speeches_until(const struct fold *fold, int beat);
/* And before the end of the scene, or of those that it runs on into. */
int fold_speeches_left(const struct fold *fold);

/* referents.c: sets fold->people to those whom a mention means, as the stage is now. */
void referents_find(struct fold *fold, const struct clause *clause, const struct mention *mention);

/* from_markup.c: the first is called before all other evidence. */
void from_markup_survey(struct fold *fold);
void from_markup(struct fold *fold);
/* from_scene.c */
void from_scene(struct fold *fold);
/* from_text.c */
void from_text(struct fold *fold);
/* Gives an encoded movement that has no place the one that the words give. */
void from_text_add_route(const struct fold *fold, struct movement *movement);
/* from_speech.c */
void from_speech(struct fold *fold);
/* Brings on, with a crowd, those who speak after it and have no entrance of their own. */
void from_speech_fill_crowd(struct fold *fold);

#endif
