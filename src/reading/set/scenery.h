/*
 * What the words of a play say of its sets, and of what people do in them. Like the rest of a
 * reading, it knows nothing of who is on stage, and lives in the play's arena.
 */
#ifndef EXEUNT_READING_SET_SCENERY_H
#define EXEUNT_READING_SET_SCENERY_H

#include "lexicon/lexicon.h"
#include "play/pose.h"
#include "play/set.h"

struct clause;
struct mention;
struct reader;

enum voice { VOICE_UNSAID, VOICE_ASIDE, VOICE_ALOUD };

/* What some of the people of a clause do with the set, with their bodies, or with their voices. */
struct business {
    const struct clause *clause;
    const struct mention *mentions; /* a run of the clause's */
    int mention_count;
    bool is_done_to_them;          /* so they need not be its subjects */
    const struct set_piece *door;  /* that they come or go by, or are heard through */
    bool is_own_door;              /* "into his room": which it is depends on who they are */
    const struct set_piece *piece; /* that they go to, or are at */
    bool has_pose;
    enum pose pose;
    bool walks;                   /* somewhere, be it only up and down */
    const struct mention *toward; /* to whom, or NULL */
    enum voice voice;
    const struct mention *hearer; /* whom they speak to, or NULL */
    enum area side;               /* the last that its words give */
};

struct scenery_beat {
    const struct set *set; /* after it; the same pointer until something changes */
    bool is_new_set;       /* it takes the place of the one before, and is no mere change to it */
    int business_count;
    const struct business *business;
};

struct scenery {
    struct scenery_beat *beats;      /* one for each of the play's */
    enum piece_kind *landmark_kinds; /* for each of the play's, by its name */
};

/* The last step of a reading, since it needs the clauses and the scenes. */
const struct scenery *scenery_read(struct reader *reader);
/* Follows a play that says at its start whose left and right it means. */
void scenery_settle_sides(const struct play *play, struct lexicon *lexicon);
/* The door that leads to a room of this character's, or NULL. */
const struct set_piece *scenery_own_door(const struct set *set, const struct character *owner);

#endif
