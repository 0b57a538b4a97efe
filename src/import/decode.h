/* Turns a text file into UTF-8, be its encoding marked, declared or left to be guessed. */
#ifndef EXEUNT_IMPORT_DECODE_H
#define EXEUNT_IMPORT_DECODE_H

#include "base/text.h"

/*
 * Fills an empty buffer with the text, each line ended by a newline alone. Returns false for bytes
 * that are no text. `guess` is set, in the arena, to an encoding that was only guessed.
 */
bool decode_text(struct arena *arena, struct slice bytes, struct buffer *text, const char **guess);

#endif
