/*
 * Findings: the mistakes and oddities in a play's markup. They rest on what is encoded; what
 * exeunt infers can withdraw a finding, but never makes one. A list owns its messages.
 */
#ifndef EXEUNT_CHECK_FINDINGS_H
#define EXEUNT_CHECK_FINDINGS_H

#include "check/rules.h"
#include "staging/book.h"

struct finding {
    enum rule rule;
    struct span span; /* its source and line */
    int column;
    int beat;            /* to jump to: the nearest, for something outside the body */
    int performance;     /* one that shows it; NONE when any will */
    int count;           /* of the places that it stands for: more than 1 when folded */
    const char *message; /* "what is wrong; how to mend it", in the file's own characters */
};

struct findings {
    struct arena arena;
    ARRAY(struct finding) all;  /* in the order of the file */
    int totals[SEVERITY_COUNT]; /* before folding */
};

struct findings findings_of(const struct book *book, struct rule_switches switches);
/* The same with none folded, so that each place has its own. */
struct findings findings_in_full(const struct book *book, struct rule_switches switches);
void findings_free(struct findings *findings);

#endif
