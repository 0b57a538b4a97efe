/* The rules that an element can break wherever it stands: types, attributes and content. */
#include <string.h>

#include "base/text.h"
#include "check/checker.h"
#include "check/spelling.h"
#include "play/credit.h"
#include "play/goal.h"

static const char *const stage_types[] = {"setting",    "entrance", "exit",     "business",
                                          "novelistic", "delivery", "modifier", "location",
                                          "mixed",      NULL};
static const char *const move_types[] = {"entrance", "exit", "onStage", NULL};
static const char *const attributes_read[] = {"who", "toWhom", "type", "where", "perf", NULL};

static const char *joined(struct arena *arena, const char *const *list)
{
    const char *words = *list;

    while (*++list)
        words = arena_printf(arena, "%s %s", words, *list);
    return words;
}

static bool is_listed(const char *const *list, const char *word)
{
    while (*list && !text_equal(*list, word))
        list++;
    return *list != NULL;
}

static void check_type(struct checker *checker, const struct element *element, const char *type,
                       const char *const *suggested)
{
    struct arena *arena = &checker->scratch;

    if (is_listed(suggested, type) || text_equal(type, TYPE_GOAL))
        return;
    const char *meant = search_list(suggested, type);
    /* Two letters from "onStage", and its opposite. */
    if (text_has_word("offStage off-stage off", type) && suggested == move_types)
        checker_report(checker, RULE_UNUSUAL_TYPE, element->span,
                       "to send someone off, write \"exit\"",
                       "type=\"%s\" is legal, but not one that TEI suggests for <move>", type);
    else if (text_equal(type, "enter"))
        checker_report(checker, RULE_TYPE_ENTER, element->span, "write \"entrance\"",
                       "type=\"enter\" is in TEI's examples, but not in its list for <%s>",
                       element->name);
    else if (meant)
        checker_report(checker, RULE_MISSPELT_TYPE, element->span,
                       arena_printf(arena, "write \"%s\"", meant),
                       "type=\"%s\" is not spelt as TEI spells it", type);
    else
        checker_report(checker, RULE_UNUSUAL_TYPE, element->span,
                       arena_printf(arena, "keep it, or use one of: %s", joined(arena, suggested)),
                       "type=\"%s\" is legal, but not one that TEI suggests for <%s>", type,
                       element->name);
}

static void check_attribute_names(struct checker *checker, const struct element *element)
{
    for (const struct attribute *each = element->attributes; each && each->name; each++) {
        const char *meant = is_listed(attributes_read, each->name)
                                ? NULL
                                : search_list(attributes_read, each->name);
        if (meant)
            checker_report(checker, RULE_STRAY_ATTRIBUTE, element->span,
                           arena_printf(&checker->scratch, "did you mean @%s?", meant),
                           "<%s> has no attribute @%s", element->name, each->name);
    }
}

static void check_direction(struct checker *checker, const struct direction *direction)
{
    const struct element *element = &direction->element;
    const char *types = direction->types;
    struct slice type;

    if (!text_equal(element->name, "stage"))
        return;
    check_attribute_names(checker, element);
    if (element_attribute(element, "where"))
        checker_report(checker, RULE_STRAY_ATTRIBUTE, element->span,
                       "put it on a <move/> inside the direction",
                       "<stage> has no attribute @where");
    if (text_has_word(types, "mixed") && strchr(types, ' '))
        checker_report(checker, RULE_MIXED_NOT_ALONE, element->span,
                       "keep \"mixed\" alone, or list the types without it",
                       "type=\"%s\" has \"mixed\" beside another type", types);
    while (text_next_token(&types, " ", &type))
        check_type(checker, element, arena_substring(&checker->scratch, type.start, type.length),
                   stage_types);
}

