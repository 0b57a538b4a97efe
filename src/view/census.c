#include "view/census.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "play/moment.h"
#include "staging/abridge.h"
#include "staging/cue.h"

bool filter_is_on(const struct filter *filter)
{
    return filter->followed != NONE || filter->types.length;
}

void filter_toggle_type(struct filter *filter, const char *type)
{
    const char *cursor = buffer_string(&filter->types);
    struct buffer kept = {0};
    struct slice word;

    if (!text_has_word(cursor, type))
        buffer_add_string(&kept, type);
    while (text_next_token(&cursor, " ", &word)) {
        if (!slices_equal(word, (struct slice){type, strlen(type)})) {
            buffer_separate(&kept, " ");
            buffer_add(&kept, word.start, word.length);
        }
    }
    buffer_free(&filter->types);
    filter->types = kept;
}

bool moves_run_on(const struct play *play, int beat)
{
    return beat >= 0 && beat + 1 < play->beats.count && play->beats.items[beat].kind == BEAT_MOVE &&
           play->beats.items[beat + 1].kind == BEAT_MOVE && beats_adjoin(play, beat, beat + 1);
}

static bool is_eventful(const struct staging *staging, int index)
{
    const struct beat *beat = &staging->play->beats.items[index];

    if (staging_skips(staging, index))
        return false;
    if (beat->kind == BEAT_DIRECTION || beat->kind == BEAT_MOVE)
        return play_beat_holds(staging->play, beat, staging->options.performance);
    return staging->beats[index].movement_count > 0;
}

static bool concerns(const struct staging *staging, int index, int who)
{
    const struct play *play = staging->play;
    const struct beat *beat = &play->beats.items[index];

    FOR_MOVEMENTS (movement, staging, index, index)
        if (movement->who == who)
            return true;
    for (int i = 0; i < beat->direction_count; i++)
        if (indexes_have(play->directions.items[beat->first_direction + i].who, who))
            return true;
    return false;
}

static void list_types(const struct staging *staging, int index, struct buffer *types)
{
    const struct play *play = staging->play;
    const struct beat *beat = &play->beats.items[index];

    buffer_clear(types);
    if (beat_is_note(play, index))
        buffer_add_string(types, "note");
    else
        staging_add_types(staging, index, types);
    if (beat->kind == BEAT_MOVE)
        buffer_add_string(types, move_type_name(play->moves.items[beat->first_move].type));
    else if (beat->kind == BEAT_DIRECTION && !types->length)
        buffer_add_string(types, "untyped");
}

/* Counts each type, and says whether the filter keeps any. */
static bool count_types(struct census *census, struct map *by_name, const char *types,
                        const struct filter *filter)
{
    bool is_kept = !filter->types.length;
    struct slice word;

    while (text_next_token(&types, " ", &word)) {
        const char *type = arena_substring(&census->arena, word.start, word.length);
        int *index = map_at(&census->arena, by_name, type);
        if (*index == NONE) {
            *index = census->types.count;
            ARRAY_ADD(&census->arena, &census->types, (struct type_count){type, 0});
        }
        census->types.items[*index].count++;
        is_kept = is_kept || text_has_word(filter->types.data, type);
    }
    return is_kept;
}

static int by_count(const void *a, const void *b)
{
    const struct type_count *first = a;
    const struct type_count *second = b;

    return first->count != second->count ? second->count - first->count
                                         : strcmp(first->type, second->type);
}

struct census census_take(const struct staging *staging, const struct staging *rival,
                          const struct filter *filter)
{
    const struct play *play = staging->play;
    const int who = filter->followed;
    struct census census = {0};
    struct map by_name = {0};
    struct buffer types = {0};
    bool is_due = false;

    for (int beat = 0; beat < play->beats.count; beat++) {
        if (is_eventful(staging, beat) || (rival && is_eventful(rival, beat))) {
            list_types(staging, beat, &types);
            is_due |= count_types(&census, &by_name, buffer_string(&types), filter) &&
                      (who == NONE || concerns(staging, beat, who) ||
                       (rival && concerns(rival, beat, who)));
        }
        if (is_due && !(rival && moves_run_on(play, beat))) {
            ARRAY_ADD(&census.arena, &census.stops, beat);
            is_due = false;
        }
    }
    if (census.types.count)
        qsort(census.types.items, (size_t)census.types.count, sizeof(struct type_count), by_count);
    buffer_free(&types);
    return census;
}

int census_passed(const struct census *census, int beat)
{
    int low = 0;

    for (int high = census->stops.count; low < high;) {
        const int middle = (low + high) / 2;
        if (census->stops.items[middle] <= beat)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int census_next(const struct census *census, int beat, int step)
{
    const int index = step > 0 ? census_passed(census, beat) : census_passed(census, beat - 1) - 1;

    return index >= 0 && index < census->stops.count ? census->stops.items[index] : NONE;
}
