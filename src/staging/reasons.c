#include "staging/reasons.h"

static bool is_start_of_silence(enum clue clue)
{
    return clue >= CLUE_SILENT_1 && clue <= CLUE_SILENT_3;
}

void grounds_describe(struct buffer *out, const struct play *play, const struct grounds *grounds)
{
    static const char *const sequels[] = {
        [SIGN_SPEAKS] = "next speaks",     [SIGN_ACTS] = "is next named",
        [SIGN_LEAVES] = "has an exit",     [SIGN_MAY_ENTER] = "may have an entrance",
        [SIGN_ENTERS] = "has an entrance", [SIGN_WITHIN] = "is heard from off stage",
    };
    const struct sign next = grounds->next;
    const bool falls_silent = is_start_of_silence(grounds->clue);

    buffer_add_string(out, falls_silent ? "is silent from here" : clue_wording(grounds->clue));
    if (next.kind == SIGN_NONE)
        buffer_add_string(out, falls_silent ? " to the end of the scene"
                                            : ", and is not heard of again in the scene");
    else
        buffer_printf(out, ", and %s at line %d",
                      falls_silent && next.kind == SIGN_ENTERS ? "enters again"
                                                               : sequels[next.kind],
                      play->beats.items[next.juncture.beat].span.line);
}

const char *doubt_alternative(const struct staging *staging, const struct stage_doubt *doubt)
{
    struct stage stage = stage_new(staging->play);

    staging_replay(staging, doubt->first_beat - 1, &stage);
    bool was_on = stage_figure(&stage, doubt->who) != NULL;
    FOR_MOVEMENTS (each, staging, doubt->first_beat, doubt->first_beat)
        was_on &= each->who != doubt->who || each->grounds || !movement_is_swept_off(each);
    staging_step(staging, doubt->first_beat, &stage);
    const bool is_on = stage_figure(&stage, doubt->who) != NULL;
    stage_free(&stage);

    if (is_on)
        return was_on ? "may have gone" : "may not be on";
    return was_on ? "may stay" : "may be on";
}
