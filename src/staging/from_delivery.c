/* To whom some spoken words are said, whether aside, and from where. */
#include <stdlib.h>

#include "base/text.h"
#include "reading/point.h"
#include "staging/fold.h"
#include "staging/scenery.h"

/* "To her" is plain only if there is one woman besides them. */
int fold_other_meant(const struct fold *fold, const struct mention *mention,
                     struct indexes speakers)
{
    int found = NONE;

    for (int i = 0; i < mention->candidate_count; i++)
        if (fold_is_on(fold, mention->candidates[i].who) &&
            !indexes_have(speakers, mention->candidates[i].who))
            return mention->candidates[i].who;
    if (mention->referent != REFERENT_PRONOUN || mention->is_plural)
        return NONE;
    for (int i = 0; i < fold->stage.count; i++) {
        const int who = fold->stage.figures[i].who;
        const enum sex sex = fold->reading->characters[who].sex;
        if (indexes_have(speakers, who) || (sex && mention->sex && sex != mention->sex))
            continue;
        if (found != NONE)
            return NONE;
        found = who;
    }
    return found;
}

/* "To Ada and to Ben". */
static struct indexes hearers_of(struct fold *fold, const struct business *business,
                                 struct indexes speakers)
{
    const struct clause *clause = business->clause;
    ARRAY(int) people = {0};

    for (int i = 0; business->hearer && i < clause->mention_count; i++) {
        const struct mention *mention = &clause->mentions[i];
        const bool is_listed =
            mention == business->hearer ||
            (mention->role == ROLE_GOAL && abs((int)(mention - business->hearer)) == 1 &&
             mention->candidate_count);
        const int who = is_listed ? fold_other_meant(fold, mention, speakers) : NONE;
        if (who != NONE && !indexes_have((struct indexes){people.items, people.count}, who))
            ARRAY_ADD(&fold->staging->arena, &people, who);
    }
    return (struct indexes){people.items, people.count};
}

static bool is_of_speaker(const struct business *business, struct indexes speakers)
{
    for (int i = 0; i < business->mention_count; i++)
        if (business->mentions[i].role == ROLE_SUBJECT && business->mentions[i].candidate_count)
            return speakers.count && mention_may_mean(&business->mentions[i], speakers.items[0]);
    return true;
}

static void follow_words(struct fold *fold, int beat, struct indexes speakers,
                         struct address *address)
{
    const struct scenery_beat *read = &fold->reading->scenery->beats[beat];

    for (int i = 0; speakers.count && i < read->business_count; i++) {
        const struct business *business = &read->business[i];

        const struct set_piece *door = fold_door_of(fold, business, speakers.items[0]);
        if (!is_of_speaker(business, speakers))
            continue;
        if (business->voice || business->hearer) {
            address->to_whom = hearers_of(fold, business, speakers);
            address->is_encoded = false;
            address->is_aside = business->voice == VOICE_ASIDE;
        }
        if (door || business->side) {
            address->door = door;
            address->from = door && door->area ? door->area : business->side;
        }
    }
}

static void follow_markup(const struct fold *fold, int index, struct address *address)
{
    const struct beat *beat = &fold->play->beats.items[index];

    for (int i = 0; i < beat->direction_count; i++) {
        const struct direction *direction =
            &fold->play->directions.items[beat->first_direction + i];
        address->is_aside |= text_has_word(direction->types, "aside");
        if (direction->to_whom.count && !text_has_word(direction->types, "business") &&
            direction_move_type(direction) == MOVE_OTHER) {
            address->to_whom = direction->to_whom;
            address->is_encoded = true;
        }
    }
}

static void follow_beat(struct fold *fold, int beat, struct indexes speakers,
                        struct address *address)
{
    if (!play_beat_holds(fold->play, &fold->play->beats.items[beat],
                         fold->staging->options.performance))
        return;
    if (!fold->staging->options.markup_only)
        follow_words(fold, beat, speakers, address);
    follow_markup(fold, beat, address);
}

static struct indexes to_whom_of(struct fold *fold, const struct speech *speech)
{
    const char *pointers = element_attribute(&speech->element, "toWhom");
    ARRAY(int) people = {0};
    struct slice pointer;

    while (text_next_token(&pointers, " ", &pointer)) {
        const int who = play_find_character(
            fold->play, arena_substring(&fold->scratch, pointer.start, pointer.length));
        if (who != NONE)
            ARRAY_ADD(&fold->staging->arena, &people, who);
    }
    return (struct indexes){people.items, people.count};
}

/* Older print has "[Aside." after the words. Returns such a last beat of the speech, or NONE. */
static int trailing_direction(const struct fold *fold)
{
    const struct play *play = fold->play;
    const int speech = play->beats.items[fold->beat].speech;
    int last = fold->beat + 1;

    if (last == play->beats.count || play->beats.items[last].speech != speech)
        return NONE;
    for (int i = last; i < play->beats.count && play->beats.items[i].speech == speech; i++)
        if (play->beats.items[i].kind == BEAT_SPEECH)
            return NONE;
    return last;
}

void from_delivery(struct fold *fold)
{
    const struct beat *beats = fold->play->beats.items;
    const struct beat *beat = &beats[fold->beat];

    if (beat->kind != BEAT_SPEECH)
        return;

    const struct speech *speech = &fold->play->speeches.items[beat->speech];
    struct address address = {0};
    int first = fold->beat;
    while (first > speech->first_beat && beats[first - 1].kind != BEAT_SPEECH)
        first--;
    if (first > speech->first_beat && fold->staging->beats[first - 1].address) {
        address = *fold->staging->beats[first - 1].address;
    } else {
        address.to_whom = to_whom_of(fold, speech);
        address.is_encoded = address.to_whom.count > 0;
    }
    const struct address encoded = address;
    for (int i = first; i <= fold->beat; i++)
        follow_beat(fold, i, speech->who, &address);

    const int trailing = trailing_direction(fold);
    struct address after = {0};
    if (trailing != NONE)
        follow_beat(fold, trailing, speech->who, &after);
    address.is_aside |= after.is_aside;
    if (!address.to_whom.count) {
        address.to_whom = after.to_whom;
        address.is_encoded = after.is_encoded;
    }
    if (encoded.is_encoded && !address.is_encoded && first == speech->first_beat) {
        address.to_whom = encoded.to_whom;
        address.is_encoded = true;
    }
    if (address.to_whom.count || address.is_aside || address.door || address.from)
        fold->staging->beats[fold->beat].address =
            arena_copy(&fold->staging->arena, &address, sizeof(address));
}
