#include "reports/doubles.h"

#include <stdlib.h>

enum { SEARCH_STEPS = 20 * 1000 * 1000, EASING_ROUNDS = 6 };

/* What counts against giving two roles to one actor, in lines of an actor's load. */
enum {
    COST_OF_NO_TIME = 50000,
    COST_OF_A_LINE_SHORT = 300,
    COST_OF_DOUBT = 20000,
    COST_OF_SEX = 400
};

struct strain {
    int other; /* a vertex */
    int cost;
    int lines; /* for the change */
};

struct strains {
    struct strain *items;
    int count;
    int capacity;
};

struct matcher {
    struct arena *arena;
    const struct order *order;
    const struct play *play;
    struct doubles *doubles;
    struct strains *strains; /* for each vertex */
};

static struct length gap_between(const struct doubles *doubles, const struct appearance *earlier,
                                 const struct appearance *later)
{
    return earlier->end > later->first
               ? (struct length){NONE, 0}
               : yardstick_measure(&doubles->yardstick, earlier->end, later->first);
}

/* Keeps an appearance to the scenes that are ordered; false if nothing is left of it. */
static bool clip(const struct order *order, struct appearance *appearance)
{
    const struct beat *beats = order->staging->play->beats.items;

    while (appearance->first < appearance->end && !order->scenes[beats[appearance->first].scene])
        appearance->first++;
    while (appearance->first < appearance->end && !order->scenes[beats[appearance->end - 1].scene])
        appearance->end--;
    return appearance->first < appearance->end;
}

static int by_first(const void *a, const void *b)
{
    const struct appearance *first = a;
    const struct appearance *second = b;

    return first->first != second->first ? first->first - second->first : first->who - second->who;
}

static void find_roles(const struct matcher *matcher)
{
    const struct play *play = matcher->play;
    struct doubles *doubles = matcher->doubles;
    struct appearances all = appearances_of(matcher->arena, matcher->order->staging, true);
    bool *is_listed = ARENA_NEW(matcher->arena, bool, play->cast.count);
    ARRAY(int) roles = {0};
    ARRAY(int) crowds = {0};

    for (int i = 0; i < all.count; i++)
        if (clip(matcher->order, &all.items[i]))
            ARRAY_ADD(matcher->arena, &doubles->appearances, all.items[i]);
    all = doubles->appearances;
    if (all.count)
        qsort(all.items, (size_t)all.count, sizeof(*all.items), by_first);

    doubles->vertices = ARENA_NEW(matcher->arena, int, play->cast.count);
    for (int who = 0; who < play->cast.count; who++)
        doubles->vertices[who] = NONE;
    for (int i = 0; i < all.count; i++) {
        const int who = all.items[i].who;
        if (!is_listed[who] && play->cast.items[who].is_group) {
            ARRAY_ADD(matcher->arena, &crowds, who);
        } else if (!is_listed[who]) {
            doubles->vertices[who] = roles.count;
            ARRAY_ADD(matcher->arena, &roles, who);
        }
        is_listed[who] = true;
    }
    doubles->roles = (struct indexes){roles.items, roles.count};
    doubles->crowds = (struct indexes){crowds.items, crowds.count};
}

static void add_strain(const struct matcher *matcher, int a, int b, int cost, int lines)
{
    ARRAY_ADD(matcher->arena, &matcher->strains[a], (struct strain){b, cost, lines});
    ARRAY_ADD(matcher->arena, &matcher->strains[b], (struct strain){a, cost, lines});
}

static void compare(const struct matcher *matcher, const struct appearance *earlier,
                    const struct appearance *later)
{
    struct doubles *doubles = matcher->doubles;
    const int a = doubles->vertices[earlier->who];
    const int b = doubles->vertices[later->who];
    const int lines = length_in_verse(gap_between(doubles, earlier, later));

    if (lines < matcher->order->change_lines)
        graph_join(&doubles->meetings, a, b);
    else if (a != b && lines < QUICK_CHANGE_LINES && !graph_joins(&doubles->meetings, a, b))
        add_strain(matcher, a, b,
                   lines ? COST_OF_A_LINE_SHORT * (QUICK_CHANGE_LINES - lines) : COST_OF_NO_TIME,
                   lines);
}

