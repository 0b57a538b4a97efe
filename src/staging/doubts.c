/* Keeps the doubts of inference, but for those that an export or a performance has answered. */
#include "play/credit.h"
#include "staging/fold.h"

int doubt_speech_count(const struct play *play, const struct stage_doubt *doubt)
{
    int count = 0;

    for (int i = doubt->first_beat, last = NONE; i < doubt->end_beat; i++) {
        const struct beat *beat = &play->beats.items[i];
        if (beat->kind == BEAT_SPEECH && beat->speech != last) {
            last = beat->speech;
            count++;
        }
    }
    return count;
}

static bool is_answered(const struct fold *fold, int who)
{
    return fold->is_written_out || fold_is_overridden(fold, who) || fold->is_blocked[who];
}

/* No correction can stand in a heading, so the answer to a doubt may come a little after it. */
static bool is_about_to_be_answered(const struct play *play, const struct stage_doubt *doubt)
{
    if (doubt->end_beat == play->beats.count)
        return false;

    const struct beat *end = &play->beats.items[doubt->end_beat];
    for (int m = end->first_move; m < end->first_move + end->move_count; m++)
        if (move_is_correction(&play->moves.items[m]) &&
            indexes_have(play->moves.items[m].who, doubt->who))
            return !doubt_speech_count(play, doubt);
    return false;
}

static void follow_blocking(struct fold *fold)
{
    const struct staging *staging = fold->staging;

    for (int i = staging->beats[fold->beat].first_movement; i < staging->movements.count; i++) {
        const struct movement *movement = &staging->movements.items[i];
        if (movement->type == MOVE_EXIT)
            fold->is_blocked[movement->who] = false;
        else if (fold_is_overridden(fold, movement->who))
            fold->is_blocked[movement->who] = true;
    }
}

static struct stage_doubt *open_doubt_of(const struct fold *fold, int who)
{
    const int latest = fold->latest_doubt[who];
    struct stage_doubt *doubt = latest ? &fold->staging->doubts.items[latest - 1] : NULL;

    return doubt && doubt->end_beat >= fold->beat ? doubt : NULL;
}

/* Returns whether there are any. One that follows straight on from another only prolongs it. */
static bool open_new(struct fold *fold)
{
    struct staging *staging = fold->staging;
    const struct inference *inference = fold->inference;
    const int count_before = staging->doubts.count;

    for (; fold->doubts_passed < inference->doubts.count; fold->doubts_passed++) {
        const struct stage_doubt *doubt = &inference->doubts.items[fold->doubts_passed];
        if (doubt->first_beat > fold->beat)
            break;
        if (doubt->end_beat <= fold->beat || is_answered(fold, doubt->who) ||
            is_about_to_be_answered(fold->play, doubt))
            continue;
        struct stage_doubt *open = open_doubt_of(fold, doubt->who);
        if (open && fold->play->beats.items[open->first_beat].scene >= fold->run) {
            open->end_beat = doubt->end_beat;
            continue;
        }
        ARRAY_ADD(&staging->arena, &staging->doubts, *doubt);
        fold->doubts_stand_until = min_int(fold->doubts_stand_until, doubt->end_beat);
        fold->latest_doubt[doubt->who] = staging->doubts.count;
        ARRAY_ADD(&fold->scratch, &fold->open_doubts, staging->doubts.count - 1);
    }
    return staging->doubts.count > count_before;
}

/* Returns whether there were any. */
static bool close_old(struct fold *fold)
{
    const int count_before = fold->open_doubts.count;

    if (fold->beat < fold->doubts_stand_until && !fold->is_written_out &&
        fold->last_own_claim != fold->point)
        return false;
    fold->open_doubts.count = 0;
    fold->doubts_stand_until = fold->play->beats.count;
    for (int i = 0; i < count_before; i++) {
        const int index = fold->open_doubts.items[i];
        struct stage_doubt *doubt = &fold->staging->doubts.items[index];
        if (is_answered(fold, doubt->who))
            doubt->end_beat = fold->beat;
        if (doubt->end_beat <= fold->beat)
            continue;
        fold->open_doubts.items[fold->open_doubts.count++] = index;
        fold->doubts_stand_until = min_int(fold->doubts_stand_until, doubt->end_beat);
    }
    return fold->open_doubts.count < count_before;
}

void doubts_follow(struct fold *fold)
{
    struct staging *staging = fold->staging;
    struct staged_beat *staged = &staging->beats[fold->beat];

    follow_blocking(fold);

    const bool has_new = open_new(fold);
    if (close_old(fold) || has_new)
        staged->doubts = (struct indexes){arena_copy(&staging->arena, fold->open_doubts.items,
                                                     sizeof(int) * (size_t)fold->open_doubts.count),
                                          fold->open_doubts.count};
    else if (fold->beat)
        staged->doubts = staged[-1].doubts;
}
