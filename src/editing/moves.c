#include "editing/moves.h"

#include <string.h>

#include "editing/declare.h"
#include "editing/markup.h"

const char *moves_prefix_at(struct edit *edit, int beat)
{
    const struct play *play = edit->play;
    const struct beat *written = &play->beats.items[beat];

    if (written->kind == BEAT_DIRECTION || written->kind == BEAT_MOVE)
        return markup_prefix(edit, written->span);
    return markup_prefix(edit, written->speech == NONE
                                   ? play->root
                                   : play->speeches.items[written->speech].element.span);
}

/* A header may give one of our codes a meaning of its own; the area is then spelt out. */
static void add_place(struct edit *edit, struct buffer *out, struct place place)
{
    const char *code = area_code(place.area);
    const struct landmark *gloss = landmarks_find(&edit->play->landmarks, code);

    if (place.landmark)
        buffer_add_string(out, place.landmark->written);
    else if (!gloss || !gloss->area || gloss->area == place.area)
        buffer_add_string(out, code);
    else
        for (const char *c = area_words(place.area); *c; c++)
            buffer_add(out, *c == ' ' ? "-" : c, 1);
}

static const char *where_of(struct edit *edit, struct route route)
{
    struct buffer out = {0};

    for (int i = 0; i < route.count; i++) {
        buffer_separate(&out, " ");
        add_place(edit, &out, route.places[i]);
    }
    const char *where = out.length ? arena_string(&edit->arena, out.data) : NULL;
    buffer_free(&out);
    return where;
}

static const char *to_whom_of(struct edit *edit, struct step step)
{
    return step.toward == NONE ? NULL : declare_character(edit, step.toward);
}

const char *moves_markup(struct edit *edit, int beat, struct step step, struct attribution by)
{
    const char *who = declare_character(edit, by.who);
    const struct attribute attributes[] = {
        {"who", who},
        {"type", move_type_name(step.type)},
        {"subtype", step.subtype},
        {"where", where_of(edit, step.route)},
        {"toWhom", to_whom_of(edit, step)},
        {"perf", by.performance == AS_WRITTEN ? NULL : declare_performance(edit, by.performance)},
        {"n", by.piece},
        {"resp", by.resp},
        {"cert", by.cert},
        {0},
    };

    return markup_element(edit, moves_prefix_at(edit, beat), "move", attributes, NULL);
}

void moves_rewrite(struct edit *edit, const struct move *move, struct step step)
{
    const struct element *element = &move->element;
    const char *subtype = element_attribute(element, "subtype");
    const int splices_before = edit->splices.count;
    const bool keeps_type =
        move->type == step.type ||
        (move->type == MOVE_OTHER && step.type == MOVE_ON_STAGE && step.route.count);

    if (!keeps_type)
        markup_set_attribute(edit, element->span, "type", move_type_name(step.type));
    if (subtype != step.subtype && !text_equal(subtype, step.subtype))
        markup_set_attribute(edit, element->span, "subtype", step.subtype);
    if (!routes_equal(move->route, step.route))
        markup_set_attribute(edit, element->span, "where", where_of(edit, step.route));
    if (step.toward != (move->to_whom.count ? move->to_whom.items[0] : NONE))
        markup_set_attribute(edit, element->span, "toWhom", to_whom_of(edit, step));
    /* Once the user has changed a guess of ours, it is a guess no longer. */
    if (edit->splices.count > splices_before && program_extent(element) != EXTENT_NONE) {
        markup_set_attribute(edit, element->span, "resp", NULL);
        markup_set_attribute(edit, element->span, "cert", NULL);
        markup_set_attribute(edit, element->span, "n", NULL);
    }
}

/* A pointer to nothing counts: it is the editor's to mend, not ours to drop. */
static bool names_several_performances(const struct element *element)
{
    const char *pointers = element_attribute(element, "perf");

    return pointers && strchr(pointers, ' ');
}

