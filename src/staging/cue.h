/* Movements as the theatre talks of them: the cue for one, the next to come, and (in wording.c)
 * their wording. */
#ifndef EXEUNT_STAGING_CUE_H
#define EXEUNT_STAGING_CUE_H

#include "base/buffer.h"
#include "staging/staging.h"

/* The @subtype of a <move> that is there only to cancel, for one performance, what is written. */
#define SUBTYPE_CUT "cut"

/* The last speech before a beat in its scene that is not cut, or NONE. */
int cue_beat(const struct staging *staging, int beat);
/* Adds the end of such a speech: "…no boat could land in this." */
void cue_add_last_words(struct buffer *out, const struct staging *staging, int cue);
/* Adds how a beat begins: "Ada: You are late, and…", "wet." in mid-speech, "(Exit.)". */
void cue_describe_opening(struct buffer *out, const struct staging *staging, int beat);
/* Adds the cue for a beat: "Ben: …no boat could land in this.", or "start of scene". */
void cue_describe(struct buffer *out, const struct staging *staging, int beat);
/* The first movement after a beat (which may be NONE) that brings a character on, or NULL. */
const struct movement *cue_next_entrance(const struct staging *staging, int who, int beat);

/* Adds what a movement does, without its subject: "enters UL, crosses to C". */
void movement_describe(struct buffer *out, const struct play *play,
                       const struct movement *movement);
/* For several who do the same: "enter UL, cross to C". */
void movement_describe_plural(struct buffer *out, const struct play *play,
                              const struct movement *movement);
/* Whether it only finds someone on stage, as a setting or a list of those present does. */
bool movement_is_discovery(const struct play *play, const struct movement *movement);
/* Whether it comes of such a cancelling <move>, and so changes nothing. */
bool movement_is_cut(const struct play *play, const struct movement *movement);
/* Whether it comes of a reader's correction. */
bool movement_is_correction(const struct play *play, const struct movement *movement);
/* Adds who speaks a speech: "Ada and Ben", or its label when it has no @who. */
void speech_describe_speakers(struct buffer *out, const struct play *play,
                              const struct speech *speech);

#endif
