/* The viewer's event loop. The terminal must be open, and the signals caught. */
#ifndef EXEUNT_UI_LOOP_H
#define EXEUNT_UI_LOOP_H

#include "ui/keyboard.h"
#include "ui/session.h"
#include "view/charset.h"

/* Runs until the user leaves or a signal comes. True when they want another play. */
bool loop_view(struct session *session, struct keyboard *keyboard, struct charset charset);

#endif
