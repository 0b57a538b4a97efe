/* Makes a paragraph, or a line of verse, another kind of thing. Every word stays. */
#ifndef EXEUNT_EDITING_RETAGGING_H
#define EXEUNT_EDITING_RETAGGING_H

#include "editing/edit.h"
#include "play/moment.h"

enum retag { RETAG_DIRECTION, RETAG_HEADING, RETAG_ACT, RETAG_TEXT, RETAG_SPEECH };

struct retagging {
    enum retag kind;
    int who;          /* speaks it, and the rest of its speech; or NONE */
    const char *name; /* of a new character who does so */
};

/* A new heading starts a scene, or an act; a heading that is none no longer starts one. */
void retagging_apply(struct edit *edit, struct moment at, struct retagging retagging);

#endif