bool move_is_shared(const struct move *move)
{
    return move->who.count > 1 || names_several_performances(&move->element);
}

static const char *id_in(const char *pointer)
{
    const char *hash = strchr(pointer, '#');

    return hash ? hash + 1 : pointer;
}

static bool means_character(const struct play *play, const char *id, int who)
{
    return map_get(&play->cast_by_id, id) == who;
}

static bool means_performance(const struct play *play, const char *id, int performance)
{
    return text_equal(id, play->performances.items[performance].id);
}

/* The pointers that do not mean this one, each as it was written; NULL if there are none. */
static const char *pointers_without(struct edit *edit, const char *pointers,
                                    bool (*means)(const struct play *, const char *, int),
                                    int index)
{
    const char *others = NULL;
    struct slice token;

    while (text_next_token(&pointers, " ", &token)) {
        const char *pointer = arena_substring(&edit->arena, token.start, token.length);
        if (!means(edit->play, id_in(pointer), index))
            others = others ? arena_printf(&edit->arena, "%s %s", others, pointer) : pointer;
    }
    return others;
}

static const char *other_characters(struct edit *edit, const struct move *move, int who)
{
    const char *pointers = element_attribute(&move->element, "who");
    struct buffer inherited = {0};

    for (int i = 0; (!pointers || !*pointers) && i < move->who.count; i++) {
        if (move->who.items[i] == who)
            continue;
        buffer_separate(&inherited, " ");
        buffer_add_string(&inherited, declare_character(edit, move->who.items[i]));
    }
    pointers =
        pointers_without(edit, inherited.length ? inherited.data : pointers, means_character, who);
    buffer_free(&inherited);
    return pointers;
}

/* A copy of the move for the rest of its characters, in this performance alone. */
static const char *remainder_of(struct edit *edit, const struct move *move, int who,
                                int performance)
{
    ARRAY(struct attribute) attributes = {0};

    ARRAY_ADD(&edit->arena, &attributes,
              (struct attribute){"who", other_characters(edit, move, who)});
    for (const struct attribute *each = move->element.attributes; each->name; each++)
        if (text_has_word("type subtype where toWhom resp cert source ana n", each->name))
            ARRAY_ADD(&edit->arena, &attributes, *each);
    ARRAY_ADD(&edit->arena, &attributes,
              (struct attribute){"perf", declare_performance(edit, performance)});
    ARRAY_ADD(&edit->arena, &attributes, (struct attribute){0});
    return markup_element(edit, markup_prefix(edit, move->element.span), "move", attributes.items,
                          NULL);
}

void moves_withdraw(struct edit *edit, const struct move *move, int who, int performance)
{
    if (move->who.count > 1 && !names_several_performances(&move->element)) {
        markup_set_attribute(edit, move->element.span, "who", other_characters(edit, move, who));
        return;
    }
    if (move->has_content && !move_is_shared(move)) {
        error_set(edit->error, edit->play->sources.items[move->element.span.source].path,
                  move->element.span.line,
                  "the <move> here has content, which would be lost with it; take that out first");
        return;
    }
    perf_remove(edit, &move->element, performance);
    if (move->who.count > 1)
        markup_insert_after(edit, move->element.span, remainder_of(edit, move, who, performance));
}

void perf_add(struct edit *edit, const struct element *element, const char *pointer)
{
    const char *own = element_attribute(element, "perf");

    /* Without one, it follows the direction around it. */
    if (own)
        markup_set_attribute(edit, element->span, "perf",
                             arena_printf(&edit->arena, "%s %s", own, pointer));
}

void perf_remove(struct edit *edit, const struct element *element, int performance)
{
    const char *others =
        pointers_without(edit, element_attribute(element, "perf"), means_performance, performance);

    if (others)
        markup_set_attribute(edit, element->span, "perf", others);
    else
        markup_remove(edit, element->span);
}
