/* Finds a key or a typed command in the session's table of actions, and runs it. */
#ifndef EXEUNT_UI_DISPATCH_H
#define EXEUNT_UI_DISPATCH_H

#include "ui/session.h"

void dispatch_action(struct session *session, const struct user_action *action);
/* In any mode. */
bool dispatch_has_key(const struct user_action *actions, const char *key);
/* Runs the first action that has this key in the current mode, if any does. */
void dispatch_key(struct session *session, const char *key);
/* Runs what was typed after ":". False if its first word is no command. */
bool dispatch_line(struct session *session, const char *line);

#endif
