/* Writes <move> elements, and changes those that the file has. */
#ifndef EXEUNT_EDITING_MOVES_H
#define EXEUNT_EDITING_MOVES_H

#include "editing/edit.h"

/* What a <move> is to say of one character. */
struct step {
    enum move_type type;
    struct route route;
    int toward;          /* or NONE */
    const char *subtype; /* or NULL */
};

/* `resp` and `cert` are NULL for the user's own moves; AS_WRITTEN gives no @perf. */
struct attribution {
    int who;
    int performance;
    const char *resp;
    const char *cert;
    const char *piece; /* the id of the piece that a guess goes to, which no <place> need declare */
};

/* The namespace prefix for new elements at a beat. */
const char *moves_prefix_at(struct edit *edit, int beat);
const char *moves_markup(struct edit *edit, int beat, struct step step, struct attribution by);
/* Changes only the attributes that must change. */
void moves_rewrite(struct edit *edit, const struct move *move, struct step step);
/* Whether it names another character or performance as well. */
bool move_is_shared(const struct move *move);
/* Takes one character in one performance out of a move; for all others it holds as before. */
void moves_withdraw(struct edit *edit, const struct move *move, int who, int performance);

/* For any element that has a @perf. Without its last performance the element is removed. */
void perf_add(struct edit *edit, const struct element *element, const char *pointer);
void perf_remove(struct edit *edit, const struct element *element, int performance);

#endif