static void note_fullest(const struct matcher *matcher, const struct appearance *const *recent,
                         int count, int beat)
{
    struct doubles *doubles = matcher->doubles;
    int on = 0;

    for (int i = 0; i < count; i++)
        on += recent[i]->end > beat;
    if (on <= doubles->fullest.count)
        return;
    int *vertices = ARENA_NEW(matcher->arena, int, on);
    doubles->fullest = (struct indexes){vertices, on};
    doubles->fullest_beat = beat;
    for (int i = 0; i < count; i++)
        if (recent[i]->end > beat)
            *vertices++ = doubles->vertices[recent[i]->who];
}

/* Each appearance is held against the latest of every other role that is not long over. */
static void find_meetings(const struct matcher *matcher)
{
    const struct doubles *doubles = matcher->doubles;
    const int horizon = max_int(QUICK_CHANGE_LINES, matcher->order->change_lines);
    const struct appearance **recent =
        ARENA_NEW(matcher->arena, const struct appearance *, doubles->roles.count);
    int count = 0;

    for (int i = 0; i < doubles->appearances.count; i++) {
        const struct appearance *each = &doubles->appearances.items[i];
        int kept = 0;
        if (doubles->vertices[each->who] == NONE)
            continue;
        for (int r = 0; r < count; r++) {
            compare(matcher, recent[r], each);
            if (recent[r]->who != each->who &&
                length_in_verse(gap_between(doubles, recent[r], each)) < horizon)
                recent[kept++] = recent[r];
        }
        count = kept;
        recent[count++] = each;
        note_fullest(matcher, recent, count, each->first);
    }
}

static void find_doubts(const struct matcher *matcher)
{
    const struct staging *staging = matcher->order->staging;
    struct doubles *doubles = matcher->doubles;

    for (int d = 0; d < staging->doubts.count; d++) {
        const struct stage_doubt *doubt = &staging->doubts.items[d];
        const int a = doubles->vertices[doubt->who];
        for (int i = 0; a != NONE && i < doubles->appearances.count &&
                        doubles->appearances.items[i].first < doubt->end_beat;
             i++) {
            const struct appearance *other = &doubles->appearances.items[i];
            const int b = doubles->vertices[other->who];
            if (other->end <= doubt->first_beat || b == NONE || b == a ||
                graph_joins(&doubles->meetings, a, b) || graph_joins(&doubles->doubts, a, b))
                continue;
            graph_join(&doubles->doubts, a, b);
            add_strain(matcher, a, b, COST_OF_DOUBT, QUICK_CHANGE_LINES);
        }
    }
}

static struct colouring cast_with_leeway(const struct matcher *matcher, int lines)
{
    const struct doubles *doubles = matcher->doubles;
    struct graph graph = graph_new(matcher->arena, doubles->roles.count);

    for (int v = 0; v < graph.count; v++) {
        for (int i = 0; i < doubles->meetings.neighbours[v].count; i++)
            graph_join(&graph, v, doubles->meetings.neighbours[v].items[i]);
        for (int i = 0; i < matcher->strains[v].count; i++)
            if (matcher->strains[v].items[i].lines < lines)
                graph_join(&graph, v, matcher->strains[v].items[i].other);
    }
    return colouring_of(&graph, doubles->casting.clique, SEARCH_STEPS / 4);
}

/* Takes as much time for the changes as needs no more actors, and notes what more would need. */
static void seek_leeway(const struct matcher *matcher)
{
    static const int steps[] = {1, QUICK_CHANGE_LINES / 3, QUICK_CHANGE_LINES};
    struct doubles *doubles = matcher->doubles;

    for (int i = 0; i < LENGTH(steps); i++) {
        if (steps[i] <= matcher->order->change_lines)
            continue;
        const struct colouring roomier = cast_with_leeway(matcher, steps[i]);
        while (doubles->leeways.count &&
               doubles->leeways.items[doubles->leeways.count - 1].actors >= roomier.count)
            doubles->leeways.count--;
        if (roomier.count == doubles->casting.count)
            doubles->casting.colours = roomier.colours;
        else if (roomier.count > doubles->casting.count)
            ARRAY_ADD(matcher->arena, &doubles->leeways, (struct leeway){steps[i], roomier.count});
    }
}

