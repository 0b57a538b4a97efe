/* Who is absent, silent or speaking over a stretch of the play. A chart lives in an arena. */
#ifndef EXEUNT_STAGING_PRESENCE_H
#define EXEUNT_STAGING_PRESENCE_H

#include <stdint.h>

#include "staging/staging.h"

/* From assumed to encoded they are on and silent, on ever better evidence. */
enum presence {
    PRESENCE_ABSENT,
    PRESENCE_ASSUMED,
    PRESENCE_READ,
    PRESENCE_ENCODED,
    PRESENCE_DOUBTFUL, /* on or off */
    PRESENCE_SPEAKING,
};

/* A run of beats, laid over some number of columns. */
struct scale {
    int first_beat;
    int beat_count;
    int columns;
};

/* The first column of a beat; for the beat after the last, `columns`. */
int scale_column(struct scale scale, int beat);
/* The first beat of a column; where beats are wider than columns, the one that covers it. */
int scale_beat(struct scale scale, int column);

/* The whole cast: those on stage after a beat, then the others by how soon they are needed. */
struct indexes presence_by_need(struct arena *arena, const struct staging *staging, int beat);
/* Those who are on stage or speak in these beats, in order of appearance. */
struct indexes presence_company(struct arena *arena, const struct staging *staging, int first_beat,
                                int beat_count);
/* The same, and then those who only may be on. */
struct indexes presence_charted(struct arena *arena, const struct staging *staging, int first_beat,
                                int beat_count);
/* For each of `company`, a row of `scale.columns` values: the most that they do in each column. */
uint8_t *presence_chart(struct arena *arena, const struct staging *staging, struct scale scale,
                        struct indexes company);

#endif
