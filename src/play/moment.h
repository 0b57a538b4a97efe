/* A point in the script at which a move can fall, and how to find it again after a change. */
#ifndef EXEUNT_PLAY_MOMENT_H
#define EXEUNT_PLAY_MOMENT_H

#include "play/play.h"

/*
 * The beats that make up one moment: a direction with the lone moves and notes beside it, or
 * those that lead up to a line. It is empty when `first` is past `last`.
 */
struct slot {
    struct moment moment;
    int direction; /* its beat, or NONE */
    int first;
    int last;
    bool closes_scene; /* it is not before the moment, but after the speech that ends the scene */
};

/* A lone <move>, or a direction that holds only in some performances, such as a note. */
bool beat_is_loose(const struct play *play, int beat);
/* False where this beat and the next are best seen as one change of the stage. */
bool beat_ends_moment(const struct play *play, int beat);
/* A <tech type="block">. */
bool beat_is_note(const struct play *play, int beat);
/* Whether the second beat follows the first with nothing between, not even the edge of a speech. */
bool beats_adjoin(const struct play *play, int first, int second);
/* Whether a <move> in one beat can override what the next says, or the other way about. */
bool beats_are_linked(const struct play *play, int first, int second);
/* A heading takes no move: its slot is that of what follows it. */
struct slot moment_slot(const struct play *play, struct moment moment);
/* The first slot after the words of a speech's beat. */
struct slot moment_slot_after(const struct play *play, int beat);

/* The beat whose last line this one goes on with, past nothing but loose beats; or NONE. */
int beat_resumed_by(const struct play *play, int beat);

/* How far a moment is from the start of an earlier beat, in a measure that loose beats leave alone.
 */
int moment_count(const struct play *play, int first_beat, struct moment moment);
/* The way back. Beyond the end of the play, it gives the beat after the last. */
struct moment moment_counted(const struct play *play, int first_beat, int marks);
/* The same moment in a play that differs only in loose beats. */
struct moment moment_after_edit(const struct play *from, struct moment moment,
                                const struct play *to);
/* The likeliest counterpart in a play that may have changed in any way. */
struct moment moment_after_reload(const struct play *from, struct moment moment,
                                  const struct play *to);

#endif
