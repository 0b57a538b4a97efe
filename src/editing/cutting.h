/* Writes the marks at which a performance's cuts start and end. The text itself never changes. */
#ifndef EXEUNT_EDITING_CUTTING_H
#define EXEUNT_EDITING_CUTTING_H

#include "editing/edit.h"
#include "play/stretch.h"

struct cutting {
    int performance;
    struct stretch stretch;
    bool restores; /* else it cuts */
};

/* Cuts that come to touch are joined, and one that is restored in its middle is parted. */
void cutting_record(struct edit *edit, struct cutting cutting);

#endif
