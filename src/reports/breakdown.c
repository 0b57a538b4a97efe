#include "reports/breakdown.h"

#include <string.h>
#include <unictype.h>

#include "base/text.h"
#include "play/cut.h"

/* Where each character's share is in the newest unit of one kind. */
struct tally {
    struct units *units;
    struct entry {
        int unit; /* counted from 1 */
        int share;
    } * entries;
};

struct breaker {
    struct arena *arena;
    const struct staging *staging;
    struct yardstick yardstick;
    struct tally scenes;
    struct tally french_scenes;
    struct stage stage;
    struct stage last_talk;      /* as it was for the last speech */
    ARRAY(struct share) passers; /* who have come or gone since then */
    bool has_talk;               /* in this scene, so far */
};

static struct unit *newest(const struct tally *tally)
{
    return &tally->units->items[tally->units->count - 1];
}

static void count_share(struct arena *arena, const struct tally *tally, struct share share)
{
    struct unit *unit = newest(tally);
    struct entry *entry = &tally->entries[share.who];

    if (entry->unit != tally->units->count) {
        *entry = (struct entry){tally->units->count, unit->shares.count};
        ARRAY_ADD(arena, &unit->shares, share);
        return;
    }
    struct share *sum = &unit->shares.items[entry->share];
    if (share.is_on && (!sum->is_on || share.basis < sum->basis))
        sum->basis = share.basis;
    sum->lines += share.lines;
    sum->speaks |= share.speaks;
    sum->is_on |= share.is_on;
    sum->is_sure |= share.is_sure;
}

static void add_share(struct breaker *breaker, struct share share)
{
    count_share(breaker->arena, &breaker->scenes, share);
    count_share(breaker->arena, &breaker->french_scenes, share);
}

static struct share presence(const struct breaker *breaker, int who, enum basis basis, int beat)
{
    return (struct share){.who = who,
                          .first_beat = beat,
                          .is_on = true,
                          .is_sure = !staging_doubt(breaker->staging, beat, who),
                          .basis = basis};
}

static void add_company(struct breaker *breaker, int beat)
{
    const struct staging *staging = breaker->staging;
    const struct indexes doubts = staging->beats[beat].doubts;

    for (int i = 0; i < breaker->passers.count; i++)
        add_share(breaker, breaker->passers.items[i]);
    breaker->passers.count = 0;
    for (int i = 0; i < breaker->stage.count; i++)
        add_share(breaker, presence(breaker, breaker->stage.figures[i].who,
                                    breaker->stage.figures[i].basis, beat));
    for (int i = 0; i < doubts.count; i++)
        add_share(breaker, (struct share){.who = staging->doubts.items[doubts.items[i]].who,
                                          .first_beat = beat});
}

static bool company_has_changed(const struct breaker *breaker)
{
    for (int i = 0; i < breaker->stage.count; i++)
        if (!stage_figure(&breaker->last_talk, breaker->stage.figures[i].who))
            return true;
    return breaker->stage.count != breaker->last_talk.count;
}

static void follow_speech(struct breaker *breaker, int beat)
{
    const struct play *play = breaker->staging->play;
    const struct indexes speakers = play_speakers(play, &play->beats.items[beat]);

    if (breaker->has_talk && company_has_changed(breaker))
        ARRAY_ADD(breaker->arena, breaker->french_scenes.units,
                  (struct unit){.scene = play->beats.items[beat].scene,
                                .first_beat = newest(&breaker->french_scenes)->last_beat + 1});
    breaker->has_talk = true;
    newest(&breaker->french_scenes)->last_beat = beat;
    stage_set(&breaker->last_talk, breaker->stage.figures, breaker->stage.count);
    add_company(breaker, beat);
    for (int i = 0; i < speakers.count; i++)
        add_share(breaker, (struct share){.who = speakers.items[i],
                                          .first_beat = beat,
                                          .lines = breaker->yardstick.own_lines[beat],
                                          .speaks = true,
                                          .is_on = !breaker->staging->beats[beat].is_off,
                                          .is_sure = true,
                                          .basis = BASIS_SPEECH});
}

/* Whoever comes and goes between two speeches is needed too, as is one who only leaves. */
static void follow_movements(struct breaker *breaker, int beat)
{
    FOR_MOVEMENTS (each, breaker->staging, beat, beat) {
        const bool counts = each->type == MOVE_EXIT
                                ? each->was_on && each->basis < BASIS_SPEECH && !breaker->has_talk
                                : !each->was_on;
        if (counts && !breaker->staging->beats[beat].is_cut)
            ARRAY_ADD(breaker->arena, &breaker->passers,
                      presence(breaker, each->who, each->basis, beat));
        stage_apply(&breaker->stage, each);
    }
}

/* "1.2a" to "1.2z", then "1.2aa". */
static const char *french_ref(struct arena *arena, const char *scene, int index)
{
    enum { LETTERS = 26 };
    const char *letters = "";
    const char *last = text_previous(scene, scene + strlen(scene));

    for (; index >= 0; index = index / LETTERS - 1)
        letters = arena_printf(arena, "%c%s", 'a' + index % LETTERS, letters);
    return arena_printf(arena, "%s%s%s", scene, uc_is_digit(text_next(&last)) ? "" : "/", letters);
}

