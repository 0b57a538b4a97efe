#include "editing/production.h"

#include "base/text.h"
#include "editing/casting.h"
#include "editing/declare.h"
#include "editing/lines.h"
#include "editing/markup.h"
#include "editing/moves.h"

/* A note must not come between a <move> and a direction that it is beside. */
static int last_linked(const struct play *play, int last)
{
    while (beats_are_linked(play, last, last + 1) &&
           (play->beats.items[last].kind == BEAT_MOVE ||
            play->beats.items[last + 1].kind == BEAT_MOVE))
        last++;
    return last;
}

/*
 * Where TEI has no room for it, as in a byline, a note waits for the next place that has. Some
 * editions also put a last "Curtain." where there is none, and then it goes just before that.
 */
static bool insert_nearby(struct edit *edit, int beat, bool may_go_back, const char *markup)
{
    const int later = lines_next_room(edit, beat);

    if (later != NONE) {
        lines_insert_before(edit, later, 0, markup);
        return true;
    }

    const struct span *earlier = may_go_back ? lines_last_room(edit, beat) : NULL;
    if (earlier)
        markup_insert_after(edit, *earlier, markup);
    return earlier != NULL;
}

void production_insert(struct edit *edit, struct slot slot, const char *markup)
{
    const struct play *play = edit->play;
    const bool opens_moment = slot.last < slot.moment.beat;
    const int beat = opens_moment ? slot.moment.beat : last_linked(play, slot.last);
    const int offset = opens_moment ? slot.moment.offset : 0;

    if (!lines_have_room(edit, beat, offset) && insert_nearby(edit, beat, !opens_moment, markup))
        return;
    if (opens_moment)
        lines_insert_before(edit, beat, offset, markup);
    else
        markup_insert_after(edit, play->beats.items[beat].span, markup);
}

void production_add_note(struct edit *edit, struct slot slot, int performance, const char *text)
{
    const struct attribute attributes[] = {
        {"type", "block"},
        {"perf", declare_performance(edit, performance)},
        {0},
    };

    if (text_is_blank(text))
        error_set(edit->error, NULL, 0, "a note needs some words");
    else
        production_insert(edit, slot,
                          markup_element(edit, moves_prefix_at(edit, slot.moment.beat), "tech",
                                         attributes, markup_escaped(edit, text)));
}

void production_delete_note(struct edit *edit, struct slot slot, int performance)
{
    const struct play *play = edit->play;

    for (int i = slot.last; i >= slot.first; i--) {
        const struct beat *beat = &play->beats.items[i];
        const struct direction *note =
            beat_is_note(play, i) ? &play->directions.items[beat->first_direction] : NULL;
        if (note && !beat->move_count && indexes_have(note->performances, performance)) {
            perf_remove(edit, &note->element, performance);
            return;
        }
    }
    error_set(edit->error, NULL, 0, "this performance has no note here");
}

static bool is_free_label(struct edit *edit, const char *label, int owner)
{
    const int found = play_find_performance(edit->play, label);

    if (text_is_blank(label))
        return error_set(edit->error, NULL, 0,
                         "a performance needs a label, such as \"Tuesday run\"");
    if ((found != NONE && found != owner) ||
        text_equal(text_key(&edit->arena, label), "as written"))
        return error_set(edit->error, NULL, 0,
                         "there is a performance \"%s\"; choose another label", label);
    return true;
}

void production_rename_performance(struct edit *edit, int performance, const char *label)
{
    if (is_free_label(edit, label, performance))
        declare_label(edit, performance, label);
}

void production_add_performance(struct edit *edit, const char *label, int model)
{
    const struct play *play = edit->play;

    if (!is_free_label(edit, label, NONE))
        return;
    const char *pointer = declare_new_performance(edit, label, casting_copy(edit, model));
    for (int i = 0; i < play->moves.count; i++)
        if (indexes_have(play->moves.items[i].performances, model))
            perf_add(edit, &play->moves.items[i].element, pointer);
    for (int i = 0; i < play->directions.count; i++)
        if (indexes_have(play->directions.items[i].performances, model))
            perf_add(edit, &play->directions.items[i].element, pointer);
}
