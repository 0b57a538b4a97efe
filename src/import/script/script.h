/*
 * Finds the plays in a manuscript, and writes each as TEI. It learns how this script prints a
 * speaker, a direction, a heading and a cast list, and then applies that. No word is lost: what is
 * not understood stays as text.
 */
#ifndef EXEUNT_IMPORT_SCRIPT_SCRIPT_H
#define EXEUNT_IMPORT_SCRIPT_SCRIPT_H

#include "base/error.h"
#include "import/paragraphs.h"

struct script_options {
    const char *lexicons; /* the folder of them; may be NULL */
    const char *lexicon;  /* the path of one to prefer, or NULL */
    const char *language; /* its code, or NULL to go by the words */
};

/* A guess that someone should look at. */
struct doubt {
    int line;         /* the `number` of the printed line */
    const char *page; /* that it is on, or NULL */
    const char *message;
};

struct script_counts {
    int acts;
    int scenes;
    int characters; /* who speak */
    int speeches;
    int directions;
};

struct imported_play {
    const char *title;
    const char *author;   /* or NULL */
    const char *language; /* or NULL */
    const char *tei;      /* a whole file, in UTF-8 */
    size_t tei_length;
    int first_line; /* the `number` of the printed line where its part of the book begins */
    struct script_counts counts;
    ARRAY(struct doubt) doubts; /* in the order of their lines */
};

/* It owns all that it points to, and borrows nothing from the manuscript. */
struct imported_plays {
    struct arena arena;
    ARRAY(struct imported_play) plays;
};

/*
 * Fills zeroed plays, which the caller frees even after a failure. Fails if nobody speaks, or if a
 * lexicon is faulty. `path` is for messages, and names a play that has no title.
 */
bool script_import(struct imported_plays *plays, const struct manuscript *manuscript,
                   const char *path, const struct script_options *options, struct error *error);
void imported_plays_free(struct imported_plays *plays);

#endif
