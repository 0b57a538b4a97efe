/* Finds a word of a speech in the file's own text. A failure sets the edit's error. */
#ifndef EXEUNT_EDITING_WORDS_H
#define EXEUNT_EDITING_WORDS_H

#include "editing/edit.h"

/* Where an empty element such as <anchor/> goes, just before a word or just after it. */
bool words_start(struct edit *edit, struct moment word, uint32_t *offset);
bool words_end(struct edit *edit, struct moment word, uint32_t *offset);
/*
 * Puts a move or a direction just before a word. Within an element that may not hold one, such as
 * a name or a sentence, it goes in a <seg> of its own.
 */
void words_insert_before(struct edit *edit, struct moment word, const char *markup);

#endif
