/* Moving through the play. `step` is 1 or -1; false means that there is nowhere to go. */
#ifndef EXEUNT_VIEW_TRAVEL_H
#define EXEUNT_VIEW_TRAVEL_H

#include "play/reference.h"
#include "view/view.h"

/* A scene or an act is entered at its opening. */
void travel_arrive(struct view *view, struct destination destination);
/* In an exercise, goes to where its result shows. */
void travel_to_goal(struct view *view);

bool travel_by_stop(struct view *view, int step);
/* A speech or direction at a time, scrolling through one that is longer than the script pane. */
bool travel_by_text(struct view *view, int step);
bool travel_by_line(struct view *view, int step);
bool travel_by_word(struct view *view, int step);
bool travel_by_page(struct view *view, int step);
bool travel_by_scene(struct view *view, int step);
/* To the next beat at which someone comes on or goes off. */
bool travel_by_entrance(struct view *view, int step);
bool travel_by_difference(struct view *view, int step);
/* To the next match of `view->search`, going round at the ends. */
bool travel_by_match(struct view *view, int step);

#endif
