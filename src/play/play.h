/*
 * The document model: a play as its file gives it, before anything is inferred.
 * Everything lives in the play's arena, and things refer to each other by index, or NONE.
 */
#ifndef EXEUNT_PLAY_PLAY_H
#define EXEUNT_PLAY_PLAY_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"
#include "base/map.h"
#include "play/place.h"
#include "play/print.h"
#include "play/source.h"

/* Characters or performances, by index. */
struct indexes {
    const int *items;
    int count;
};

enum sex { SEX_UNKNOWN, SEX_MALE, SEX_FEMALE };

enum character_origin {
    CHARACTER_DECLARED, /* by <person>, <personGrp>, <castItem> or <role> */
    CHARACTER_POINTER,  /* only by a @who that points to nothing */
    CHARACTER_SPEAKER,  /* only by a <speaker> */
    CHARACTER_WALK_ON,  /* only by the words of a direction; added by the reading */
};

struct character {
    const char *id;            /* the one its speeches use; made from the name if it has none */
    const char *name;          /* for display */
    ARRAY(const char *) names; /* every form in the file: declarations and speech prefixes */
    const char *description;   /* <roleDesc> and the like, or NULL */
    enum sex sex;
    enum character_origin origin;
    bool is_group;
    bool has_id; /* `id` stands in the file, so @who can point to it */
    int group;   /* the group that it is a member of */
    int speech_count;
    struct indexes performances; /* the only ones whose cast lists have it; if none, all have */
    struct span declaration;     /* of the element that declares it, or that first mentions it */
};

/* A <relation> among characters: either `active` to `passive`, or among all of `mutual`. */
struct relation {
    const char *name; /* as the file has it: "parent_of", "spouses" */
    struct indexes active;
    struct indexes passive;
    struct indexes mutual;
};

struct casting {
    int character; /* may be NONE */
    const char *role;
    const char *actor;
    struct span span; /* of the <actor> */
    bool is_own;      /* a bare name, for this role in this performance alone */
    bool is_recorded; /* by the program: see play/troupe.h */
};

/* A <performance>, or an <event> that a @perf points to. */
struct performance {
    const char *id; /* "perf-N" when it has none */
    bool has_id;
    const char *label;
    const char *date;  /* or NULL */
    const char *venue; /* or NULL */
    ARRAY(struct casting) cast;
    int move_count;      /* of the <move> elements that name it */
    int direction_count; /* likewise */
    bool is_rehearsed;   /* casting, a cut or a numbered cue has been recorded for it */
    struct element element;
};

enum move_type { MOVE_ENTRANCE, MOVE_EXIT, MOVE_ON_STAGE, MOVE_OTHER };

/* A <move>, with what it inherits from its direction or speech filled in. */
struct move {
    enum move_type type;
    struct indexes who;
    struct indexes to_whom;
    struct route route;
    bool has_perf; /* if not, it holds in every performance */
    struct indexes performances;
    bool has_content; /* which TEI forbids */
    int beat;
    int direction; /* the innermost one around it */
    struct element element;
};

/* A <stage>, <tech>, <sound>, <view>, <camera> or <caption>; a <set> or <castList> in a scene. */
struct direction {
    const char *types; /* @type, with spaces between the values; "" when it has none */
    struct indexes who;
    struct indexes to_whom;
    bool has_perf; /* its own, or that of a direction around it */
    struct indexes performances;
    int parent;     /* the direction that it nests in */
    int text_start; /* its own stretch of the beat's text */
    int text_end;
    int quote_start; /* and the part of that which somebody says; empty if none */
    int quote_end;
    struct element element;
};

/* An <sp>. Directions inside it cut it into several beats. */
struct speech {
    const char *label; /* the <speaker> as printed; "" when it has none */
    struct indexes who;
    int first_beat; /* which may be a direction */
    bool has_words;
    struct element element;
};

/* A verse line or a paragraph of a beat, or the part of one that follows a direction. */
struct line {
    int text_start;
    uint32_t offset; /* in the beat's source, where markup that precedes the line can go */
    bool is_verse;
    bool resumes; /* it is such a part */
};

enum beat_kind { BEAT_DIRECTION, BEAT_SPEECH, BEAT_MOVE, BEAT_HEADING, BEAT_TEXT };

/* One step of the play. */
struct beat {
    enum beat_kind kind;
    int scene;
    const char *id;                       /* of its <stage>, <sp>, <move> or <head>, or NULL */
    const char *text;                     /* white space normalised; verse lines end in a newline */
    struct span span;                     /* for part of a speech, the stretch between two cuts */
    int speech;                           /* that it is part of, or stands inside */
    int first_line, line_count;           /* speech and text */
    int first_direction, direction_count; /* the outermost comes first */
    int first_move, move_count;
};

