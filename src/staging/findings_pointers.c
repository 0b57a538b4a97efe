/* The rules for what @who, @toWhom, @perf and @where name, and the search for what was meant. */
#include <string.h>

#include "base/text.h"
#include "staging/findings_rules.h"

/* A file with more bad pointers than this has a greater fault than their spelling. */
enum { MOST_SEARCHES = 100, LONGEST_COMPARED = 64 };

static const char people[] = "person personGrp persona role castItem castGroup listPerson org";

enum { WHO, TO_WHOM, PERF };

static const struct pointer_kind {
    const char *attribute;
    const char *targets;
    const char *wanted;
    const char *remedy;
} kinds[] = {
    [WHO] = {"who", people, "a character", "give a <role> or <person> that xml:id"},
    [TO_WHOM] = {"toWhom", people, "a character", "give a <role> or <person> that xml:id"},
    [PERF] = {"perf", "performance", "a <performance>", "give a <performance> that xml:id"},
};

/* Edits that turn one folded word into the other; swapping two neighbours is one. */
static int distance(const char *a, const char *b)
{
    const int width = (int)strnlen(a, LONGEST_COMPARED);
    const int height = (int)strnlen(b, LONGEST_COMPARED);
    int rows[3][LONGEST_COMPARED + 1] = {{0}};

    for (int y = 0; y <= height; y++) {
        int *row = rows[y % 3];
        const int *above = rows[(y + 2) % 3];
        row[0] = y;
        for (int x = 1; x <= width; x++) {
            row[x] = y ? min_int(min_int(above[x], row[x - 1]) + 1,
                                 above[x - 1] + (a[x - 1] != b[y - 1]))
                       : x;
            if (x > 1 && y > 1 && a[x - 1] == b[y - 2] && a[x - 2] == b[y - 1])
                row[x] = min_int(row[x], rows[(y + 1) % 3][x - 2] + 1);
        }
    }
    return rows[height % 3][width];
}

struct search {
    struct buffer wanted;
    struct buffer candidate;
    const char *best;
    int distance;
};

/* A match may differ in up to half of its letters. */
static struct search search_for(const char *word)
{
    struct search search = {0};

    text_fold(&search.wanted, word, strlen(word));
    search.distance = (int)(search.wanted.length + 1) / 2 + 1;
    return search;
}

static void consider(struct search *search, const char *spelling, const char *answer)
{
    buffer_clear(&search->candidate);
    text_fold(&search->candidate, spelling, strlen(spelling));

    const int found = distance(buffer_string(&search->wanted), buffer_string(&search->candidate));
    if (found < search->distance) {
        search->distance = found;
        search->best = answer;
    }
}

static const char *search_end(struct search *search)
{
    buffer_free(&search->wanted);
    buffer_free(&search->candidate);
    return search->best;
}

/* Someone who wrote a character's name for its id meant that character, too. */
static const char *nearest_id(const struct play *play, const char *id, const char *targets)
{
    struct search search = search_for(id);
    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        if (!text_has_word(targets, anchor->element))
            continue;
        const int who = map_get(&play->cast_by_id, anchor->id);
        consider(&search, anchor->id, anchor->id);
        if (who != NONE)
            consider(&search, play->cast.items[who].name, anchor->id);
    }
    return search_end(&search);
}

static const char *nearest_place(const struct landmarks *landmarks, const char *written)
{
    struct search search = search_for(written + (*written == '#'));
    for (int i = 0; i < landmarks->all.count; i++) {
        const char *known = landmarks->all.items[i]->written;
        if (landmarks->all.items[i]->origin != LANDMARK_UNDOCUMENTED)
            consider(&search, known + (*known == '#'), known);
    }
    search.distance = min_int(search.distance, 2);
    for (enum area area = AREA_UR; area <= AREA_BELOW; area++)
        consider(&search, area_code(area), area_code(area));
    return search_end(&search);
}

/* Among the ids of these elements, or without any among the places. Each is searched for once. */
static const char *nearest_match(struct checker *checker, const char *word, const char *targets)
{
    const struct play *play = checker->play;
    struct arena *arena = &checker->scratch;
    int *index = map_at(arena, &checker->matches_by_key,
                        arena_printf(arena, "%s %s", word, targets ? targets : ""));

    if (*index == NONE && checker->matches.count < MOST_SEARCHES) {
        *index = checker->matches.count;
        ARRAY_ADD(arena, &checker->matches,
                  targets ? nearest_id(play, word, targets)
                          : nearest_place(&play->landmarks, word));
    }
    return *index == NONE ? NULL : checker->matches.items[*index];
}

