/* A clause in the making, and the rules that each add something to it. */
#ifndef EXEUNT_READING_SENTENCE_H
#define EXEUNT_READING_SENTENCE_H

#include "reading/reader.h"

enum { LONGEST_ROUTE = 4 };

/* Its mentions are reader->mentions. */
struct clause_draft {
    struct reader *reader;
    struct clause clause;
    bool is_open;
    bool opens_sentence;
    bool follows_full_stop; /* and not a semicolon or a dash */
    bool has_verb;
    bool is_verb_first; /* "Enter Ada, Ben": its list of subjects is still growing */
    bool has_subject;
    bool has_unknown;     /* a word that could be a verb or a noun of its own */
    bool is_leading;      /* its verb takes someone along */
    bool awaits_particle; /* its verb only walks, so far */
    bool is_relative;     /* "who exits" */
    bool is_behind;       /* "after her Ben" */
    bool ends_in_then;    /* "Ben after her" */
    bool ends_in_name;    /* so a name after a comma goes on with the same list */
    enum role list_role;  /* of that list */
    struct place places[LONGEST_ROUTE];
    int place_count;
    bool is_mirrored;
    int placed; /* how many mentions have their places */
};

static inline struct clause *previous_clause(const struct reader *reader)
{
    return reader->clauses.count ? &reader->clauses.items[reader->clauses.count - 1] : NULL;
}

static inline void add_mention(struct reader *reader, struct mention mention)
{
    ARRAY_ADD(&reader->scratch, &reader->mentions, mention);
}

/* roles.c: adds the mention at a word. */
void roles_take_mention(struct clause_draft *draft, const struct phrase *phrase, int index);

/* routes.c */
void routes_take_place(struct clause_draft *draft, const struct phrase *phrase, int index);
void routes_hand_out(struct clause_draft *draft);

/* subjects.c */
void subjects_take_unknown(struct clause_draft *draft, const struct phrase *phrase);
/* Once the clause is complete: supplies a missing subject, and finds those of pronouns. */
void subjects_settle(struct clause_draft *draft);

#endif
