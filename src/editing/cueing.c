#include "editing/cueing.h"

#include <string.h>
#include <strings.h>

#include "editing/declare.h"
#include "editing/markup.h"
#include "editing/moves.h"
#include "editing/production.h"
#include "play/tech.h"

/* NULL unless the beat is a cue that names the performance, and nothing more. */
static const struct element *own_cue(const struct play *play, int beat, int performance)
{
    const struct beat *written = &play->beats.items[beat];

    if (!beat_is_cue(play, beat) || written->move_count)
        return NULL;
    const struct direction *cue = &play->directions.items[written->first_direction];
    return indexes_have(cue->performances, performance) ? &cue->element : NULL;
}

int cueing_find(const struct play *play, int performance, const char *label)
{
    for (int beat = 0; beat < play->beats.count; beat++) {
        const struct element *cue = own_cue(play, beat, performance);
        const char *n = cue ? element_attribute(cue, "n") : NULL;
        if (n && strcasecmp(n, label) == 0)
            return beat;
    }
    return NONE;
}

static const char *cue_markup(struct edit *edit, int beat, struct cueing cueing)
{
    const char *department =
        arena_substring(&edit->arena, cueing.label, strcspn(cueing.label, " "));
    const struct attribute attributes[] = {
        {"type", cue_type_of(department)},
        {"n", cueing.label},
        {"perf", declare_performance(edit, cueing.performance)},
        {0},
    };

    return markup_element(edit, moves_prefix_at(edit, beat), "tech", attributes,
                          *cueing.text ? markup_escaped(edit, cueing.text) : NULL);
}

void cueing_record(struct edit *edit, struct slot slot, struct cueing cueing)
{
    const struct play *play = edit->play;
    const int old = cueing_find(play, cueing.performance, cueing.label);

    if (old != NONE && !*cueing.text)
        cueing.text = play->beats.items[old].text;
    const char *markup = cue_markup(edit, slot.moment.beat, cueing);
    if (old != NONE)
        perf_remove(edit, own_cue(play, old, cueing.performance), cueing.performance);
    production_insert(edit, slot, markup);
}

void cueing_delete(struct edit *edit, struct slot slot, struct cueing cueing)
{
    const struct play *play = edit->play;
    int beat = *cueing.label ? cueing_find(play, cueing.performance, cueing.label) : NONE;

    for (int i = slot.first; !*cueing.label && i <= slot.last; i++)
        if (own_cue(play, i, cueing.performance))
            beat = i;
    if (beat != NONE)
        perf_remove(edit, own_cue(play, beat, cueing.performance), cueing.performance);
    else if (*cueing.label)
        error_set(edit->error, NULL, 0, "this performance has no cue %s", cueing.label);
    else
        error_set(edit->error, NULL, 0, "this performance has no cue here");
}
