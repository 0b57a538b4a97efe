/* The steps that make a play from nodes, and what they share. tei.c takes them in order. */
#ifndef EXEUNT_TEI_LOADER_H
#define EXEUNT_TEI_LOADER_H

#include "base/map.h"
#include "base/text.h"
#include "play/play.h"
#include "play/pointer.h"
#include "tei/prose.h"
#include "xml/node.h"

/* A <person>, <castItem> or the like, and where it stands. */
struct declaration {
    const struct node *node;
    const struct node *list; /* the outermost list around it */
    int performance;         /* the <performance> around it, among the loader's */
    const char *perf;        /* its @perf, else the nearest around it, else NULL */
};

struct nodes {
    const struct node **items;
    int count;
    int capacity;
};

/* A <div>, a <text> of a group, or the stretch from one milestone to the next. */
struct division {
    const char *type; /* never NULL */
    const char *n;
    const char *heading;
    int parent;
    int speeches_before;
    bool is_milestone;
};

/* An element that starts a line, and how far the words had come at it. */
struct line_sign {
    struct moment at;
    const struct node *node;
};

struct loader {
    struct play *play;
    struct arena scratch; /* the nodes, and all below */
    const char *title_key;

    ARRAY(struct declaration) persons;
    ARRAY(struct declaration) cast_items;
    ARRAY(struct declaration) castings; /* those that only say who plays whom */
    int role_count;
    struct nodes speeches;
    struct nodes directions; /* and moves */
    struct nodes performances;
    struct nodes events;
    struct nodes performed; /* all that have a @perf */
    struct nodes relations;
    struct nodes entries; /* the POINTED_NAMES that have an id */
    struct map entries_by_id;
    struct map speaking_ids;   /* every pointer in a <sp>'s @who */
    struct map acting_ids;     /* in that of a direction or move */
    struct map performed_ids;  /* in a @perf */
    struct map ids_of_several; /* declared as "Multiple speakers" */

    struct map abbreviations; /* by text_key, into `full_labels` */
    ARRAY(const char *) full_labels;
    struct map cast_by_name;      /* by text_key */
    struct map cast_by_last_word; /* of the name of a <person> */
    struct map cast_headings;     /* the headings within cast lists */
    struct map performances_by_id;
    ARRAY(int) productions; /* the performances that are described, and not only named */
    ARRAY(const struct node *) listed_in; /* for each character, the last list that declared it */
    ARRAY(const char *) last_labels;      /* for each character, the prefix of their last speech */
    ARRAY(const char *) spaced_keys;      /* for each character, " ada grey"; see speakers.c */
    int declared_count;

    ARRAY(struct division) divisions;
    ARRAY(struct line_sign) line_signs;
    struct nodes page_breaks;
    int pages_turned;
    struct nodes notes; /* every <note>; NULL once it is placed by its id or target */
    struct map notes_by_id;
    struct map notes_by_target;
    const char *deleted_to; /* the id at which the open <delSpan> ends */
};

/* Steps through the pointers of an attribute, giving the id that each names. */
bool loader_next_pointer(struct loader *loader, const char **cursor, struct slice *id);
/* Whether an id is the one that encoders give to all speeches of several, and so is nobody's. */
bool loader_is_nobody(const struct loader *loader, const char *id);
/* A copy that outlives the nodes. */
struct element loader_keep(struct loader *loader, const struct node *node);

/* survey.c: `shared_header` is that of a corpus, or NULL. */
void survey_take(struct loader *loader, const struct node *shared_header, const struct node *tei);
bool survey_is_too_large(const struct loader *loader);

/* header.c */
void header_read_titles(struct arena *arena, const struct node *tei, const char *path,
                        const char **title, const char **author);
/* Whether these words only repeat the title of the play. */
bool header_is_title(struct loader *loader, const char *words);
const char *header_language(const struct node *tei);
void header_add_place(struct loader *loader, const struct node *place);
void header_add_glosses(struct loader *loader, const struct node *tag_usage);
void header_add_scheme(struct loader *loader, const struct node *prefix_def);

/* performances.c */
void performances_declare(struct loader *loader);
/* The <performance> that a declaration stands in, or NONE. */
int performances_around(const struct loader *loader, const struct declaration *item);
/* `node` is the <role> of a cast item, or the item itself. */
void performances_add_actors(struct loader *loader, const struct declaration *item,
                             const struct node *node, int character, const char *role);
/* Those that a part's @perf, or that of the item or list around it, confines it to. */
struct indexes performances_of_part(struct loader *loader, const struct declaration *item,
                                    const struct node *node);
struct indexes performances_resolve(struct loader *loader, const char *pointers);

/* persons.c */
void persons_declare(struct loader *loader);

/* cast.c */
void cast_declare(struct loader *loader);

/* castings.c */
void castings_read(struct loader *loader);

/* doubles.c */
/* Notes the headings of cast lists, and returns the one over each cast item, or NULL. */
const char **doubles_read_headings(struct loader *loader);
void doubles_index(struct loader *loader);
/* The person whom a cast item repeats under a longer or another name, or NONE. */
int doubles_find_person(struct loader *loader, const struct declaration *item, const char *name);

/* labels.c */
void labels_read(struct loader *loader);
/* The label that one with this text_key abbreviates, or NULL. */
const char *labels_in_full(const struct loader *loader, const char *key);

/* relations.c */
void relations_read(struct loader *loader);

/* speakers.c */
struct indexes speakers_resolve(struct loader *loader, const struct node *node,
                                const char *attribute);
struct indexes speakers_of(struct loader *loader, const struct node *sp, const char *label);

/* names.c */
enum { NAME_IS_AMBIGUOUS = -2 };
/* Without what follows a comma or bracket, and without final punctuation. */
const char *name_trimmed(struct arena *arena, const char *printed);
void name_add(struct loader *loader, int character, const char *name);
/* The character with this name, NONE or NAME_IS_AMBIGUOUS. */
int name_find(struct loader *loader, const char *name);
/* Gives each character the name to be shown by. */
void names_choose(struct loader *loader);

/* body.c: leaves each beat's division in its `scene`, for scenes.c to replace. */
void body_read(struct loader *loader, const struct node *tei);

/* signs.c: the watcher of the body's prose, whose data is the loader. */
void signs_watch(void *data, const struct node *node, enum prose_event event, int offset);
/* Remembers the length of the last text that it met. */
struct settler {
    const struct play *play;
    int measured; /* its beat, counting from 1 */
    int length;
};
/* Moves a point on past white space and the end of its beat; false at the end of the play. */
bool signs_settle(struct settler *settler, struct moment *at);
void signs_place_pages(struct loader *loader);

/* remarks.c: before the body is read, at each of its elements, and after it. */
void remarks_index(struct loader *loader);
void remarks_note(struct loader *loader, const struct node *node, struct moment at);
void remarks_place(struct loader *loader);

/* numbering.c: once the beats have their scenes. */
void numbering_make(struct loader *loader);

/* scenes.c */
void scenes_make(struct loader *loader);

#endif
