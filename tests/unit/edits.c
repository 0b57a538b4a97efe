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
        book_staging(draft_book(desk->draft), (struct staging_options){.performance = performance});
    const struct slot slot = moment_slot(staging->play, desk->at);
    bool is_there = false;
    for (int i = 0; i < staging->movements.count; i++) {
        const struct movement *each = &staging->movements.items[i];
        is_there |= each->beat >= slot.first && each->beat <= desk->at.beat &&
                    text_equal(staging->play->cast.items[each->who].id, id) &&
                    movement_destination(each).area == area &&
                    (each->type == MOVE_EXIT) == (type == MOVE_EXIT);
    }
    if (!is_there)
        fail_msg("%s is not at %s on line %d", id, area_code(area),
                 staging->play->beats.items[desk->at.beat].span.line);
}

static const struct {
    void (*make)(struct turn *turn);
    int weight;
} kinds[] = {
    {.make = add_performance, .weight = 1}, {.make = rename_performance, .weight = 1},
    {.make = add_place, .weight = 1},       {.make = note, .weight = 4},
    {.make = delete_note, .weight = 1},     {.make = delete_move, .weight = 3},
    {.make = send_somewhere, .weight = 9},  {.make = correct, .weight = 3},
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
