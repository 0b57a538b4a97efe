/* The rules that an element can break wherever it stands: types, content and ids. */
#include <string.h>

#include "base/text.h"
#include "staging/findings_rules.h"
#include "staging/lessons.h"

static const char stage_types[] =
    "setting entrance exit business novelistic delivery modifier location mixed";
static const char move_types[] = "entrance exit onStage";

/* The list's own spelling of a word, whatever its case; or NULL. */
static const char *as_listed(struct arena *arena, const char *list, const char *word)
{
    struct slice listed;

    while (text_next_token(&list, " ", &listed))
        if (listed.length == strlen(word)) {
            const char *spelling = arena_substring(arena, listed.start, listed.length);
            if (text_has_word(spelling, word))
                return spelling;
        }
    return NULL;
}

static void check_type(struct checker *checker, const struct element *element, const char *type,
                       const char *suggested)
{
    struct arena *arena = &checker->scratch;
    const char *listed = as_listed(arena, suggested, type);

    if (text_equal(type, "enter"))
        checker_report(checker, RULE_TYPE_ENTER, element->span, "write \"entrance\"",
                       "type=\"enter\" is in TEI's examples, but not in its list for <%s>",
                       element->name);
    else if (!text_equal(type, listed) && !text_equal(type, TYPE_GOAL))
        checker_report(checker, RULE_UNUSUAL_TYPE, element->span,
                       listed ? arena_printf(arena, "write \"%s\"", listed)
                              : arena_printf(arena, "keep it, or use one of: %s", suggested),
                       "type=\"%s\" is legal, but not one that TEI suggests for <%s>", type,
                       element->name);
}

static void check_direction(struct checker *checker, const struct direction *direction)
{
    const struct element *element = &direction->element;
    const char *types = direction->types;
    struct slice type;

    if (!text_equal(element->name, "stage"))
        return;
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

    if (move->has_content)
        checker_report(checker, RULE_MOVE_CONTENT, element->span,
                       "write <move/>, and put the words in a <stage> around it",
                       "<move> has content, but must be empty");
    if (type && strchr(type, ' '))
        checker_report(checker, RULE_MOVE_TYPES, element->span, "write one <move> for each",
                       "type=\"%s\" has several values, but a <move> takes one", type);
    else if (type && *type)
        check_type(checker, element, type, move_types);
    if (!move->who.count)
        checker_report(checker, RULE_MOVE_WITHOUT_WHO, element->span,
                       "give it, or the <stage> around it, a @who", "this <move> moves nobody");
}

void check_agreement(struct checker *checker, const struct beat *beat, int index, int performance)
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
        if (move->direction != index || !move_holds(move, performance))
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
    if (performance->move_count)
        return;
    checker_report(checker, RULE_UNUSED_PERFORMANCE, performance->element.span,
                   performance->has_id
                       ? arena_printf(&checker->scratch,
                                      "to record its blocking, give moves perf=\"#%s\"",
                                      performance->id)
                       : "to record its blocking, give it an xml:id for their @perf",
                   "no move uses the performance \"%s\"", performance->label);
}

static void check_flaw(struct checker *checker, const struct flaw *flaw)
{
    const struct play *play = checker->play;

    if (flaw->kind == FLAW_REPEATED_ID) {
        const struct anchor *first =
            &play->anchors.items[map_get(&play->anchors_by_id, flaw->detail)];
        checker_report(checker, RULE_REPEATED_ID, flaw->span, "rename one of them",
                       "the id \"%s\" is already that of the <%s> on line %d", flaw->detail,
                       first->element, first->span.line);
    } else if (flaw->kind == FLAW_UNKNOWN_ENTITY) {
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

void check_form(struct checker *checker)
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
