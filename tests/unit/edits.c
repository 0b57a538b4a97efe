#include "edits.h"

#include <string.h>

#include "base/text.h"
#include "play/word.h"

struct turn {
    struct desk *desk;
    uint64_t *seed;
    int performance; /* an edit that changes another says so here */
    int who;
};

static int below(uint64_t *seed, int limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)limit);
}

/* Words from which an id is hard to make, with a number that keeps them apart. */
static const char *odd_name(const struct turn *turn)
{
    static const char *const words[] = {"Répétition №", "１２月公演 ", "1ª función ", "ልምምድ ",
                                        "<𠮷> & ½"};
    const char *word = words[below(turn->seed, LENGTH(words))];

    return arena_printf(test_arena(), "%s%d", word, below(turn->seed, 1000));
}

static void add_performance(struct turn *turn)
{
    struct desk *desk = turn->desk;

    draft_add_performance(desk->draft, odd_name(turn), turn->performance, &turn->performance,
                          &desk->at, &desk->error);
}

static void rename_performance(struct turn *turn)
{
    struct desk *desk = turn->desk;

    draft_rename_performance(desk->draft, turn->performance, odd_name(turn), &desk->at,
                             &desk->error);
}

static void delete_performance(struct turn *turn)
{
    struct desk *desk = turn->desk;
    int in_view = turn->performance;

    /* One without an id goes by its number, so none before it can go. */
    for (int i = turn->performance + 1; i < play_at(desk)->performances.count; i++)
        if (!play_at(desk)->performances.items[i].has_id)
            return;
    if (play_at(desk)->performances.count > 2)
        draft_delete_performance(desk->draft, turn->performance, &in_view, &desk->at, &desk->error);
    turn->performance = EDITED_ALL;
}

static void add_place(struct turn *turn)
{
    struct desk *desk = turn->desk;

    draft_add_place(desk->draft, turn->performance, odd_name(turn), "UL", &desk->at, &desk->error);
}

static void note(struct turn *turn)
{
    struct desk *desk = turn->desk;

    draft_note(desk->draft, turn->performance, "Exit Ada — “тихо” & 静かに", &desk->at,
               &desk->error);
}

static void delete_note(struct turn *turn)
{
    draft_unnote(turn->desk->draft, turn->performance, &turn->desk->at, &turn->desk->error);
}

static void delete_move(struct turn *turn)
{
    struct desk *desk = turn->desk;

    draft_unblock(desk->draft, turn->performance, turn->who, &desk->at, &desk->error);
}

/* Whoever has been corrected is as was said, at the moment handed back. */
static void correct(struct turn *turn)
{
    struct desk *desk = turn->desk;
    const char *id = arena_string(test_arena(), play_at(desk)->cast.items[turn->who].id);
    const struct book *before = draft_book(desk->draft);
    const bool is_here = below(turn->seed, 2);

    draft_correct(desk->draft,
                  (struct correction){turn->who, is_here ? CORRECTION_HERE : CORRECTION_GONE},
                  turn->performance, &desk->at, &desk->error);
    turn->performance = EDITED_ALL;
    if (draft_book(desk->draft) == before)
        return;
    const struct staging *staging = staging_of(draft_book(desk->draft), NULL);
    struct stage stage = stage_new(staging->play);
    staging_replay(staging, desk->at.beat, &stage);
    const bool is_on = stage_figure(&stage, play_find_character(staging->play, id)) != NULL;
    stage_free(&stage);
    if (is_on != is_here)
        fail_msg("%s is not %s on line %d", id, is_here ? "on" : "off",
                 staging->play->beats.items[desk->at.beat].span.line);
}

/* Whoever has been sent somewhere stands there at the moment handed back. */
static void send_somewhere(struct turn *turn)
{
    struct desk *desk = turn->desk;
    uint64_t *seed = turn->seed;
    const int performance = turn->performance;
    const char *id = arena_string(test_arena(), play_at(desk)->cast.items[turn->who].id);
    const enum move_type type = (enum move_type)below(seed, MOVE_OTHER);
    const enum area area = area_at(below(seed, AREA_ROWS), below(seed, AREA_COLUMNS));

    const struct book *before = draft_book(desk->draft);
    if (!try_block(desk, performance, id, type, area_code(area)) ||
        draft_book(desk->draft) == before)
        return;
    const struct staging *staging =
        book_staging(draft_book(desk->draft), (struct staging_options){.performance = performance})
            ->uncut;
    int first = moment_slot(staging->play, desk->at).first;
    bool is_there = false;
    /* From the mark of a cut between two speeches, the view goes on to the top of the second. */
    while (first && beat_is_loose(staging->play, first - 1))
        first--;
    for (int i = 0; i < staging->movements.count; i++) {
        const struct movement *each = &staging->movements.items[i];
        is_there |= each->beat >= first && each->beat <= desk->at.beat &&
                    text_equal(staging->play->cast.items[each->who].id, id) &&
                    movement_destination(each).area == area &&
                    (each->type == MOVE_EXIT) == (type == MOVE_EXIT);
    }
    if (!is_there)
        fail_msg("%s is not at %s on line %d", id, area_code(area),
                 staging->play->beats.items[desk->at.beat].span.line);
}