/* What each actor of the casting has been given so far. */
struct load {
    long lines;
    int roles_by_sex[SEX_FEMALE + 1];
    long cost; /* of the role in hand */
    bool is_barred;
};

static void carry(struct load *load, const struct character *role, int lines, int step)
{
    load->lines += (long)step * (lines + 1);
    load->roles_by_sex[role->sex] += step;
}

static int easiest_actor(const struct matcher *matcher, struct load *loads, int vertex)
{
    const struct doubles *doubles = matcher->doubles;
    const int *actors = doubles->casting.colours;
    const struct neighbours *met = &doubles->meetings.neighbours[vertex];
    const enum sex sex = matcher->play->cast.items[doubles->roles.items[vertex]].sex;
    int best = actors[vertex];

    for (struct load *load = loads; load < loads + doubles->casting.count; load++) {
        const bool mixes = sex && load->roles_by_sex[sex == SEX_MALE ? SEX_FEMALE : SEX_MALE];
        load->cost = load->lines + (mixes ? COST_OF_SEX : 0);
        load->is_barred = false;
    }
    for (int i = 0; i < met->count; i++)
        loads[actors[met->items[i]]].is_barred = true;
    for (int i = 0; i < matcher->strains[vertex].count; i++)
        loads[actors[matcher->strains[vertex].items[i].other]].cost +=
            matcher->strains[vertex].items[i].cost;
    for (int actor = 0; actor < doubles->casting.count; actor++)
        if (!loads[actor].is_barred && loads[actor].cost < loads[best].cost)
            best = actor;
    return best;
}

/* Hands roles on, one at a time, to the actor for whom they are the least trouble. */
static void ease(const struct matcher *matcher, const int *lines)
{
    const struct indexes roles = matcher->doubles->roles;
    const struct character *cast = matcher->play->cast.items;
    int *actors = matcher->doubles->casting.colours;
    struct load *loads = ARENA_NEW(matcher->arena, struct load, matcher->doubles->casting.count);

    for (int v = 0; v < roles.count; v++)
        carry(&loads[actors[v]], &cast[roles.items[v]], lines[roles.items[v]], 1);
    for (int turn = 0; turn < EASING_ROUNDS * roles.count; turn++) {
        const int v = turn % roles.count;
        const int who = roles.items[v];
        carry(&loads[actors[v]], &cast[who], lines[who], -1);
        if (loads[actors[v]].lines)
            actors[v] = easiest_actor(matcher, loads, v);
        carry(&loads[actors[v]], &cast[who], lines[who], 1);
    }
}

struct doubles doubles_of(struct arena *arena, const struct order *order, const int *lines)
{
    struct doubles doubles = {.yardstick = yardstick_of(arena, order->staging)};
    struct matcher matcher = {arena, order, order->staging->play, &doubles, NULL};

    find_roles(&matcher);
    if (doubles.roles.count > MOST_ROLES_TO_DOUBLE)
        return doubles;
    doubles.meetings = graph_new(arena, doubles.roles.count);
    doubles.doubts = graph_new(arena, doubles.roles.count);
    matcher.strains = ARENA_NEW(arena, struct strains, doubles.roles.count);
    find_meetings(&matcher);
    find_doubts(&matcher);
    doubles.casting = colouring_of(&doubles.meetings, doubles.fullest, SEARCH_STEPS);
    seek_leeway(&matcher);
    ease(&matcher, lines);
    return doubles;
}

struct role_changes doubles_changes(struct arena *arena, const struct doubles *doubles,
                                    const struct play *play, struct indexes roles)
{
    bool *is_own = memory_zeroed((size_t)play->cast.count, sizeof(bool));
    const struct appearance *last = NULL;
    struct role_changes changes = {0};

    for (int i = 0; i < roles.count; i++)
        is_own[roles.items[i]] = true;
    for (int i = 0; roles.count > 1 && i < doubles->appearances.count; i++) {
        const struct appearance *each = &doubles->appearances.items[i];
        if (!is_own[each->who])
            continue;
        if (last && last->who != each->who)
            ARRAY_ADD(arena, &changes,
                      (struct role_change){last, each, gap_between(doubles, last, each)});
        if (!last || each->end >= last->end)
            last = each;
    }
    free(is_own);
    return changes;
}