static void check_move(struct checker *checker, const struct move *move)
{
    const struct element *element = &move->element;
    const char *type = element_attribute(element, "type");

    check_attribute_names(checker, element);
    if (move->has_content)
        checker_report(checker, RULE_MOVE_CONTENT, element->span,
                       "write <move/>, and put the words in a <stage> around it",
                       "<move> has content, but must be empty");
    if (type && strchr(type, ' '))
        checker_report(checker, RULE_MOVE_TYPES, element->span,
                       search_list(move_types, type) ? "write it as one word"
                                                     : "write one <move> for each",
                       "type=\"%s\" has several values, but a <move> takes one", type);
    else if (type && *type)
        check_type(checker, element, type, move_types);
    if (!move->who.count)
        checker_report(checker, RULE_MOVE_WITHOUT_WHO, element->span,
                       "give it, or the <stage> around it, a @who", "this <move> moves nobody");
}

void form_check_agreement(struct checker *checker, const struct beat *beat, int index,
                          int performance)
{
    const struct direction *direction = &checker->play->directions.items[index];
    const bool enters = text_has_word(direction->types, "entrance");
    const enum move_type own = enters ? MOVE_ENTRANCE : MOVE_EXIT;
    const enum move_type opposite = enters ? MOVE_EXIT : MOVE_ENTRANCE;
    bool is_contradicted = false;

    if (enters == text_has_word(direction->types, "exit"))
        return;
    for (int i = 0; i < beat->move_count; i++) {
        const struct move *move = &checker->play->moves.items[beat->first_move + i];
        if (move->direction != index || !move_holds(move, performance) || move_is_correction(move))
            continue;
        if (move->type == own)
            return;
        is_contradicted |=
            move->type == opposite && move->who.count &&
            (!direction->who.count || indexes_have(direction->who, *move->who.items));
    }
    if (is_contradicted)
        checker_report(checker, RULE_TYPE_CONTRADICTS_MOVE, direction->element.span,
                       "correct one of them, or write type=\"entrance exit\"",
                       "this direction is an %s, but its <move> is an %s", move_type_name(own),
                       move_type_name(opposite));
}

static void check_performance(struct checker *checker, const struct performance *performance)
{
    if (performance->move_count || performance->direction_count || performance->is_rehearsed ||
        !text_equal(performance->element.name, "performance"))
        return;
    checker_report(checker, RULE_UNUSED_PERFORMANCE, performance->element.span,
                   performance->has_id
                       ? arena_printf(&checker->scratch,
                                      "to record its blocking, give moves perf=\"#%s\"",
                                      text_without_hash(performance->id))
                       : "to record its blocking, give it an xml:id for their @perf",
                   "no move uses the performance \"%s\"", performance->label);
}

static void check_flaw(struct checker *checker, const struct flaw *flaw)
{
    if (flaw->kind == FLAW_UNKNOWN_ENTITY) {
        checker_report(checker, RULE_UNKNOWN_ENTITY, flaw->span,
                       "declare it in the file, or write the character itself",
                       "the entity &%s; is unknown, as no external DTD is read", flaw->detail);
    } else if (flaw->kind == FLAW_ENCODING) {
        const char *remedy = strstr(flaw->detail, "; ");
        checker_report(checker, RULE_ENCODING, flaw->span,
                       remedy ? remedy + 2 : "save the file as UTF-8", "%.*s",
                       (int)(remedy ? (size_t)(remedy - flaw->detail) : strlen(flaw->detail)),
                       flaw->detail);
    }
}

void form_check(struct checker *checker)
{
    const struct play *play = checker->play;

    for (int i = 0; i < play->directions.count; i++)
        check_direction(checker, &play->directions.items[i]);
    for (int i = 0; i < play->moves.count; i++)
        check_move(checker, &play->moves.items[i]);
    for (int i = 0; i < play->performances.count; i++)
        check_performance(checker, &play->performances.items[i]);
    for (int i = 0; i < play->flaws.count; i++)
        check_flaw(checker, &play->flaws.items[i]);
}
