#include "export/handout.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "play/moment.h"
#include "staging/cue.h"

/* Apart from being on stage. */
static bool concerns(const struct play *play, int beat, int who, const char *folded_name)
{
    const struct beat *written = &play->beats.items[beat];

    return indexes_have(play_speakers(play, written), who) ||
           (beat_is_note(play, beat) && text_find(written->text, folded_name, NULL));
}

static void want_track(struct handout *handout, int who)
{
    const struct play *play = handout->book->play;
    const char *name = play->cast.items[who].name;
    struct buffer folded = {0};
    bool is_on = false;

    text_fold(&folded, name, strlen(name));
    for (int beat = 0; beat < play->beats.count; beat++) {
        bool moves = false;
        FOR_MOVEMENTS (each, handout->staging, beat, beat) {
            if (each->who != who)
                continue;
            moves = true;
            is_on = each->type != MOVE_EXIT;
            if (is_on && !each->was_on && cue_beat(handout->staging, beat) != NONE)
                handout->is_wanted[cue_beat(handout->staging, beat)] = true;
        }
        handout->is_wanted[beat] |=
            is_on || moves || concerns(play, beat, who, buffer_string(&folded));
    }
    buffer_free(&folded);
}

struct handout handout_new(const struct book *book, struct staging_options options,
                           struct line_up line_up)
{
    const int beat_count = book->play->beats.count;
    struct handout handout = {.book = book,
                              .staging = book_staging(book, options),
                              .line_up = line_up,
                              .beat_count = beat_count,
                              .is_wanted = memory_zeroed((size_t)beat_count, sizeof(bool))};

    for (int beat = 0; !line_up.roles.count && beat < beat_count; beat++)
        handout.is_wanted[beat] = true;
    for (int i = 0; i < line_up.roles.count; i++)
        want_track(&handout, line_up.roles.items[i]);
    return handout;
}

void handout_keep_to(struct handout *handout, const bool *scenes)
{
    const struct play *play = handout->book->play;
    int first = NONE;
    int last = 0;

    handout->scenes = scenes;
    for (int beat = 0; beat < play->beats.count; beat++) {
        if (handout_covers(handout, beat)) {
            first = first == NONE ? beat : first;
            last = beat;
        } else {
            handout->is_wanted[beat] = false;
        }
    }
    handout->first_beat = first;
    handout->beat_count = last + 1 - first;
}

bool handout_covers(const struct handout *handout, int beat)
{
    return !handout->scenes || handout->scenes[handout->book->play->beats.items[beat].scene];
}

void handout_free(struct handout *handout)
{
    free(handout->is_wanted);
    *handout = (struct handout){0};
}
