/* Writes the cues of a performance. Each function adds to an edit, or sets its error. */
#ifndef EXEUNT_EDITING_CUEING_H
#define EXEUNT_EDITING_CUEING_H

#include "editing/edit.h"
#include "play/moment.h"

struct cueing {
    int performance;
    const char *label; /* the department, a space and the number: "LX 12" */
    const char *text;  /* may be empty */
};

/* The beat of the performance's own cue with this label, in any case; or NONE. */
int cueing_find(const struct play *play, int performance, const char *label);
/* A cue with the same label moves here, and keeps its words unless others are given. */
void cueing_record(struct edit *edit, struct slot slot, struct cueing cueing);
/* With an empty label, the last cue in the slot. */
void cueing_delete(struct edit *edit, struct slot slot, struct cueing cueing);

#endif
