/*
 * What the words of a play's directions say, in clauses: who does what, and where. It does not
 * depend on the performance or on who is on stage; inference settles that. A reading lives in the
 * play's arena.
 */
#ifndef EXEUNT_READING_READING_H
#define EXEUNT_READING_READING_H

#include "lexicon/lexicon.h"
#include "play/play.h"

/* What kind of words point to someone. */
enum referent {
    REFERENT_NAME,    /* a name, a title or a noun: see its candidates */
    REFERENT_IMPLIED, /* no word at all, as in a bare "Exit" */
    REFERENT_PRONOUN,
    REFERENT_BOTH,
    REFERENT_ALL,
    REFERENT_SAME, /* those of the scene before */
    REFERENT_THING,
};

/* The part that they play in their clause. */
enum role {
    ROLE_SUBJECT,
    ROLE_COMPANION, /* "with Ada", "leading Ada" */
    ROLE_LOOSE,     /* named, and the grammar does not say how */
    ROLE_EXCEPTED,  /* "all but Ada" */
    ROLE_GOAL,      /* "to Ada" */
    ROLE_BYSTANDER, /* "for Ada", "Ada's coat" */
};

struct candidate {
    int who;
    int score;
    bool is_vague; /* no word of their own name is there as it is spelt */
};

struct mention {
    enum referent referent;
    enum role role;
    const struct candidate *candidates; /* the likeliest first */
    int candidate_count;
    enum sex sex;
    bool is_plural;
    bool is_owner;      /* "Ada's coat" */
    bool is_body;       /* "the body of Ada" */
    bool is_retinue;    /* "and his train": those who came with someone */
    bool is_common;     /* "a servant", and not a proper name */
    bool is_apposition; /* it may only describe the one before: "Ada, Queen of Thule" */
    struct route route;
    bool is_mirrored; /* the words gave its left and right as the audience sees them */
    int start, end;   /* in the beat's text */
};

enum action {
    ACTION_NONE, /* no movement, though whoever does it is there */
    ACTION_ENTER,
    ACTION_EXIT,
    ACTION_PASS, /* through a door: on for someone who is off, and off for someone who is on */
    ACTION_CROSS,
    ACTION_TRAVERSE, /* over the stage: off again, for someone who has just come on */
    ACTION_STAY,
    ACTION_DIE,
    ACTION_WITHIN, /* is heard from off stage */
};

/* Whether it brings someone on or takes them off. */
static inline bool action_is_moving(enum action action)
{
    return action == ACTION_ENTER || action == ACTION_EXIT || action == ACTION_PASS;
}

/* How much of what follows must agree before a clause holds. */
enum confidence {
    CONFIDENCE_LOW,  /* "goes to the garden" is an exit only for someone who enters again */
    CONFIDENCE_FAIR, /* "goes" is one, unless they are still there afterwards */
    CONFIDENCE_SURE,
};

struct clause {
    enum action action;
    enum confidence confidence;  /* of ACTION_PASS, as an exit */
    const char *either_way_verb; /* its stem, for ACTION_PASS by a verb alone; else NULL */
    bool is_going;               /* an exit by a verb that can also mean no more than walking */
    bool is_list;                /* names, and no verb */
    bool is_later;               /* "then Ada", in a list of who plays a scene */
    bool is_alone;               /* its subjects have the stage to themselves */
    bool has_body;               /* the dead are carried */
    bool has_stranger;           /* a capital stands where a name might, and is none that we know */
    bool is_plural;              /* by its verb */
    int unknown_count;           /* of words that neither the lexicon nor the cast knows */
    uint64_t meanings;           /* of all its words */
    struct mention *mentions;
    int mention_count;
    int start, end; /* in the beat's text; equal for a clause from a speech prefix */
};

/* Someone whose name is spoken. */
struct naming {
    int who;
    bool is_addressed;
    uint16_t hints; /* of the words around the name */
};

/* What the edges of some spoken words hint at. */
struct talk {
    uint16_t opening;
    uint16_t closing;
    bool ends_with_exit; /* in brackets that no markup sets apart */
    int length;          /* in bytes */
    const struct naming *namings;
    int naming_count;
};

/* What a <stage> says that only some performances have. */
struct aside {
    int direction;
    const struct clause *clauses;
    int clause_count;
};

struct read_beat {
    struct clause *clauses;
    int clause_count;
    struct aside *asides; /* the beat itself, or those nested in it */
    int aside_count;
    int speeches_before;
    int speeches_in_run; /* that were over before it, since the stage was cleared */
    struct talk talk;    /* of spoken words, and those that resume them */
    bool is_roll;        /* little but names: "Ada. Ben. Later Dora." */
    bool is_new_place;   /* a direction that only says where: "A room in the palace." */
    bool is_opening;     /* it comes before the first speech of its scene */
    bool is_aside;       /* it belongs to performances or to the crew, not to the play as written */
    bool leads_speech;   /* a direction before the first words of the speech that it stands in */
    bool is_resumed;     /* more of a speech, after nothing but asides; or only its last stop */
    bool is_in_unison; /* words of "All" or "Ada and Ben", given to one character who is neither */
    bool is_from_a_room; /* spoken words that are said to come from another place */
    bool may_be_within;  /* spoken words with such a mark after them */
    bool is_within;      /* part of a speech that is marked as heard from off stage */
};

struct read_scene {
    bool continues;        /* the stage is not cleared before it */
    bool has_same;         /* "the same" stay on from the scene before */
    bool is_of_speakers;   /* it lists nobody, in a play that usually does: only they are in it */
    bool has_setting;      /* it opens by describing a place */
    bool has_new_place;    /* and in so many words */
    bool has_roll;         /* its company is given by a roll */
    bool has_move;         /* or with an entrance or exit */
    bool lists_latecomers; /* its list also has people whom it then brings on */
    int run;               /* the first scene since the stage was cleared */
    int stretch_end;       /* the beat after the last to which its people surely carry on */
    int company_beat;      /* where it lists who is in it, or NONE */
};

struct read_character {
    enum sex sex;     /* as declared, or as a title shows */
    bool is_nameless; /* "Second Servant" */
};

struct reading {
    const struct play *play;
    struct read_beat *beats; /* one for each of the play's */
    struct read_scene *scenes;
    bool has_directions; /* an ancient play may have none */
    struct read_character *characters;
    const struct scenery *scenery;
};

/* Reads the play's directions, and adds their walk-ons to its cast. */
const struct reading *reading_new(struct play *play, const struct lexicon *lexicon);

/* Whether a mention is of those who do what its clause says. */
bool mention_takes_part(const struct mention *mention);
/* The first such mention of this kind, or NULL. */
const struct mention *clause_find(const struct clause *clause, enum referent referent);

/* An exit, or a passage through a door that may be one. */
bool clause_is_leaving(const struct clause *clause);
/* The name of a character in spoken words, or NULL. */
const struct naming *talk_naming(const struct talk *talk, int who);

/* Whether someone speaks one of the speeches from `first` up to `end`. */
bool speaks_among(const struct play *play, int who, int first, int end);

bool mention_is_crowd(const struct mention *mention);
/* Whether a number of people take part who are not named one by one. */
bool clause_has_crowd(const struct clause *clause);
/* Whether a character is among its candidates. */
bool mention_may_mean(const struct mention *mention, int who);
/* The first beat of a scene, or with `step` -1 its last, that is no aside; if it has any such. */
int reading_scene_edge(const struct reading *reading, const struct scene *scene, int step);

#endif
