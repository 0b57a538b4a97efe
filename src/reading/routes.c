/* Which of the places in a clause are those of its people, and whose. */
#include "reading/sentence.h"

/* "Enter Ada, L., and Ben, R.": places go to those named since the last. */
void routes_hand_out(struct clause_draft *draft)
{
    struct reader *reader = draft->reader;

    if (!draft->place_count)
        return;
    const struct route route = {arena_copy(&reader->play->arena, draft->places,
                                           sizeof(struct place) * (size_t)draft->place_count),
                                draft->place_count};
    for (; draft->placed < reader->mentions.count; draft->placed++) {
        reader->mentions.items[draft->placed].route = route;
        reader->mentions.items[draft->placed].is_mirrored = draft->is_mirrored;
    }
}

/* A place is someone's if they move or settle there, or if nothing else is said: "(aside, R.)". */
static bool is_own_place(const struct clause_draft *draft, const struct phrase *phrase, int index)
{
    const struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[index];
    const bool starts_phrase = phrase_is_bare_before(reader, phrase, index);

    if (action_is_moving(draft->clause.action))
        return word->is_code || starts_phrase || phrase->verb != NONE;
    if (draft->clause.action == ACTION_CROSS)
        return phrase->verb != NONE || (starts_phrase && !draft->has_unknown);
    return !draft->clause.action && starts_phrase && !draft->has_unknown &&
           !word_means(reader, index - 1, MEANS(TO) | MEANS(TOWARD)) &&
           (!reader->mentions.count || draft->list_role == ROLE_SUBJECT);
}

void routes_take_place(struct clause_draft *draft, const struct phrase *phrase, int index)
{
    struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[index];
    const bool goes_on = word_means(reader, index - 1, MEANS(TO)) ||
                         (word->is_code && (word->meanings & (MEANS(UP) | MEANS(DOWN))));
    enum area area = word->area;

    if (!is_own_place(draft, phrase, index))
        return;
    draft->is_mirrored |=
        reader->lexicon->sides_are_audiences && (word->meanings & (MEANS(LEFT) | MEANS(RIGHT)));
    if (draft->placed && draft->placed < reader->mentions.count && !goes_on)
        draft->place_count = 0;
    /* "Comes down with Ada, L." is one place. */
    if (draft->place_count == 1 && area_on_floor(area) && !area_on_floor(draft->places[0].area)) {
        if (draft->places[0].area >= AREA_UP && area_row(area) == 1)
            area = area_resolve(draft->places[0].area, area);
        draft->place_count = 0;
    }
    /* "Enter Ada, C. from R." starts at the right. */
    if (draft->place_count == 1 && draft->clause.action == ACTION_ENTER &&
        word_means(reader, index - 1, MEANS(FROM))) {
        draft->places[draft->place_count++] = draft->places[0];
        draft->places[0] = (struct place){area, NULL};
    } else if (draft->place_count < (goes_on ? LONGEST_ROUTE : 1))
        draft->places[draft->place_count++] = (struct place){area, NULL};
}
