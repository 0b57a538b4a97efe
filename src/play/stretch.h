/* Some of a play's text, from one word to another. */
#ifndef EXEUNT_PLAY_STRETCH_H
#define EXEUNT_PLAY_STRETCH_H

#include "base/error.h"
#include "play/play.h"

struct stretch {
    struct moment start;
    struct moment end; /* the first word that is not in it; or the start of the next beat */
};

struct stretch stretch_of_beats(int first, int last);
/* From one word through another, in either order. */
struct stretch stretch_between(const struct play *play, struct moment a, struct moment b);
/* The speech that a moment is in or leads up to; outside any, its direction or paragraph. */
struct stretch stretch_of_speech(const struct play *play, struct moment moment);
struct stretch stretch_of_scene(const struct play *play, int scene);
/* The numbered line that a moment is in; or its direction. */
struct stretch stretch_of_line(const struct play *play, struct moment moment);
/* "1.2.10-25", "1.2.10-1.3.4", "2.3" or "p34"; "10-25" are lines of the given scene. */
bool stretch_parse(const struct play *play, const char *text, int scene, struct stretch *stretch,
                   struct error *error);

int stretch_last_beat(struct stretch stretch);
/* "1.2.10–25" or "1.2.10–1.3.4"; for a whole scene, "1.2". */
const char *stretch_reference(struct arena *arena, const struct play *play, struct stretch stretch);
/* Adds "1.2.10–25 (16 lines)", "part of 1.2.10" or "the direction at 1.2.10". */
void stretch_describe(struct buffer *out, const struct play *play, struct stretch stretch);

#endif
