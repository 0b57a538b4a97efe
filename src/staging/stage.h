/* Who is where at one moment, and the movements that change it. A stage owns its arrays. */
#ifndef EXEUNT_STAGING_STAGE_H
#define EXEUNT_STAGING_STAGE_H

#include <stdbool.h>

#include "play/play.h"
#include "play/pose.h"
#include "play/set.h"

struct grounds;

/* The evidence for a movement, strongest first. */
enum basis { BASIS_MOVE, BASIS_ATTRIBUTE, BASIS_TEXT, BASIS_SPEECH, BASIS_SCENE };

/* Someone or somewhere that a figure has turned to. Zeroed, it has turned to nothing. */
struct facing {
    bool is_given;
    int who; /* or NONE, and then: */
    struct place place;
};

/* What one character does at one beat. (A "move" is always the element.) */
struct movement {
    int beat;
    int who;
    enum move_type type; /* never MOVE_OTHER */
    enum basis basis;
    struct route route;            /* empty when no place is given; it holds no bare depths */
    enum basis route_basis;        /* words may add the places to an encoded entrance */
    bool is_mirrored;              /* they gave left and right as the audience sees them */
    int toward;                    /* the character whom it goes to, or NONE */
    const struct set_piece *door;  /* that it enters or leaves by, or NULL */
    const struct set_piece *piece; /* that it ends at, or NULL */
    bool is_to_lost_piece;         /* an export names one that this staging lacks */
    bool has_pose;                 /* without one, whoever goes anywhere ends up standing */
    enum pose pose;
    enum basis pose_basis;
    struct facing facing;
    bool is_found; /* the words do not bring its character on, but find them there */

    bool was_on;       /* false for a true entrance, and for an exit by someone who is off */
    struct place from; /* where the figure stood, if it was on */

    const struct grounds *grounds; /* for one that is assumed; may be NULL */
    int move;                      /* the <move> that encodes it, or NONE */
    int direction;                 /* the direction whose attributes encode it, or NONE */
    int words_start; /* the bytes of the beat's text that it was read from; equal when none */
    int words_end;
};

struct figure {
    int who;
    enum basis basis; /* for its being on stage */
    struct place place;
    enum basis place_basis;
    int place_beat;                /* at which its place was last given; NONE if it never was */
    const struct set_piece *piece; /* that it went to, or NULL: see staging_piece_of */
    const struct set_piece *door;  /* that it came in by, until it goes elsewhere; or NULL */
    enum pose pose;
    enum basis pose_basis;
    struct facing facing;
    int since; /* the beat at which it came on */
};

struct stage {
    struct figure *figures; /* in order of entrance */
    int count;
    int *positions; /* for each character, one more than its index in `figures`; 0 when off */
};

struct stage stage_new(const struct play *play);
void stage_free(struct stage *stage);
/* NULL for someone who is off. */
const struct figure *stage_figure(const struct stage *stage, int who);
void stage_apply(struct stage *stage, const struct movement *movement);
void stage_set(struct stage *stage, const struct figure *figures, int count);

/* Where a movement ends: the last place of its route, else where it began. */
struct place movement_destination(const struct movement *movement);
/* Whether it takes its character anywhere, and is not just a pose or a turn. */
bool movement_goes_somewhere(const struct movement *movement);
/* Whether it is no exit of the character's own, but a change of scene that clears the stage. */
bool movement_is_swept_off(const struct movement *movement);
/* Whether the movement or its route has no markup behind it. */
bool movement_is_guessed(const struct movement *movement);
/* Whether two characters do the same, on the same evidence. */
bool movements_are_alike(const struct movement *a, const struct movement *b);
/* As the JSON spells it. */
const char *basis_name(enum basis basis);
/* "●", "○" or "◌". */
const char *basis_mark(enum basis basis);
bool basis_is_encoded(enum basis basis);

#endif