static void cast(struct turn *turn)
{
    struct desk *desk = turn->desk;
    const struct recasting recasting = {turn->performance, turn->who,
                                        below(turn->seed, 4) ? odd_name(turn) : NULL,
                                        below(turn->seed, 2)};

    draft_cast(desk->draft, recasting, &desk->at, &desk->error);
}

/* There are few numbers, so that cues are moved too. */
static void cue(struct turn *turn)
{
    struct desk *desk = turn->desk;
    const struct cueing cueing = {turn->performance,
                                  arena_printf(test_arena(), "Свет %d", below(turn->seed, 3)),
                                  below(turn->seed, 2) ? odd_name(turn) : ""};

    if (draft_cue(desk->draft, cueing, &desk->at, &desk->error))
        assert_int_not_equal(cueing_find(play_at(desk), cueing.performance, cueing.label), NONE);
}

static void delete_cue(struct turn *turn)
{
    struct desk *desk = turn->desk;

    draft_uncue(desk->draft, (struct cueing){turn->performance, "", ""}, &desk->at, &desk->error);
}

static bool is_within(struct stretch stretch, struct moment at)
{
    return moments_compare(stretch.start, at) <= 0 && moments_compare(at, stretch.end) < 0;
}

/* A sign for each letter of the play: whether it is cut, or will be once `change` is made. */
static const char *cut_letters(const struct desk *desk, int performance,
                               const struct cutting *change)
{
    const struct play *play = play_at(desk);
    const struct cuts cuts = cuts_of(test_arena(), play, performance);
    struct buffer signs = {0};

    for (int beat = 0; beat < play->beats.count; beat++) {
        const char *text = beat_is_playable(play, beat) ? play->beats.items[beat].text : "";
        for (int i = 0; text[i]; i++) {
            const bool is_cut = change && is_within(change->stretch, (struct moment){beat, i})
                                    ? !change->restores
                                    : cuts_find(cuts, beat) != NULL;
            buffer_add(&signs, is_cut ? "-" : "+", !strchr(" \n", text[i]));
        }
    }
    return buffer_into_arena(&signs, test_arena());
}

static struct stretch stretch_at_random(const struct turn *turn)
{
    const struct play *play = play_at(turn->desk);
    const struct moment at = turn->desk->at;
    const int beat = min_int(at.beat + below(turn->seed, 6), play->beats.count - 1);
    const int offset = below(turn->seed, (int)strlen(play->beats.items[beat].text) + 1);

    switch (below(turn->seed, 6)) {
    case 0:
        return stretch_of_scene(play, play->beats.items[at.beat].scene);
    case 1:
        return stretch_of_speech(play, at);
    case 2:
        return stretch_of_line(play, at);
    default:
        return stretch_between(play, at, (struct moment){beat, offset});
    }
}

/* What is played next finds nobody missing, and nobody on who should have left. */
static void assert_stage_is_right(const struct staging *staging)
{
    const struct play *play = staging->play;
    struct stage cut = stage_new(play);
    struct stage whole = stage_new(play);

    for (int beat = 0; beat < play->beats.count; beat++) {
        FOR_MOVEMENTS (each, staging, beat, beat) {
            assert_int_equal(each->was_on, stage_figure(&cut, each->who) != NULL);
            stage_apply(&cut, each);
        }
        staging_step(staging->uncut, beat, &whole);
        if (staging->beats[beat].is_cut || !beat_is_playable(play, beat))
            continue;
        for (int i = 0; i < cut.count; i++)
            assert_non_null(stage_figure(&whole, cut.figures[i].who));
        for (const struct figure *each = whole.figures; each < whole.figures + whole.count; each++)
            assert_true(stage_figure(&cut, each->who) ||
                        (each->basis == BASIS_SPEECH &&
                         !indexes_have(play_speakers(play, &play->beats.items[beat]), each->who)));
    }
    stage_free(&cut);
    stage_free(&whole);
}

