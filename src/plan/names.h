/* What the name of a figure says on a plan. */
#ifndef EXEUNT_PLAN_NAMES_H
#define EXEUNT_PLAN_NAMES_H

#include "plan/plan.h"

/* With no signs and no box yet. One who is drawn on a seat needs no word to say so. */
struct name name_for(const struct plan *plan, const struct figure *figure, bool is_on_seat);
/* Adds the signs that hold at the plan's last beat. The other names must have their boxes. */
void name_add_signs(const struct plan *plan, struct name *name);
/* Whether it has a note, on its own row. */
bool name_note_follows(const struct name *name);
/* "kneels"; NULL for standing. */
const char *name_pose_word(enum pose pose);
/* With its mark of evidence and its signs, but not its note. */
int name_width(const struct name *name);
/* Whether the words gave a figure's place so long before a beat that it may well have moved. */
bool figure_place_is_old(const struct play *play, const struct figure *figure, int beat);

/* NULL for someone who is off, or who found no room. */
const struct name *plan_name(const struct plan *plan, int who);
/* A character's name, cut to the plan's width for names. */
const char *plan_short_name(const struct plan *plan, int who);
/* Whether a figure with no place has to say so itself: else the whole plan says it once. */
bool plan_has_places(const struct plan *plan);

#endif
