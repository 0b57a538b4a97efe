/* The actions that move about: in the play, in a list, or to what was clicked. */
#ifndef EXEUNT_UI_BROWSING_H
#define EXEUNT_UI_BROWSING_H

#include "ui/session.h"

void browse_stop(struct session *session, int step);
void browse_text(struct session *session, int step);
void browse_line(struct session *session, int step);
void browse_word(struct session *session, int step);
void browse_page(struct session *session, int step);
void browse_scene(struct session *session, int step);
void browse_entrance(struct session *session, int step);
void browse_end(struct session *session, int step);
void browse_difference(struct session *session, int step);
void browse_search(struct session *session);
void browse_match(struct session *session, int step);
void browse_type_command(struct session *session);

void browse_row(struct session *session, int rows);
void browse_topic(struct session *session, int step);
void browse_chart(struct session *session, int step);
void browse_scroll_markup(struct session *session, int step);
/* Chooses the current row of the panel or the page. */
void browse_enter(struct session *session);
/* Does what a pen is aimed at. */
void browse_choose(struct session *session, struct pen pen);

#endif