static void break_scene(struct breaker *breaker, int index)
{
    const struct staging *staging = breaker->staging;
    const struct scene *scene = &staging->play->scenes.items[index];
    const int end = scene->first_beat + scene->beat_count;
    const struct unit whole = {.ref = scene->ref,
                               .scene = index,
                               .first_beat = scene->first_beat,
                               .last_beat = end - 1,
                               .length =
                                   yardstick_measure(&breaker->yardstick, scene->first_beat, end)};
    struct units *french = breaker->french_scenes.units;
    const int first = french->count;

    ARRAY_ADD(breaker->arena, breaker->scenes.units, whole);
    ARRAY_ADD(breaker->arena, french, whole);
    staging_replay(staging, scene->first_beat - 1, &breaker->stage);
    breaker->has_talk = false;
    for (int beat = scene->first_beat; beat < end; beat++) {
        follow_movements(breaker, beat);
        if (staging->play->beats.items[beat].kind == BEAT_SPEECH && !staging->beats[beat].is_cut)
            follow_speech(breaker, beat);
    }
    if (breaker->has_talk)
        stage_set(&breaker->stage, NULL, 0);
    if (!breaker->has_talk || breaker->passers.count)
        add_company(breaker, end - 1);

    newest(&breaker->french_scenes)->last_beat = end - 1;
    for (int i = first; french->count > first + 1 && i < french->count; i++) {
        struct unit *unit = &french->items[i];
        unit->ref = french_ref(breaker->arena, scene->ref, i - first);
        unit->length =
            yardstick_measure(&breaker->yardstick, unit->first_beat, unit->last_beat + 1);
    }
}

static bool is_played(const struct staging *staging, const struct scene *scene)
{
    for (int beat = scene->first_beat; beat < scene->first_beat + scene->beat_count; beat++)
        if (!staging->beats[beat].is_cut && beat_is_playable(staging->play, beat))
            return true;
    return false;
}

static void keep_to_roles(struct units *units, struct indexes roles)
{
    int kept_units = 0;

    for (int u = 0; u < units->count; u++) {
        struct unit unit = units->items[u];
        int kept = 0;
        for (int i = 0; i < unit.shares.count; i++)
            if (indexes_have(roles, unit.shares.items[i].who))
                unit.shares.items[kept++] = unit.shares.items[i];
        unit.shares.count = kept;
        if (kept)
            units->items[kept_units++] = unit;
    }
    units->count = kept_units;
}

static void add_up(struct arena *arena, struct breakdown *breakdown, const struct play *play)
{
    bool *is_listed = ARENA_NEW(arena, bool, play->cast.count);
    ARRAY(int) company = {0};

    breakdown->lines = ARENA_NEW(arena, int, play->cast.count);
    for (int u = 0; u < breakdown->scenes.count; u++) {
        const struct unit *unit = &breakdown->scenes.items[u];
        breakdown->length.lines += unit->length.lines;
        breakdown->length.words += unit->length.words;
        for (int i = 0; i < unit->shares.count; i++) {
            const struct share *share = &unit->shares.items[i];
            if (!is_listed[share->who])
                ARRAY_ADD(arena, &company, share->who);
            is_listed[share->who] = true;
            breakdown->lines[share->who] += share->lines;
        }
    }
    breakdown->company = (struct indexes){company.items, company.count};
}

struct breakdown breakdown_of(struct arena *arena, const struct order *order)
{
    const struct play *play = order->staging->play;
    struct breakdown breakdown = {0};
    struct breaker breaker = {
        .arena = arena,
        .staging = order->staging,
        .yardstick = yardstick_of(arena, order->staging),
        .scenes = {&breakdown.scenes, ARENA_NEW(arena, struct entry, play->cast.count)},
        .french_scenes = {&breakdown.french_scenes,
                          ARENA_NEW(arena, struct entry, play->cast.count)},
        .stage = stage_new(play),
        .last_talk = stage_new(play),
    };

    for (int i = 0; i < play->scenes.count; i++)
        if (order->scenes[i] && is_played(order->staging, &play->scenes.items[i]))
            break_scene(&breaker, i);
    if (order->line_up.roles.count) {
        keep_to_roles(&breakdown.scenes, order->line_up.roles);
        keep_to_roles(&breakdown.french_scenes, order->line_up.roles);
    }
    add_up(arena, &breakdown, play);
    stage_free(&breaker.stage);
    stage_free(&breaker.last_talk);
    return breakdown;
}

const char *share_sign(struct arena *arena, const struct share *share)
{
    if (share->speaks)
        return arena_printf(arena, share->is_on ? "%d" : "(%d)", max_int(1, share->lines));
    return share->is_sure ? basis_mark(share->basis) : "?";
}

const char *share_in_words(struct arena *arena, const struct share *share)
{
    if (share->speaks)
        return arena_printf(arena, share->is_on ? "%d" : "%d, off stage", max_int(1, share->lines));
    if (!share->is_sure)
        return "doubtful";
    if (basis_is_encoded(share->basis))
        return "silent";
    return share->basis == BASIS_TEXT ? "silent, from text" : "silent, assumed";
}
