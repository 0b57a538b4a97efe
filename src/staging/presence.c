#include "staging/presence.h"

int scale_column(struct scale scale, int beat)
{
    return (int)((int64_t)(beat - scale.first_beat) * scale.columns / max_int(1, scale.beat_count));
}

int scale_beat(struct scale scale, int column)
{
    const int64_t beats = scale.beat_count;
    const int columns = max_int(1, scale.columns);
    const int64_t first_in_column = (column * beats + columns - 1) / columns;
    const int beat = scale.first_beat + (int)first_in_column;

    return scale_column(scale, beat) > column ? beat - 1 : beat;
}

static struct indexes speakers_of(const struct staging *staging, int index)
{
    const struct beat *beat = &staging->play->beats.items[index];

    return beat->kind == BEAT_SPEECH && !staging->beats[index].is_cut
               ? play_speakers(staging->play, beat)
               : (struct indexes){0};
}

struct roll {
    int *items;
    int count;
    bool *has;
};

static void enrol(struct roll *roll, int who)
{
    if (!roll->has[who])
        roll->items[roll->count++] = who;
    roll->has[who] = true;
}

static struct roll roll_on_stage(struct arena *arena, const struct staging *staging, int beat)
{
    const struct play *play = staging->play;
    struct roll roll = {.items = ARENA_NEW(arena, int, play->cast.count),
                        .has = ARENA_NEW(arena, bool, play->cast.count)};
    struct stage stage = stage_new(play);

    staging_replay(staging, beat, &stage);
    for (int i = 0; i < stage.count; i++)
        enrol(&roll, stage.figures[i].who);
    stage_free(&stage);
    return roll;
}

struct indexes presence_by_need(struct arena *arena, const struct staging *staging, int beat)
{
    const struct play *play = staging->play;
    struct roll roll = roll_on_stage(arena, staging, beat);

    FOR_MOVEMENTS (each, staging, beat, play->beats.count - 1)
        enrol(&roll, each->who);
    for (int who = 0; who < play->cast.count; who++)
        enrol(&roll, who);
    return (struct indexes){roll.items, roll.count};
}

static struct roll roll_of_company(struct arena *arena, const struct staging *staging,
                                   int first_beat, int beat_count)
{
    struct roll roll = roll_on_stage(arena, staging, first_beat);

    for (int beat = first_beat; beat < first_beat + beat_count; beat++) {
        const struct staged_beat *staged = &staging->beats[beat];
        const struct indexes speakers = speakers_of(staging, beat);
        for (int i = 0; i < staged->movement_count; i++) {
            const struct movement *movement = &staging->movements.items[staged->first_movement + i];
            if (movement->type != MOVE_EXIT)
                enrol(&roll, movement->who);
        }
        for (int i = 0; i < speakers.count; i++)
            enrol(&roll, speakers.items[i]);
    }
    return roll;
}

struct indexes presence_company(struct arena *arena, const struct staging *staging, int first_beat,
                                int beat_count)
{
    const struct roll roll = roll_of_company(arena, staging, first_beat, beat_count);

    return (struct indexes){roll.items, roll.count};
}

struct indexes presence_charted(struct arena *arena, const struct staging *staging, int first_beat,
                                int beat_count)
{
    struct roll roll = roll_of_company(arena, staging, first_beat, beat_count);

    for (int i = 0; i < staging->doubts.count; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[i];
        if (doubt->first_beat < first_beat + beat_count && doubt->end_beat > first_beat)
            enrol(&roll, doubt->who);
    }
    return (struct indexes){roll.items, roll.count};
}

struct stay {
    enum presence presence;
    int since;
};

struct chart {
    struct scale scale;
    uint8_t **rows;     /* for each character; NULL for those who are not charted */
    struct stay *stays; /* for each character */
};

static enum presence presence_on(enum basis basis)
{
    if (basis_is_encoded(basis))
        return PRESENCE_ENCODED;
    return basis == BASIS_TEXT ? PRESENCE_READ : PRESENCE_ASSUMED;
}

/* Marks the beats from `first` up to `end`, in one column at the least. */
static void mark(const struct chart *chart, int who, int first, int end, enum presence presence)
{
    const int left = scale_column(chart->scale, first);
    const int right = max_int(left + 1, scale_column(chart->scale, end));
    uint8_t *row = chart->rows[who];

    for (int column = left; row && presence && column < min_int(right, chart->scale.columns);
         column++)
        row[column] = (uint8_t)max_int(row[column], presence);
}

static void chart_beat(const struct chart *chart, const struct staging *staging, int beat)
{
    const struct staged_beat *staged = &staging->beats[beat];
    const struct indexes speakers = speakers_of(staging, beat);

    for (int i = 0; i < staged->movement_count; i++) {
        const struct movement *movement = &staging->movements.items[staged->first_movement + i];
        struct stay *stay = &chart->stays[movement->who];
        const bool leaves = movement->type == MOVE_EXIT;
        if (leaves || presence_on(movement->basis) > stay->presence) {
            mark(chart, movement->who, stay->since, beat, stay->presence);
            *stay = (struct stay){leaves ? PRESENCE_ABSENT : presence_on(movement->basis), beat};
        }
    }
    for (int i = 0; i < speakers.count; i++)
        mark(chart, speakers.items[i], beat, beat + 1, PRESENCE_SPEAKING);
}

uint8_t *presence_chart(struct arena *arena, const struct staging *staging, struct scale scale,
                        struct indexes company)
{
    const struct play *play = staging->play;
    const int end = scale.first_beat + scale.beat_count;
    uint8_t *cells = ARENA_NEW(arena, uint8_t, (size_t)company.count * (size_t)scale.columns);
    const struct chart chart = {scale, ARENA_NEW(arena, uint8_t *, play->cast.count),
                                ARENA_NEW(arena, struct stay, play->cast.count)};
    struct stage stage = stage_new(play);

    staging_replay(staging, scale.first_beat, &stage);
    for (int i = 0; i < stage.count; i++)
        chart.stays[stage.figures[i].who] =
            (struct stay){presence_on(stage.figures[i].basis), scale.first_beat};
    stage_free(&stage);
    for (int i = 0; i < company.count; i++)
        chart.rows[company.items[i]] = cells + (size_t)i * (size_t)scale.columns;

    for (int beat = scale.first_beat; beat < end; beat++)
        chart_beat(&chart, staging, beat);
    for (int who = 0; who < play->cast.count; who++)
        mark(&chart, who, chart.stays[who].since, end, chart.stays[who].presence);
    for (int i = 0; i < staging->doubts.count; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[i];
        if (doubt->first_beat < end && doubt->end_beat > scale.first_beat)
            mark(&chart, doubt->who, max_int(doubt->first_beat, scale.first_beat),
                 min_int(doubt->end_beat, end), PRESENCE_DOUBTFUL);
    }
    return cells;
}
