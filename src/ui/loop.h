/* The event loops. The terminal must be open, and the signals caught. */
#ifndef EXEUNT_UI_LOOP_H
#define EXEUNT_UI_LOOP_H

#include "ui/session.h"
#include "view/charset.h"
#include "view/picker.h"

/* Runs until the user leaves or a signal comes. True when they want another play. */
bool loop_view(struct session *session, struct charset charset);
/* Returns the chosen entry of the catalogue, or NULL. */
const struct catalogue_entry *loop_pick(struct picker *picker, struct charset charset);

#endif
