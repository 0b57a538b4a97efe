/*
 * The words and lines of a beat, as points at which something can fall. A word takes in the
 * punctuation around it; in a script without spaces, each character is one. The start of a line
 * always counts as a word, and a direction or a heading has no other.
 */
#ifndef EXEUNT_PLAY_WORD_H
#define EXEUNT_PLAY_WORD_H

#include "play/play.h"

/* The start of the word that holds this point, which may be anywhere. */
struct moment word_at(const struct play *play, struct moment moment);
/* The offset of the next word of the beat, or with `step` -1 of the one before; or NONE. */
int word_next(const struct play *play, struct moment word, int step);
/* The offset just after a word, and before the space that follows it. */
int word_end(const struct play *play, struct moment word);

/* Which of the beat's own lines holds a point, from 0. */
int moment_line(const struct play *play, struct moment moment);
/* The start of one of them; of the beat, if it has no such line. */
struct moment moment_at_line(const struct play *play, int beat, int line);

#endif
