/* Marking a stretch of the script, and cutting or restoring it. */
#ifndef EXEUNT_UI_CUTS_H
#define EXEUNT_UI_CUTS_H

#include "ui/session.h"

void cuts_toggle_marking(struct session *session);
/* Takes the marked stretch a whole line on or back. */
void cuts_extend_by_line(struct session *session, int step);
void cuts_toggle_folding(struct session *session);
void cuts_take_marked(struct session *session);
/* These two read `session->arguments`. */
void cuts_cut(struct session *session);
void cuts_restore(struct session *session);

#endif
