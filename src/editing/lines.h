/* Finds the place that TEI allows for a move or a note among the lines of a speech or other text.
 */
#ifndef EXEUNT_EDITING_LINES_H
#define EXEUNT_EDITING_LINES_H

#include "editing/edit.h"

/* `line` counts the beat's own, from 0. */
bool lines_have_room(const struct play *play, int beat, int line);
/* Puts markup where it will be read just before the line; without room, sets the edit's error. */
void lines_insert_before(struct edit *edit, int beat, int line, const char *markup);

#endif