/* We open no other file, so we cannot say that such a pointer is wrong. */
static bool points_outside(const char *pointer)
{
    return *pointer != '#' && strpbrk(pointer, "#/:");
}

/* TEI P4 has a plain id, and pointers without a '#'. */
static bool has_xml_id(const struct play *play, const struct anchor *anchor)
{
    const char *text = play->sources.items[anchor->span.source].text;

    for (uint32_t i = anchor->span.start; i < anchor->span.end && text[i] != '>'; i++)
        if (text_starts_with(text + i, "xml:id"))
            return true;
    return false;
}

static void check_pointer(struct checker *checker, const struct pointer_kind *kind,
                          const char *pointer, struct span span)
{
    const struct play *play = checker->play;
    const char *id = pointer + (*pointer == '#');
    const int index = map_get(&play->anchors_by_id, id);
    const struct anchor *target = index == NONE ? NULL : &play->anchors.items[index];

    if (index != NONE && text_has_word(kind->targets, target->element)) {
        if (id == pointer && has_xml_id(play, target))
            checker_report(checker, RULE_MISSING_HASH, span,
                           arena_printf(&checker->scratch, "write \"#%s\"", id),
                           "@%s lacks the # that makes it point into this file", kind->attribute);
        return;
    }
    const char *nearest = *id ? nearest_match(checker, id, kind->targets) : NULL;
    const char *remedy = *id ? kind->remedy : "put an id after the #";
    const char *guess =
        nearest ? arena_printf(&checker->scratch, "did you mean \"#%s\"?", nearest) : NULL;
    if (index != NONE)
        checker_report(checker, RULE_WRONG_TARGET, span,
                       guess ? guess : arena_printf(&checker->scratch, "point to %s", kind->wanted),
                       "%s=\"%s\" points to the <%s> on line %d, not to %s", kind->attribute,
                       pointer, target->element, target->span.line, kind->wanted);
    else
        checker_report(checker, RULE_DANGLING_POINTER, span, guess ? guess : remedy,
                       "%s=\"%s\" points to nothing", kind->attribute, pointer);
}

static void check_element(struct checker *checker, const struct element *element)
{
    for (const struct pointer_kind *kind = kinds; kind < kinds + LENGTH(kinds); kind++) {
        const char *value = element_attribute(element, kind->attribute);
        struct slice token;
        while (text_next_token(&value, " ", &token)) {
            const char *pointer = arena_substring(&checker->scratch, token.start, token.length);
            if (!points_outside(pointer))
                check_pointer(checker, kind, pointer, element->span);
        }
    }
}

static void check_place(struct checker *checker, const struct landmark *landmark, struct span span)
{
    if (!landmark || landmark->origin != LANDMARK_UNDOCUMENTED)
        return;
    const char *written = landmark->written;
    if (points_outside(written) ||
        (*written == '#' && map_get(&checker->play->anchors_by_id, written + 1) != NONE))
        return;

    const char *nearest = nearest_match(checker, written, NULL);
    checker_report(checker, RULE_UNKNOWN_PLACE, span,
                   nearest ? arena_printf(&checker->scratch, "did you mean \"%s\"?", nearest)
                           : "use an area such as UL, or declare a <place> in the header",
                   "where=\"%s\" is neither a known code nor documented in the header", written);
}

void check_pointers(struct checker *checker)
{
    const struct play *play = checker->play;

    for (int i = 0; i < play->moves.count; i++) {
        const struct move *move = &play->moves.items[i];
        check_element(checker, &move->element);
        for (int step = 0; step < move->route.count; step++)
            check_place(checker, move->route.places[step].landmark, move->element.span);
    }
    for (int i = 0; i < play->directions.count; i++)
        check_element(checker, &play->directions.items[i].element);
    for (int i = 0; i < play->speeches.count; i++)
        check_element(checker, &play->speeches.items[i].element);
    for (int i = 0; i < play->flaws.count; i++) {
        const struct flaw *flaw = &play->flaws.items[i];
        if (flaw->kind == FLAW_DANGLING_PERF)
            check_pointer(checker, &kinds[PERF],
                          arena_printf(&checker->scratch, "#%s", flaw->detail), flaw->span);
    }
}
