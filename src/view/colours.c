#include "view/colours.h"

#include <stdlib.h>

#include "view/grid.h"

struct part {
    int who;
    int size;
};

static int by_size(const void *a, const void *b)
{
    const struct part *first = a;
    const struct part *second = b;

    return first->size != second->size ? second->size - first->size : first->who - second->who;
}

void sort_by_size_of_part(const struct play *play, int *company, int count)
{
    struct part *parts = memory_zeroed((size_t)count + 1, sizeof(*parts));

    for (int i = 0; i < count; i++)
        parts[i] = (struct part){company[i], play->cast.items[company[i]].speech_count};
    qsort(parts, (size_t)count, sizeof(*parts), by_size);
    for (int i = 0; i < count; i++)
        company[i] = parts[i].who;
    free(parts);
}

struct appearances {
    ARRAY(int) scenes; /* in which a character moves */
};

/* How many have each colour. */
struct tally {
    int wearers[CAST_COLOURS];
};

static struct appearances *list_appearances(struct arena *arena, const struct staging *staging)
{
    const struct play *play = staging->play;
    struct appearances *all = ARENA_NEW(arena, struct appearances, play->cast.count);

    for (int i = 0; i < staging->movements.count; i++) {
        const struct movement *movement = &staging->movements.items[i];
        const int scene = play->beats.items[movement->beat].scene;
        struct appearances *own = &all[movement->who];
        const bool is_new = !own->scenes.count || own->scenes.items[own->scenes.count - 1] != scene;
        if (is_new && movement->type != MOVE_EXIT)
            ARRAY_ADD(arena, &own->scenes, scene);
    }
    return all;
}

/* The colour worn least in the character's own scenes, and among those, least in the play. */
static int least_worn(const struct appearances *own, const struct tally *by_scene,
                      const struct tally *in_play)
{
    struct tally met = {{0}};
    int best = 0;

    for (int colour = 0; colour < CAST_COLOURS; colour++) {
        for (int i = 0; i < own->scenes.count; i++)
            met.wearers[colour] += by_scene[own->scenes.items[i]].wearers[colour];
        const int lead = met.wearers[best] - met.wearers[colour];
        if (lead > 0 || (lead == 0 && in_play->wearers[colour] < in_play->wearers[best]))
            best = colour;
    }
    return best;
}

uint8_t *colours_deal(const struct staging *staging)
{
    const struct play *play = staging->play;
    struct arena arena = {0};
    const struct appearances *appearances = list_appearances(&arena, staging);
    struct tally *by_scene = ARENA_NEW(&arena, struct tally, play->scenes.count);
    struct tally in_play = {{0}};
    int *order = ARENA_NEW(&arena, int, play->cast.count);
    uint8_t *colours = memory_zeroed((size_t)play->cast.count + 1, 1);

    for (int who = 0; who < play->cast.count; who++)
        order[who] = who;
    sort_by_size_of_part(play, order, play->cast.count);
    for (int i = 0; i < play->cast.count; i++) {
        const struct appearances *own = &appearances[order[i]];
        const int colour = least_worn(own, by_scene, &in_play);
        for (int k = 0; k < own->scenes.count; k++)
            by_scene[own->scenes.items[k]].wearers[colour]++;
        in_play.wearers[colour]++;
        colours[order[i]] = (uint8_t)(COLOUR_CAST + colour);
    }
    arena_free(&arena);
    return colours;
}
