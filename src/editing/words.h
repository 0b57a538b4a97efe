/* Puts markup among the words of a line, by finding them in the file's own text. A failure sets the
 * edit's error. */
#ifndef EXEUNT_EDITING_WORDS_H
#define EXEUNT_EDITING_WORDS_H

#include "editing/edit.h"

/*
 * Puts a move or a direction just before a word that is not the first of its line. Within an
 * element that may not hold one, such as a name or a sentence, it goes in a <seg> of its own.
 */
void words_insert_before(struct edit *edit, struct moment word, const char *markup);

#endif
