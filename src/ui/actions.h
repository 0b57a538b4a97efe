/* Every key and typed command of the viewer, in one table. */
#ifndef EXEUNT_UI_ACTIONS_H
#define EXEUNT_UI_ACTIONS_H

#include "ui/session.h"

extern const struct user_action actions[];

void actions_run(struct session *session, const struct user_action *action);
/* Runs the first action that has this key in the current mode, if any does. */
void actions_run_key(struct session *session, const char *key);
/* Runs what was typed after ":": a command, or a place to go to. */
void actions_run_line(struct session *session, const char *line);

#endif
