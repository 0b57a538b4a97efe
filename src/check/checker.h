/* A check in the making: the families of rules, and how they report to findings.c. */
#ifndef EXEUNT_CHECK_CHECKER_H
#define EXEUNT_CHECK_CHECKER_H

#include "check/findings.h"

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

/* pointers.c: what @who, @toWhom, @perf and @where name. */
void check_pointers(struct checker *checker);
/* ids.c: declarations. */
void check_ids(struct checker *checker);
/* The first element with this id, or NULL. */
const struct anchor *anchor_named(const struct play *play, const char *id);
bool anchor_has_xml_id(const struct play *play, const struct anchor *anchor);
/* form.c: types, attributes and content. */
void check_form(struct checker *checker);
/* Reports a direction of the beat that holds moves of the opposite type, and none of its own. */
void check_agreement(struct checker *checker, const struct beat *beat, int index, int performance);
/* continuity.c: who can do what, given where they are. */
void check_continuity(struct checker *checker);

#endif
