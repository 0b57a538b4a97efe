/* A check in the making: the families of rules, and the reports that findings.c makes findings of.
 */
#ifndef EXEUNT_CHECK_CHECKER_H
#define EXEUNT_CHECK_CHECKER_H

#include "check/rules.h"
#include "staging/book.h"

/* A finding before it is folded. */
struct report {
    enum rule rule;
    struct span span;
    const char *wrong;
    const char *remedy;
    ARRAY(int) performances; /* that show it; none when it does not depend on one */
    int order;               /* of arrival, which keeps sorting stable */
    int count;               /* 0 once it is folded into another */
    bool stands_for_rest;    /* of its rule, whatever they say */
};

struct checker {
    struct arena scratch;
    const struct book *book;
    const struct play *play;
    struct rule_switches switches;
    struct indexes performances; /* that the staging being checked stands for */
    ARRAY(struct report) reports;
    struct map reports_by_key;
    ARRAY(const char *) matches; /* the nearest, or NULL, for each bad pointer or place so far */
    struct map matches_by_key;
};

/* The format gives what is wrong; the remedy must last as long as the checker. */
void checker_report(struct checker *checker, enum rule rule, struct span span, const char *remedy,
                    const char *format, ...) PRINTF_LIKE(5, 6);

/* elements.c: their names. */
void elements_check(struct checker *checker);
/* labels.c: @who against <speaker>. */
void labels_check(struct checker *checker);
/* pointers.c: what @who, @toWhom, @perf and @where name. */
void pointers_check(struct checker *checker);
/* ids.c: declarations. */
void ids_check(struct checker *checker);
/* form.c: types, attributes and content. */
void form_check(struct checker *checker);
/* Reports a direction of the beat that holds moves of the opposite type, and none of its own. */
void form_check_agreement(struct checker *checker, const struct beat *beat, int index,
                          int performance);
/* continuity.c: who can do what, given where they are. */
void continuity_check(struct checker *checker);
/* doubling.c: actors with several roles. */
void doubling_check(struct checker *checker);

#endif
