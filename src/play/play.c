#include "play/play.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

struct play *play_new(void)
{
    return memory_zeroed(1, sizeof(struct play));
}

void play_free(struct play *play)
{
    if (!play)
        return;
    for (int i = 0; i < play->sources.count; i++)
        source_free(&play->sources.items[i]);
    arena_free(&play->arena);
    free(play);
}

/* An id that is free in the file, and that XML would accept there. */
static const char *unused_id(struct play *play, const char *name)
{
    const char *stem = text_id(&play->arena, name, "role");
    const char *id = stem;
    for (int n = 2;
         map_get(&play->cast_by_id, id) != NONE || map_get(&play->anchors_by_id, id) != NONE;
         n = n < 9 ? n + 1 : max_int(n + 1, play->cast.count))
        id = arena_printf(&play->arena, "%s-%d", stem, n);
    return id;
}

int play_add_character(struct play *play, struct character character)
{
    if (!character.id)
        character.id = unused_id(play, character.name);
    *map_at(&play->arena, &play->cast_by_id, character.id) = play->cast.count;
    ARRAY_ADD(&play->arena, &play->cast, character);
    return play->cast.count - 1;
}

int play_find_character(const struct play *play, const char *name)
{
    struct arena scratch = {0};
    const char *key = text_key(&scratch, name);
    int found = map_get(&play->cast_by_id, text_without_hash(name));

    for (int i = 0; *key && found == NONE && i < play->cast.count; i++)
        if (text_equal(key, text_key(&scratch, play->cast.items[i].name)))
            found = i;
    arena_free(&scratch);
    return found;
}

int play_find_performance(const struct play *play, const char *name)
{
    for (int i = 0; i < play->performances.count; i++)
        if (text_equal(play->performances.items[i].id, text_without_hash(name)))
            return i;
    for (int i = 0; i < play->performances.count; i++)
        if (strcasecmp(play->performances.items[i].label, name) == 0)
            return i;
    return NONE;
}

bool play_choose_performance(const struct play *play, const char *name, int *performance)
{
    char *end = NULL;
    const long number = strtol(name, &end, 10);

    *performance = play_find_performance(play, name);
    if (*performance == NONE && end > name && !*end && number >= 0 &&
        number <= play->performances.count) {
        *performance = (int)number - 1;
        return true;
    }
    return *performance != NONE || strcasecmp(name, "as-written") == 0 ||
           strcasecmp(name, play_performance_label(play, AS_WRITTEN)) == 0;
}

int play_beat_at(const struct play *play, int source, uint32_t offset)
{
    for (int i = 0; i < play->beats.count; i++) {
        const struct span *span = &play->beats.items[i].span;
        if (span->source == source && span->end > offset)
            return i;
    }
    return play->beats.count - 1;
}

static int beat_of_id(const struct play *play, const char *id)
{
    const int anchor = map_get(&play->anchors_by_id, id);

    if (anchor == NONE)
        return NONE;
    const struct span *span = &play->anchors.items[anchor].span;
    return play_beat_at(play, span->source, span->start);
}

int play_find_beat(const struct play *play, const char *where)
{
    const size_t length = strlen(where);

    if (*where == '#')
        return beat_of_id(play, where + 1);
    if (text_equal(where, "start"))
        return 0;
    if (text_equal(where, "end"))
        return play->beats.count - 1;
    for (int i = 0; i < play->scenes.count; i++) {
        const struct scene *scene = &play->scenes.items[i];
        if (strncasecmp(scene->ref, where, length) == 0 &&
            (scene->ref[length] == '\0' || scene->ref[length] == '.'))
            return scene->first_beat;
    }
    return beat_of_id(play, where);
}

int play_default_performance(const struct play *play)
{
    for (int i = 0; i < play->performances.count; i++)
        if (play->performances.items[i].move_count)
            return i;
    for (int i = 0; i < play->performances.count; i++)
        if (play->performances.items[i].is_rehearsed)
            return i;
    return AS_WRITTEN;
}

bool performance_has_markup(const struct performance *performance)
{
    return performance->move_count || performance->direction_count;
}

const char *play_performance_label(const struct play *play, int performance)
{
    return performance == AS_WRITTEN ? "As written" : play->performances.items[performance].label;
}

struct indexes play_speakers(const struct play *play, const struct beat *beat)
{
    return play_speakers_of(play, beat->speech);
}

struct indexes play_speakers_of(const struct play *play, int speech)
{
    const struct indexes nobody = {0};

    return speech == NONE ? nobody : play->speeches.items[speech].who;
}

bool play_beat_holds(const struct play *play, const struct beat *beat, int performance)
{
    if (beat->kind == BEAT_MOVE)
        return move_holds(&play->moves.items[beat->first_move], performance);
    if (beat->kind != BEAT_DIRECTION)
        return true;
    const struct direction *direction = &play->directions.items[beat->first_direction];
    return !direction->has_perf || indexes_have(direction->performances, performance);
}

bool move_holds(const struct move *move, int performance)
{
    return !move->has_perf || indexes_have(move->performances, performance);
}

bool indexes_have(struct indexes indexes, int index)
{
    for (int i = 0; i < indexes.count; i++)
        if (indexes.items[i] == index)
            return true;
    return false;
}

bool indexes_meet(struct indexes a, struct indexes b)
{
    for (int i = 0; i < a.count; i++)
        if (indexes_have(b, a.items[i]))
            return true;
    return false;
}

const char *move_type_name(enum move_type type)
{
    static const char *const names[] = {"entrance", "exit", "onStage", "onStage"};

    return names[type];
}

const char *beat_kind_name(enum beat_kind kind)
{
    static const char *const names[] = {"direction", "speech", "move", "heading", "text"};

    return names[kind];
}
