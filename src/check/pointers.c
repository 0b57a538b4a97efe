/* The rules for what @who, @toWhom, @perf and @where name. */
#include <string.h>

#include "base/text.h"
#include "check/anchors.h"
#include "check/checker.h"
#include "check/spelling.h"
#include "play/pointer.h"
#include "play/set_change.h"

/* A file with more bad pointers than this has a greater fault than their spelling. */
enum { MOST_SEARCHES = 100 };

#define COMMAS ",;"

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
    [PERF] = {"perf", "performance event", "a <performance>", "give a <performance> that xml:id"},
};

/* Someone who wrote a character's name for its id meant that character, too. */
static const char *nearest_id(const struct play *play, const char *id, const char *targets)
{
    struct search search = search_for(id);
    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        if (!text_has_word(targets, anchor->element) || strchr(anchor->id, '#'))
            continue;
        const int who = map_get(&play->cast_by_id, anchor->id);
        search_consider(&search, anchor->id, anchor->id);
        if (who != NONE)
            search_consider(&search, play->cast.items[who].name, anchor->id);
    }
    return search_end(&search);
}

static const char *nearest_place(const struct landmarks *landmarks, const char *written)
{
    struct search search = search_for(text_without_hash(written));

    search.distance = min_int(search.distance, 2 + (int)search.wanted.length / 4);
    for (int i = 0; i < landmarks->all.count; i++) {
        const char *known = landmarks->all.items[i]->written;
        if (landmarks->all.items[i]->origin != LANDMARK_UNDOCUMENTED &&
            !strchr(text_without_hash(known), '#'))
            search_consider(&search, text_without_hash(known), known);
    }
    search.distance = min_int(search.distance, 2);
    for (enum area area = AREA_UR; area <= AREA_BELOW; area++)
        search_consider(&search, area_code(area), area_code(area));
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

/* The pointer is right, and the fault is the declaration's: xml:id="#piano". */
static bool is_declared_with_hash(struct checker *checker, const char *pointer)
{
    return anchor_named(checker->play,
                        arena_printf(&checker->scratch, "#%s", text_without_hash(pointer))) != NULL;
}

static void report_missing_hash(struct checker *checker, const char *attribute, const char *id,
                                struct span span)
{
    const struct anchor *target = anchor_named(checker->play, id);

    /* TEI P4 has a plain id, and pointers without a '#'. */
    if (target && anchor_has_xml_id(checker->play, target))
        checker_report(checker, RULE_MISSING_HASH, span,
                       arena_printf(&checker->scratch, "write \"#%s\"", id),
                       "@%s lacks the # that makes it point into this file", attribute);
}

static void check_pointer(struct checker *checker, const struct pointer_kind *kind,
                          struct pointer given, struct span span)
{
    struct arena *arena = &checker->scratch;
    const char *pointer = arena_substring(arena, given.written.start, given.written.length);
    const char *id = arena_substring(arena, given.id.start, given.id.length);
    const struct anchor *target = anchor_named(checker->play, id);

    if (points_outside(pointer))
        return;
    if (target && (text_has_word(kind->targets, target->element) ||
                   (kind->targets == people && text_has_word(POINTED_NAMES, target->element)))) {
        if (*pointer != '#')
            report_missing_hash(checker, kind->attribute, id, span);
        return;
    }
    if (!target && is_declared_with_hash(checker, pointer))
        return;
    const char *nearest = *id ? nearest_match(checker, id, kind->targets) : NULL;
    const char *remedy = *id ? kind->remedy : "put an id after the #";
    const char *guess =
        nearest ? arena_printf(&checker->scratch, "did you mean \"#%s\"?", nearest) : NULL;
    if (target)
        checker_report(checker, RULE_WRONG_TARGET, span,
                       guess ? guess : arena_printf(&checker->scratch, "point to %s", kind->wanted),
                       "%s=\"%s\" points to the <%s> on line %d, not to %s", kind->attribute,
                       pointer, target->element, target->span.line, kind->wanted);
    else
        checker_report(checker, RULE_DANGLING_POINTER, span, guess ? guess : remedy,
                       "%s=\"%s\" points to nothing", kind->attribute, pointer);
}

static void check_list(struct checker *checker, const struct pointer_kind *kind, const char *list,
                       struct span span)
{
    struct pointer pointer;

    while (pointer_next(checker->play, &checker->scratch, &list, &pointer))
        check_pointer(checker, kind, pointer, span);
}

/* A list with commas is one mistake, however many of its items it spoils. */
static void report_commas(struct checker *checker, enum rule rule, const struct element *element,
                          const char *attribute)
{
    const char *value = element_attribute(element, attribute);
    struct buffer mended = {0};
    struct slice item;

    for (const char *rest = value; text_next_token(&rest, " " COMMAS, &item);) {
        buffer_separate(&mended, " ");
        buffer_add(&mended, item.start, item.length);
    }
    checker_report(checker, rule, element->span,
                   arena_printf(&checker->scratch, "write \"%s\"", buffer_string(&mended)),
                   "%s=\"%s\" has a %s, but only spaces part a list", attribute, value,
                   strchr(value, ',') ? "comma" : "semicolon");
    buffer_free(&mended);
}

static bool has_commas(struct checker *checker, const char *list)
{
    struct slice token;

    while (list && strpbrk(list, COMMAS) && text_next_token(&list, " ", &token)) {
        const char *item = arena_substring(&checker->scratch, token.start, token.length);
        const struct landmark *place = landmarks_find(&checker->play->landmarks, item);
        if (strpbrk(item, COMMAS) && !strpbrk(item, "/:") &&
            !anchor_named(checker->play, text_without_hash(item)) &&
            (!place || place->origin == LANDMARK_UNDOCUMENTED))
            return true;
    }
    return false;
}

static void check_element(struct checker *checker, const struct element *element)
{
    for (const struct pointer_kind *kind = kinds; kind < kinds + LENGTH(kinds); kind++) {
        const char *value = element_attribute(element, kind->attribute);
        if (has_commas(checker, value))
            report_commas(checker, RULE_DANGLING_POINTER, element, kind->attribute);
        else
            check_list(checker, kind, value, element->span);
    }
}

static void check_undocumented(struct checker *checker, const char *written, struct span span)
{
    if (points_outside(written) || is_declared_with_hash(checker, written) ||
        (*written == '#' && anchor_named(checker->play, written + 1)))
        return;

    const char *nearest = nearest_match(checker, written, NULL);
    const char *remedy = "use an area such as UL, or declare a <place> in the header";
    if (nearest)
        remedy = arena_printf(&checker->scratch, "did you mean \"%s\"?", nearest);
    else if (*written == '#' && written[1])
        remedy = arena_printf(&checker->scratch, "declare a <place> there with xml:id=\"%s\"",
                              written + 1);
    checker_report(checker, RULE_UNKNOWN_PLACE, span, remedy,
                   "where=\"%s\" is neither a known code nor documented in the header", written);
}

static void check_route(struct checker *checker, const struct move *move)
{
    const struct element *element = &move->element;
    const char *where = element_attribute(element, "where");

    if (has_commas(checker, where)) {
        report_commas(checker, RULE_UNKNOWN_PLACE, element, "where");
        return;
    }
    for (int i = 0; i < move->route.count; i++) {
        const struct landmark *place = move->route.places[i].landmark;
        if (place && place->origin == LANDMARK_UNDOCUMENTED)
            check_undocumented(checker, place->written, element->span);
        else if (place && place->origin == LANDMARK_SET_PIECE &&
                 !text_has_word(where, place->written))
            report_missing_hash(checker, "where", place->written + 1, element->span);
    }
}

static void check_set_change(struct checker *checker, const struct direction *direction)
{
    if (direction_changes_set(direction) &&
        !direction_set_change(checker->play, direction).landmark)
        checker_report(checker, RULE_UNKNOWN_PLACE, direction->element.span,
                       "point corresp to a <place> in the header; to set it, give an area in n",
                       "this change of set lacks its piece or its area, and so changes nothing");
}

void pointers_check(struct checker *checker)
{
    const struct play *play = checker->play;

    for (int i = 0; i < play->moves.count; i++) {
        const struct move *move = &play->moves.items[i];
        check_element(checker, &move->element);
        check_route(checker, move);
    }
    for (int i = 0; i < play->directions.count; i++) {
        check_element(checker, &play->directions.items[i].element);
        check_set_change(checker, &play->directions.items[i]);
    }
    for (int i = 0; i < play->speeches.count; i++)
        check_element(checker, &play->speeches.items[i].element);
    for (int i = 0; i < play->flaws.count; i++) {
        const struct flaw *flaw = &play->flaws.items[i];
        if (flaw->kind == FLAW_DANGLING_PERF)
            check_list(checker, &kinds[PERF], flaw->detail, flaw->span);
    }
}
