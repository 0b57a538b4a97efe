/* The actions that record blocking with the marker and the mouse, and what typed ones share. */
#ifndef EXEUNT_UI_RECORDING_H
#define EXEUNT_UI_RECORDING_H

#include "ui/session.h"

void record_toggle(struct session *session);
/* Puts the marker back, or else stops recording. */
void record_back(struct session *session);
void record_pick(struct session *session, int step);
void record_take_up(struct session *session, int who);
/* Takes the arrow that was pressed. */
void record_walk(struct session *session);
void record_waypoint(struct session *session);
void record_commit(struct session *session);
void record_at(struct session *session, enum area area, bool in_wing);
void record_delete(struct session *session);
void record_undo(struct session *session, int step);

/* If none is chosen, it asks for one, and calls `then` once it has it. */
bool record_has_performance(struct session *session, void (*then)(struct session *session));
bool record_add_performance(struct session *session, const char *label, int model);
bool record_move(struct session *session, int who, enum move_type type, const char *where);
/* As record_move, and with a pose or a turn. The performance is the one in view. */
bool record_blocking(struct session *session, struct blocking blocking);
void record_unblock(struct session *session, int who);
/* Says what has been recorded, and on what cue. */
void record_confirm(struct session *session, const char *what, int beat);

#endif
