/* Writes who plays whom into a performance's own cast list. */
#ifndef EXEUNT_EDITING_CASTING_H
#define EXEUNT_EDITING_CASTING_H

#include "editing/edit.h"

/* What becomes of one role. */
struct recasting {
    int performance;
    int who;
    const char *actor; /* NULL leaves the role without one */
    bool is_added;     /* beside those who have it already, as for a crowd */
};

void casting_record(struct edit *edit, struct recasting recasting);
/* A <castList> with all the casting of a performance, for a copy of it; or NULL for none. */
const char *casting_copy(struct edit *edit, int performance);

#endif