struct scene {
    const char *ref;       /* "2.3", "prologue"; unique */
    const char *title;     /* its heading, else "Scene 3" */
    const char *act_title; /* of the division around it; NULL at the top level */
    bool opens_act;        /* the first scene of its act */
    int first_beat;
    int beat_count;
};

/* An element that has an id. */
struct anchor {
    const char *id;
    const char *element;
    struct span span;
};

/* What a <prefixDef> puts around the rest of a pointer such as "psn:ada", to make an id. */
struct scheme {
    const char *before;
    const char *after;
};

enum flaw_kind {
    FLAW_REPEATED_ID,    /* `detail` is the id */
    FLAW_UNKNOWN_ENTITY, /* `detail` is its name */
    FLAW_DANGLING_PERF,  /* in a cast list; `detail` is the pointer */
    FLAW_ENCODING,       /* `detail` is a whole message */
};

/* Something wrong with the file that did not stop it from opening. */
struct flaw {
    enum flaw_kind kind;
    const char *detail;
    struct span span;
};

/* The script that a play's TEI was made from. The play's first source has the script's path. */
struct origin {
    const char *format; /* static: "Word"; NULL when the file is TEI itself */
    int number;         /* of the play in a book of several, from 1; else 0 */
    int doubt_count;    /* of its lines */
    uint64_t digest;    /* of the script's bytes */
};

struct play {
    struct arena arena;
    ARRAY(struct source) sources;
    struct origin script;
    const char *title;
    const char *author;   /* or NULL */
    const char *language; /* xml:lang, or NULL */
    const char *setting;  /* the words of its first <set>, or NULL */
    struct span root;     /* its <TEI>; all of a fragment */
    ARRAY(struct character) cast;
    struct map cast_by_id; /* every id and pointer that stands for a character */
    ARRAY(struct relation) relations;
    ARRAY(struct performance) performances;
    struct landmarks landmarks;
    ARRAY(struct scene) scenes;
    ARRAY(struct beat) beats;
    ARRAY(struct speech) speeches;
    ARRAY(struct line) lines;
    ARRAY(struct word_run) runs;
    ARRAY(struct numbered_line) numbered_lines;
    ARRAY(struct printed_page) pages;
    ARRAY(struct editors_remark) remarks;
    ARRAY(struct direction) directions;
    ARRAY(struct move) moves;
    ARRAY(struct anchor) anchors;
    struct map anchors_by_id;
    struct map spaced_ids; /* ids with a space in them, which TEI forbids */
    ARRAY(struct scheme) schemes;
    struct map schemes_by_prefix;
    ARRAY(struct flaw) flaws;
};

/* The performance that has no moves of its own. */
enum { AS_WRITTEN = NONE };

struct play *play_new(void);
void play_free(struct play *play);

/* Adds a character. A NULL id is made from the name, and made unique. Returns its index. */
int play_add_character(struct play *play, struct character character);

/* By id, with or without '#', else by name in any case; or NONE. */
int play_find_character(const struct play *play, const char *name);
/* By id, with or without '#', else by label in any case; or NONE. */
int play_find_performance(const struct play *play, const char *name);
/* The same, or by its number from 1; "0" and "as-written" are AS_WRITTEN. False for no such. */
bool play_choose_performance(const struct play *play, const char *name, int *performance);
/* The beat at "2.3" (a scene), "2" (an act), "#id", "start" or "end"; or NONE. */
int play_find_beat(const struct play *play, const char *where);
/* The first beat that ends after this point of a source, else the last. */
int play_beat_at(const struct play *play, int source, uint32_t offset);

/* The first performance with moves of its own, else that is rehearsed, else AS_WRITTEN. */
int play_default_performance(const struct play *play);
/* Whether any move or direction is its own, so that it may differ from the play as written. */
bool performance_has_markup(const struct performance *performance);
const char *play_performance_label(const struct play *play, int performance);

/* Those who speak a beat, or in whose speech it stands. */
struct indexes play_speakers(const struct play *play, const struct beat *beat);
/* Those who speak a speech, which may be NONE. */
struct indexes play_speakers_of(const struct play *play, int speech);
/* False for a <move> or a direction that belongs only to other performances. */
bool play_beat_holds(const struct play *play, const struct beat *beat, int performance);
bool move_holds(const struct move *move, int performance);
bool indexes_have(struct indexes indexes, int index);
bool indexes_meet(struct indexes a, struct indexes b);

/* As the JSON spells them. */
const char *move_type_name(enum move_type type);
const char *beat_kind_name(enum beat_kind kind);

#endif
