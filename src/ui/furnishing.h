/* The commands and clicks that deal with the set. */
#ifndef EXEUNT_UI_FURNISHING_H
#define EXEUNT_UI_FURNISHING_H

#include "ui/session.h"

/* Without arguments it lists the set. */
void furnish_set(struct session *session);
void furnish_strike(struct session *session);
void furnish_place(struct session *session);
/* Says what a piece of the set is; while recording, sends the figure in hand to or through it. */
void furnish_click(struct session *session, int index);

#endif
