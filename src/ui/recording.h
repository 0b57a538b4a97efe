/* The actions that record blocking: with the marker, with the mouse, or typed. */
#ifndef EXEUNT_UI_RECORDING_H
#define EXEUNT_UI_RECORDING_H

#include "ui/session.h"

void record_toggle(struct session *session, int unused);
/* Puts the marker back, or else stops recording. */
void record_back(struct session *session);
void record_pick(struct session *session, int step);
void record_take_up(struct session *session, int who);
/* Takes the arrow that was pressed. */
void record_walk(struct session *session, int unused);
void record_waypoint(struct session *session, int unused);
void record_commit(struct session *session, int unused);
void record_at(struct session *session, enum area area, bool in_wing);
void record_delete(struct session *session, int unused);
void record_undo(struct session *session, int step);

/* These read `session->arguments`. */
void record_typed(struct session *session, int unused);
void record_typed_delete(struct session *session, int unused);
void record_note(struct session *session, int unused);
void record_delete_note(struct session *session, int unused);
void record_performance(struct session *session, int unused);
/* Takes a character's name off the front of the arguments; else says so, and returns NONE. */
int record_take_name(struct session *session);

#endif
