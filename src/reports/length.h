/* How long any part of a performance is, in lines and in time. It lives in an arena. */
#ifndef EXEUNT_REPORTS_LENGTH_H
#define EXEUNT_REPORTS_LENGTH_H

#include "staging/staging.h"

enum { WORDS_PER_MINUTE = 140 };

struct length {
    int lines; /* a shared verse line counts once */
    int words;
};

struct yardstick {
    struct length *before; /* for each beat, and for the end: all that is spoken before it */
    int *own_lines;        /* for each beat: what its speakers have to learn */
};

struct yardstick yardstick_of(struct arena *arena, const struct staging *staging);
/* From the start of one beat to the start of another. */
struct length yardstick_measure(const struct yardstick *yardstick, int first, int end);
/* Its lines; or where they are whole paragraphs, the lines of verse that would take as long. */
int length_in_verse(struct length length);
/* "40 s", "12 min" or "2 h 05". */
const char *length_as_time(struct arena *arena, struct length length);
/* "12.5". */
const char *length_in_minutes(struct arena *arena, struct length length);

#endif