/* Exactly the chosen words change sides. */
static void cut_or_restore(struct turn *turn)
{
    struct desk *desk = turn->desk;
    const struct cutting cutting = {turn->performance, stretch_at_random(turn),
                                    !below(turn->seed, 3)};
    const char *expected = cut_letters(desk, turn->performance, &cutting);
    const int line = play_at(desk)->beats.items[cutting.stretch.start.beat].span.line;

    if (!draft_cut(desk->draft, cutting, &desk->at, &desk->error))
        return;
    if (!text_equal(cut_letters(desk, turn->performance, NULL), expected))
        fail_msg("the wrong words were %s from line %d", cutting.restores ? "restored" : "cut",
                 line);
    assert_stage_is_right(book_staging(draft_book(desk->draft),
                                       (struct staging_options){.performance = turn->performance}));
}

/* A piece of the set at the moment, or now and then the other name. */
static const char *some_piece(const struct turn *turn, const char *other)
{
    const struct book *book = draft_book(turn->desk->draft);
    const struct set *set =
        pieces_at(book_staging(book, (struct staging_options){.performance = turn->performance}),
                  moment_slot(book->play, turn->desk->at));
    const int index = below(turn->seed, set->count + 1);

    return index == set->count
               ? other
               : arena_string(test_arena(), set_title_of(test_arena(), set, set->pieces[index]));
}

static void set_or_strike(struct turn *turn)
{
    struct desk *desk = turn->desk;
    const char *name = some_piece(turn, odd_name(turn));
    const enum area area = below(turn->seed, 3) ? AREA_UR + below(turn->seed, AREA_DL) : AREA_NONE;

    draft_furnish(desk->draft, (struct furnishing){turn->performance, name, area}, &desk->at,
                  &desk->error);
}

static void pose_or_turn(struct turn *turn)
{
    struct desk *desk = turn->desk;
    const int pose = below(turn->seed, POSE_COUNT + 1);
    const char *where = pose == POSE_COUNT || below(turn->seed, 2) ? some_piece(turn, "DC") : "";

    draft_block(desk->draft,
                (struct blocking){turn->performance, turn->who, MOVE_ON_STAGE, where,
                                  pose == POSE_COUNT ? SUBTYPE_FACE : pose_verb((enum pose)pose)},
                &desk->at, &desk->error);
}

static const struct {
    void (*make)(struct turn *turn);
    int weight;
} kinds[] = {
    {.make = cast, .weight = 2},
    {.make = cue, .weight = 2},
    {.make = delete_cue, .weight = 1},
    {.make = cut_or_restore, .weight = 5},
    {.make = add_performance, .weight = 1},
    {.make = rename_performance, .weight = 1},
    {.make = delete_performance, .weight = 1},
    {.make = add_place, .weight = 1},
    {.make = note, .weight = 4},
    {.make = delete_note, .weight = 1},
    {.make = delete_move, .weight = 3},
    {.make = set_or_strike, .weight = 4},
    {.make = pose_or_turn, .weight = 5},
    {.make = send_somewhere, .weight = 9},
    {.make = correct, .weight = 3},
};

static int kind_at_random(uint64_t *seed)
{
    int total = 0;
    int kind = 0;

    for (int i = 0; i < LENGTH(kinds); i++)
        total += kinds[i].weight;
    for (int left = below(seed, total); left >= kinds[kind].weight; kind++)
        left -= kinds[kind].weight;
    return kind;
}

/* The content models are strictest at the edges of a scene, so those get more than their share. */
static int beat_at_random(const struct play *play, uint64_t *seed)
{
    const int beat = below(seed, play->beats.count);
    const struct scene *scene = &play->scenes.items[play->beats.items[beat].scene];
    const int choices[] = {beat, beat, scene->first_beat,
                           scene->first_beat + scene->beat_count - 1};

    return choices[below(seed, LENGTH(choices))];
}

int edit_at_random(struct desk *desk, uint64_t *seed)
{
    const struct play *play = play_at(desk);
    const int count = play->performances.count;
    struct turn turn = {desk, seed, count ? below(seed, count) : AS_WRITTEN, 0};

    turn.who = below(seed, below(seed, 2) ? play->cast.count : min_int(play->cast.count, 3));
    if (below(seed, 3)) {
        desk->at.beat = beat_at_random(play, seed);
        desk->at.offset = below(seed, 1 + (int)strlen(play->beats.items[desk->at.beat].text));
        desk->at = below(seed, 2)
                       ? word_at(play, desk->at)
                       : moment_at_line(play, desk->at.beat, moment_line(play, desk->at));
    }
    (count ? kinds[kind_at_random(seed)].make : add_performance)(&turn);
    return turn.performance;
}
