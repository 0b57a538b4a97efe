/* The rows that frame every page: the title above; the timeline and the keys below. */
#ifndef EXEUNT_VIEW_BARS_H
#define EXEUNT_VIEW_BARS_H

#include "view/view.h"

void title_bar_draw(const struct view *view, struct pane pane);
void timeline_draw(const struct view *view, struct pane pane);
/* The keys of the current mode, or what is being typed. */
void key_bar_draw(const struct view *view, struct pane pane);
/* Covers as many rows at the bottom of the pane as the view's message needs. */
int message_height(const struct view *view);
void message_draw(const struct view *view, struct pane pane);

/* A prompt and the end of what has been typed after it, with a cursor. */
void prompt_draw(struct pane pane, const char *prompt, const char *typed);
/* "p play" with its first word in bold. Returns the column after it. */
int hint_draw(struct pane pane, int x, const char *hint, struct pen pen);

#endif
