/* Finds the place that TEI allows for a move or a note among the lines of a speech or other text.
 */
#ifndef EXEUNT_EDITING_LINES_H
#define EXEUNT_EDITING_LINES_H

#include "editing/edit.h"

/* `line` counts the beat's own, from 0. */
bool lines_have_room(struct edit *edit, int beat, int line);
/* The next beat of the scene that has room before it, and is no heading; or NONE. */
int lines_next_room(struct edit *edit, int beat);
/* Puts markup where it will be read just before the line; without room, sets the edit's error. */
void lines_insert_before(struct edit *edit, int beat, int line, const char *markup);

#endif
