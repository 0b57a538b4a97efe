/*
 * A beat's markup in plain words: what each attribute means in TEI and what it did here, and for
 * each inferred move its evidence and the <move> that would encode it. It owns its strings.
 */
#ifndef EXEUNT_TEACHING_EXPLANATION_H
#define EXEUNT_TEACHING_EXPLANATION_H

#include "staging/staging.h"

enum entry_kind {
    ENTRY_ATTRIBUTE,  /* where="L": stage left, the actor's left, on your right */
    ENTRY_REMARK,     /* <move> has no who: Ada, as in its <stage> */
    ENTRY_EVIDENCE,   /* "Enter Ada": read as: Ada enters */
    ENTRY_SUGGESTION, /* to encode it: <move who="#ada" type="entrance"/>; the text is XML */
    ENTRY_UNUSED,     /* an attribute of a move that belongs to other performances */
};

/* Reads as "term: text". Both may hold any of the file's characters. */
struct entry {
    enum entry_kind kind;
    const char *term;
    const char *text;
};

struct explanation {
    struct arena arena;
    ARRAY(struct entry) entries; /* the most useful first; none for a beat of plain text */
};

/* `is_flipped` is the actors' view, in which stage left is on the screen's left. */
struct explanation explanation_of(const struct staging *staging, int beat, bool is_flipped);
void explanation_free(struct explanation *explanation);

#endif
