#include "staging/appearances.h"

#include <stdlib.h>

struct roll_call {
    struct arena *arena;
    struct appearances all;
    int *open; /* for each character, one more than the index of the present one; else 0 */
};

static void follow(struct roll_call *calls, const struct movement *movement, int end)
{
    int *open = &calls->open[movement->who];

    if (movement->type != MOVE_EXIT && !*open) {
        ARRAY_ADD(calls->arena, &calls->all,
                  (struct appearance){movement->who, movement->beat, end, movement, NULL});
        *open = calls->all.count;
    } else if (movement->type == MOVE_EXIT && *open) {
        struct appearance *appearance = &calls->all.items[*open - 1];
        appearance->end = max_int(movement->beat, appearance->first + 1);
        appearance->exit = movement;
        *open = 0;
    }
}

static void add_voices(struct roll_call *calls, const struct staging *staging, int beat)
{
    const struct beat *written = &staging->play->beats.items[beat];
    const struct indexes speakers = play_speakers(staging->play, written);

    for (int i = 0; written->kind == BEAT_SPEECH && i < speakers.count; i++)
        if (!calls->open[speakers.items[i]])
            ARRAY_ADD(calls->arena, &calls->all,
                      (struct appearance){speakers.items[i], beat, beat + 1, NULL, NULL});
}

struct appearances appearances_of(struct arena *arena, const struct staging *staging,
                                  bool counts_voices)
{
    const struct play *play = staging->play;
    struct roll_call calls = {arena, {0}, ARENA_NEW(arena, int, play->cast.count)};

    for (int beat = 0; beat < play->beats.count; beat++) {
        FOR_MOVEMENTS (each, staging, beat, beat)
            follow(&calls, each, play->beats.count);
        if (counts_voices && !staging->beats[beat].is_cut)
            add_voices(&calls, staging, beat);
    }
    return calls.all;
}

struct clashes appearances_clashes(struct arena *arena, const struct play *play,
                                   struct appearances appearances, struct indexes roles)
{
    enum state { OTHER, OWN, REPORTED };
    uint8_t *states = memory_zeroed((size_t)play->cast.count, sizeof(*states));
    const struct appearance *longest = NULL;
    struct clashes clashes = {0};

    for (int i = 0; i < roles.count; i++)
        states[roles.items[i]] = OWN;
    for (int i = 0; i < appearances.count; i++) {
        const struct appearance *each = &appearances.items[i];
        if (states[each->who] == OTHER)
            continue;
        if (longest && longest->end > each->first && longest->who != each->who &&
            states[each->who] != REPORTED) {
            ARRAY_ADD(arena, &clashes, (struct clash){longest, each});
            states[each->who] = REPORTED;
        }
        if (!longest || each->end > longest->end)
            longest = each;
    }
    free(states);
    return clashes;
}
