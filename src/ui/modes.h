/* The actions that change what is shown, and how. */
#ifndef EXEUNT_UI_MODES_H
#define EXEUNT_UI_MODES_H

#include "ui/session.h"

void mode_play(struct session *session);
void mode_speed(struct session *session, int step);
void mode_flip(struct session *session);
void mode_markup_only(struct session *session);
void mode_markup(struct session *session);
/* Opens a page, or closes it when it is open. */
void mode_page(struct session *session, int page);
void mode_zoom(struct session *session);
void mode_large_stage(struct session *session);
void mode_sort(struct session *session);
/* Closes the innermost thing that is open. */
void mode_back(struct session *session);

void mode_panel(struct session *session, int step);
void mode_focus_section(struct session *session, enum section section);
void mode_set_followed(struct session *session, int who);

void mode_set_performance(struct session *session, int performance);
/* These two take the digit that was pressed. */
void mode_performance(struct session *session);
void mode_rival(struct session *session);
void mode_compare(struct session *session);
void mode_swap(struct session *session);

#endif
