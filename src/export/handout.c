#include "export/handout.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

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

static void want_track(struct handout *handout)
{
    const struct play *play = handout->book->play;
    const char *name = play->cast.items[handout->who].name;
    struct buffer folded = {0};
    bool is_on = false;

    text_fold(&folded, name, strlen(name));
    for (int beat = 0; beat < play->beats.count; beat++) {
        bool moves = false;
        FOR_MOVEMENTS (each, handout->staging, beat, beat) {
            if (each->who != handout->who)
                continue;
            moves = true;
            is_on = each->type != MOVE_EXIT;
            if (is_on && !each->was_on && cue_beat(play, beat) != NONE)
                handout->is_wanted[cue_beat(play, beat)] = true;
        }
        handout->is_wanted[beat] =
            is_on || moves || concerns(play, beat, handout->who, buffer_string(&folded));
    }
    buffer_free(&folded);
}

struct handout handout_new(const struct book *book, struct staging_options options, int who)
{
    const int beat_count = book->play->beats.count;
    struct handout handout = {.book = book,
                              .staging = book_staging(book, options),
                              .who = who,
                              .beat_count = beat_count,
                              .is_wanted = memory_zeroed((size_t)beat_count, sizeof(bool))};

    for (int beat = 0; who == NONE && beat < beat_count; beat++)
        handout.is_wanted[beat] = true;
    if (who != NONE)
        want_track(&handout);
    return handout;
}

void handout_keep_to(struct handout *handout, int beat, const char *act)
{
    const struct play *play = handout->book->play;
    const struct scene *scene = &play->scenes.items[play->beats.items[beat].scene];

    handout->first_beat = scene->first_beat;
    handout->beat_count = scene->beat_count;
    while (++scene < play->scenes.items + play->scenes.count &&
           strncasecmp(scene->ref, act, strlen(act)) == 0 && scene->ref[strlen(act)] == '.')
        handout->beat_count += scene->beat_count;
    for (int i = 0; i < play->beats.count; i++)
        if (i < handout->first_beat || i >= handout->first_beat + handout->beat_count)
            handout->is_wanted[i] = false;
}

void handout_free(struct handout *handout)
{
    free(handout->is_wanted);
    *handout = (struct handout){0};
}
