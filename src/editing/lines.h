/* Finds the place that TEI allows for a move or a note among the lines of a speech or other text.
 */
#ifndef EXEUNT_EDITING_LINES_H
#define EXEUNT_EDITING_LINES_H

#include "editing/edit.h"

/* `offset` is that of a word in the beat's text. */
bool lines_have_room(struct edit *edit, int beat, int offset);
/* The next beat of the scene that has room before it, and is no heading; or NONE. */
int lines_next_room(struct edit *edit, int beat);
/* The last speech or direction of the scene before this beat that has room after it; or NULL. */
const struct span *lines_last_room(struct edit *edit, int beat);
/* Puts markup where it will be read just before the word; without room, sets the edit's error. */
void lines_insert_before(struct edit *edit, int beat, int offset, const char *markup);

#endif
