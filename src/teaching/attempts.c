#include "teaching/attempts.h"

#include "base/text.h"
#include "play/goal.h"

static const char *explain_move(struct arena *arena, const struct move *move, bool is_late,
                                enum move_type wanted)
{
    const int line = move->element.span.line;

    if (move->type == MOVE_OTHER)
        return arena_printf(arena, "on line %d, write type=\"%s\", not \"%s\"", line,
                            move_type_name(wanted), element_attribute(&move->element, "type"));
    if (is_late && move->type == wanted)
        return arena_printf(arena, "the <move> on line %d must come before the goal", line);
    return NULL;
}

static const char *explain_direction(struct arena *arena, const struct direction *direction,
                                     int who, enum move_type wanted)
{
    const int line = direction->element.span.line;
    const char *type = move_type_name(wanted);

    if (text_has_word(direction->types, type) && !direction->who.count)
        return arena_printf(arena, "the <stage> on line %d needs a @who", line);
    if (indexes_have(direction->who, who) && !text_has_word(direction->types, "entrance") &&
        !text_has_word(direction->types, "exit"))
        return arena_printf(arena, "the <stage> on line %d lacks type=\"%s\"", line, type);
    return NULL;
}

const char *attempts_explain(struct arena *arena, const struct play *play, int goal_beat, int who,
                             enum move_type wanted)
{
    const struct scene *scene = &play->scenes.items[play->beats.items[goal_beat].scene];
    const char *why = NULL;

    for (int index = scene->first_beat; index < scene->first_beat + scene->beat_count; index++) {
        const struct beat *beat = &play->beats.items[index];
        for (int i = 0; !why && i < beat->move_count; i++) {
            const struct move *move = &play->moves.items[beat->first_move + i];
            if (indexes_have(move->who, who))
                why = explain_move(arena, move, index > goal_beat, wanted);
        }
        if (!why && index < goal_beat && beat->direction_count && !beat->move_count &&
            !beat_is_goal(play, beat))
            why = explain_direction(arena, &play->directions.items[beat->first_direction], who,
                                    wanted);
    }
    return why;
}
