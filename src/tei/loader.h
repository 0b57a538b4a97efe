/* The steps that make a play from nodes, and what they share. tei.c takes them in order. */
#ifndef EXEUNT_TEI_LOADER_H
#define EXEUNT_TEI_LOADER_H

#include "base/map.h"
#include "base/text.h"
#include "play/play.h"
#include "xml/node.h"

/* A <person>, <castItem> or the like, and where it stands. */
struct declaration {
    const struct node *node;
    const struct node *list; /* the outermost list around it */
    int performance;         /* the <performance> around it */
};

/* A <div>, a <text> of a group, or the stretch from one milestone to the next. */
struct division {
    const char *type; /* never NULL */
    const char *n;
    const char *heading;
    int parent;
    bool is_milestone;
};

struct loader {
    struct play *play;
    struct arena scratch; /* the nodes, and all below */
    const char *title_key;

    ARRAY(struct declaration) persons;
    ARRAY(struct declaration) cast_items;
    int role_count;
    struct map speaking_ids;      /* every pointer in a <sp>'s @who */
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
};

/* Steps through the pointers of an attribute, giving each from after its '#'. */
bool loader_next_pointer(const char **cursor, struct slice *id);
/* A copy that outlives the nodes. */
struct element loader_keep(struct loader *loader, const struct node *node);

/* header.c */
void header_read_titles(struct arena *arena, const struct node *tei, const char *path,
                        const char **title, const char **author);
/* Whether these words only repeat the title of the play. */
bool header_is_title(struct loader *loader, const char *words);
const char *header_language(const struct node *tei);
void header_add_place(struct loader *loader, const struct node *place);
void header_add_glosses(struct loader *loader, const struct node *tag_usage);

/* performances.c */
void performances_add(struct loader *loader, const struct node *node);
void performances_add_actors(struct loader *loader, const struct declaration *item, int character,
                             const char *role);
struct indexes performances_resolve(struct loader *loader, const char *pointers);

/* cast.c */
void cast_declare(struct loader *loader);

/* doubles.c */
/* Notes the headings of cast lists, and returns the one over each cast item, or NULL. */
const char **doubles_read_headings(struct loader *loader);
void doubles_index(struct loader *loader);
/* The person whom a cast item repeats under a longer or another name, or NONE. */
int doubles_find_person(struct loader *loader, const struct declaration *item, const char *name);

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

/* scenes.c */
void scenes_make(struct loader *loader);

#endif
