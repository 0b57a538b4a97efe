/*
 * Evidence in the making. gather.c goes through the beats, and each in_*.c file adds the occasions
 * that one kind of evidence gives. On the way the survey keeps a rough impression of who is on,
 * which serves only to tell whom words point to.
 */
#ifndef EXEUNT_INFERENCE_SURVEY_H
#define EXEUNT_INFERENCE_SURVEY_H

#include "inference/customs.h"
#include "inference/evidence.h"
#include "inference/outlook.h"

/* In speeches. */
enum { LONG_ABSENCE = 15, LONG_SCENE = 90 };

/* What is next heard of someone. */
enum prospect { PROSPECT_NEEDED, PROSPECT_ENTERS, PROSPECT_SILENT, PROSPECT_NEEDED_LATE };

/* What has been seen of a character since the stage was last cleared. Zero is never. */
struct trail {
    bool is_in_company;
    bool is_in_circle;
    bool may_linger; /* was seen since the circle was drawn */
    bool was_seen;   /* so may be on */
    bool seems_on;
    bool is_dead;
    bool is_within;      /* was last heard from off stage */
    bool is_vouched_for; /* markup brought them on, and only print can take them off */
    bool is_barred;      /* markup took them off */
    bool is_corrected;   /* that markup was a reader's */
    bool is_awaited;     /* was listed as coming later */
    bool is_at_door;     /* they only appeared there */
    bool came_late;      /* and was not there as the scene opened */
    int seen;            /* how many speeches had begun when they last spoke or acted */
    int lines;           /* their speeches since they came on */
    int spoke;           /* one more than their last speech */
    int active;          /* by the clock: last spoke or came on */
    int chosen;          /* by the clock: last had an occasion at a clause */
    int came_at;         /* one more than the beat */
    int left_at;
    int going_in;    /* one more than the last speech amid which they may have gone out */
    int faced_in;    /* one more than the last speech in which a direction had them spoken to */
    int named_at;    /* likewise: of the last direction that was about them */
    int quiet_until; /* by `speeches`: till then, their silence alone gives no occasion */
    int sign;        /* how many of their signs are past */
};

/* Someone whom a mention points to. */
enum pointer { BY_NAME, BY_VAGUE_NAME, BY_RIVAL_NAME, BY_PLURAL_NAME, AS_SPEAKER, AS_LATEST };

struct person {
    int who;
    enum pointer pointer;
};

struct survey {
    struct arena *arena;
    const struct play *play;
    const struct reading *reading;
    const struct outlook *outlook;
    struct customs customs;
    struct evidence evidence;

    int beat;
    int clause;
    int scene;
    int speeches;     /* that have begun */
    int last_speech;  /* how many will have, when the stage is cleared */
    int last_words;   /* the beat, since the stage was cleared; or NONE */
    int words_before; /* and that of the speech before */
    int entrance_at;  /* by `speeches`: when a direction last brought someone on; or NONE */
    int voices_at;    /* and when one last spoke of voices off */
    int crowd_at;     /* and of people without their names */

    struct trail *trails; /* for each character */
    ARRAY(int) company;   /* all who have a part in these scenes */
    ARRAY(int) circle;    /* those of them who are within reach: see circle.c */
    ARRAY(int) lingerers; /* who may be on, though it has moved past them */
    int circle_drawn_at;  /* among the outlook's signs */
    ARRAY(int) corrected; /* by a reader, in this scene */
    int clock;
    int direction_began;
    int clause_began;
    int last_chosen;
    /* An exit that waits for the end of its speech: "ADA (going). Goodbye." */
    struct leave_taking {
        int speech; /* or NONE */
        int who;
        const struct clause *clause; /* NULL for one in brackets that no markup sets apart */
        const struct mention *mention;
    } leave_taking;
    ARRAY(struct person) people; /* those whom the last mention meant */
};

void survey_enrol(struct survey *survey, int who);
/* Adds an occasion at the juncture at hand; the next two add clues to it. */
struct occasion *survey_open(struct survey *survey, int who, enum clue clue, unsigned outcomes);
void survey_note(struct survey *survey, enum clue clue);
void survey_note_if(struct survey *survey, bool holds, enum clue clue);
/* Adds the member of a family of clues, given by its first, that says what is heard next. */
void survey_note_prospect(struct survey *survey, enum clue family);
/* Adds what kind of part they have; and then, for what no words say, how much the play prints. */
void survey_note_part(struct survey *survey);
void survey_note_customs(struct survey *survey);
/* The outcomes that someone might take with no word of it in print. */
unsigned survey_unprinted_outcomes(const struct survey *survey, int who);

/* These change the impression. */
void survey_see(struct survey *survey, int who);
void survey_see_on(struct survey *survey, int who);
void survey_see_off(struct survey *survey, int who);

/* The first sign of someone after the juncture at hand, in this scene or those it runs on into. */
struct sign survey_next_sign(struct survey *survey, int who);
/* Whether that shows them to be on stage. */
bool survey_needs(struct survey *survey, int who);
bool survey_needs_soon(struct survey *survey, int who);
/* How many speeches begin between here and a sign, its own included. */
int survey_speeches_until(const struct survey *survey, struct sign sign);
int survey_speeches_left(const struct survey *survey);
/* Those who speak the speech that is so many after the next, if it is in this scene. */
struct indexes survey_next_speakers(const struct survey *survey, int skipped);
/* Whether the next few speeches are all by people who do not seem to be on. */
bool survey_company_changes(const struct survey *survey);
/* A crowd, one of a crowd, or someone with next to nothing to say. */
bool survey_is_extra(const struct survey *survey, int who);

/* circle.c: it follows each beat, and is widened for what may take everyone off. */
void circle_admit(struct survey *survey, int who);
void circle_follow(struct survey *survey);
void circle_widen(struct survey *survey);

/* referents.c: sets `people` to those whom a mention picks out. */
void referents_find(struct survey *survey, const struct clause *clause,
                    const struct mention *mention);

/* in_markup.c: what editors encoded comes before the words of a beat, and corrections after. */
void in_markup(struct survey *survey);
/* Last of all. The occasions of this beat are those from `first_occasion` on. */
void in_corrections(struct survey *survey, int first_occasion);
/* in_scenes.c: after the words of a beat. */
void in_scenes(struct survey *survey);
/* in_directions.c, and in_crowds.c for all whom a clause does not pick out. */
void in_directions(struct survey *survey);
void in_crowds(struct survey *survey, const struct clause *clause, int first_occasion);
/* in_leave_takings.c: whether an exit must wait; and before all else in a beat, one that has. */
bool leaves_after_speaking(struct survey *survey, const struct clause *clause, int who);
void in_leave_taking(struct survey *survey);
/* in_silences.c, for those who do not speak a speech, and in_speeches.c for those who do. */
void in_silences(struct survey *survey);
void in_speeches(struct survey *survey);

#endif
