/* The people of a ground plan in the terminal: their names, and how they speak. */
#ifndef EXEUNT_VIEW_FIGURES_H
#define EXEUNT_VIEW_FIGURES_H

#include "plan/walks.h"
#include "view/labels.h"
#include "view/view.h"

/* Those who stand out: the speakers, or the figure in hand. */
struct indexes figures_prominent(const struct view *view);
/* The names of those on stage, and of those who have just left it. */
void figures_add(const struct view *view, struct labels *labels, const struct walks *walks);
/* Names in brackets, where people and pieces stand on another stage. `set` may be NULL. */
void figures_add_ghosts(const struct view *view, struct labels *labels, const struct stage *other,
                        const struct set *set);
/* To whom the current words are said, that they are an aside, or that they come from off stage. */
void figures_add_speech(const struct view *view, struct labels *labels);

#endif
