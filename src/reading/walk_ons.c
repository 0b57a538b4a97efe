/* Those who come on and are in no cast list become characters, under their own words. */
#include <unicase.h>

#include "base/text.h"
#include "play/credit.h"
#include "reading/reader.h"

enum { MOST_WALK_ONS = 2000, SCORE = 10, SPEECHES_TO_WAIT = 2 };

struct casting_call {
    struct reader *reader;
    struct map by_key;   /* whom each phrase has meant so far */
    struct map declared; /* the walk-ons that the file has, by the key of their name */
    int declared_count;
    int *seen_in; /* for each declared character, one more than the last scene that had them */
};

static int add_walk_on(struct casting_call *call, const struct beat *beat, const char *words,
                       const struct mention *mention)
{
    struct play *play = call->reader->play;
    const int declared = map_get(&call->declared, text_key(&call->reader->scratch, words));
    struct buffer name = {0};

    if (declared != NONE) {
        call->reader->roster.sexes[declared] = mention->sex;
        play->cast.items[declared].is_group = mention->is_plural;
        return declared;
    }

    buffer_add_char(&name, uc_toupper(text_next(&words)));
    buffer_add_string(&name, words);
    const struct character character = {.name = text_uncapitalised(&play->arena, name.data),
                                        .sex = mention->sex,
                                        .origin = CHARACTER_WALK_ON,
                                        .is_group = mention->is_plural,
                                        .group = NONE,
                                        .declaration = beat->span};
    buffer_free(&name);
    return play_add_character(play, character);
}

static bool has_direction_between(const struct reader *reader, int beat, int end)
{
    for (int i = beat + 1; i < end; i++)
        if (reader->reading->beats[i].clause_count)
            return true;
    return false;
}

/* "Enter a Stranger", and someone speaks who has not been seen: that is the stranger. */
static int unannounced_speaker(const struct casting_call *call, int beat)
{
    const struct play *play = call->reader->play;
    const int next = call->reader->reading->beats[beat].speeches_before;
    const int scene = play->beats.items[beat].scene;

    for (int i = next; i < min_int(next + SPEECHES_TO_WAIT, play->speeches.count); i++) {
        const struct speech *speech = &play->speeches.items[i];
        if (speech->who.count != 1 || play->beats.items[speech->first_beat].scene != scene ||
            has_direction_between(call->reader, beat, speech->first_beat))
            break;
        if (call->seen_in[speech->who.items[0]] != scene + 1)
            return speech->who.items[0];
    }
    return NONE;
}

static bool brings_on(const struct read_beat *read, const struct clause *clause,
                      const struct mention *mention)
{
    if (!mention_takes_part(mention) || (mention->is_apposition && !mention->is_plural))
        return false;
    return clause->action == ACTION_ENTER ||
           (clause->action == ACTION_PASS && clause->confidence == CONFIDENCE_FAIR &&
            mention->role == ROLE_SUBJECT) ||
           (clause->is_list && read->is_opening && mention->is_common);
}

static void cast_mention(struct casting_call *call, int index, const struct clause *clause,
                         struct mention *mention)
{
    struct reader *reader = call->reader;
    struct play *play = reader->play;
    const struct beat *beat = &play->beats.items[index];
    const char *words = arena_substring(&reader->scratch, beat->text + mention->start,
                                        (size_t)(mention->end - mention->start));
    int *known = map_at(&reader->scratch, &call->by_key, text_key(&reader->scratch, words));
    int who = *known;

    if (brings_on(&reader->reading->beats[index], clause, mention)) {
        const int speaker = mention->is_plural ? NONE : unannounced_speaker(call, index);
        if (speaker != NONE) {
            who = *known = speaker;
            call->seen_in[who] = beat->scene + 1;
        } else if (who == NONE && play->cast.count - call->declared_count < MOST_WALK_ONS) {
            who = *known = add_walk_on(call, beat, words, mention);
        }
    }
    if (who != NONE) {
        const struct candidate candidate = {who, SCORE, false};
        mention->candidates = arena_copy(&play->arena, &candidate, sizeof(candidate));
        mention->candidate_count = 1;
    }
}

static void note_seen(struct casting_call *call, int index)
{
    const struct beat *beat = &call->reader->play->beats.items[index];
    const struct read_beat *read = &call->reader->reading->beats[index];
    const struct indexes speakers = play_speakers(call->reader->play, beat);

    for (int i = 0; i < speakers.count; i++)
        call->seen_in[speakers.items[i]] = beat->scene + 1;
    for (int c = 0; c < read->clause_count; c++) {
        for (int m = 0; m < read->clauses[c].mention_count; m++) {
            const struct mention *mention = &read->clauses[c].mentions[m];
            for (int i = 0; !mention->is_owner && i < mention->candidate_count; i++)
                call->seen_in[mention->candidates[i].who] = beat->scene + 1;
        }
    }
}

/* Where an editor has said who moves, the words add nobody. */
static bool is_encoded(const struct play *play, const struct beat *beat)
{
    for (int i = 0; i < beat->direction_count; i++)
        if (play->directions.items[beat->first_direction + i].who.count)
            return true;
    for (int i = 0; i < beat->move_count; i++)
        if (!play->moves.items[beat->first_move + i].has_perf &&
            !move_is_correction(&play->moves.items[beat->first_move + i]))
            return true;
    return false;
}

void walk_ons_add(struct reader *reader)
{
    const struct play *play = reader->play;
    struct casting_call call = {.reader = reader,
                                .declared_count = play->cast.count,
                                .seen_in = ARENA_NEW(&reader->scratch, int, play->cast.count)};

    for (int i = 0; i < play->cast.count; i++)
        if (play->cast.items[i].origin == CHARACTER_WALK_ON)
            *map_at(&reader->scratch, &call.declared,
                    text_key(&reader->scratch, play->cast.items[i].name)) = i;
    for (int beat = 0; beat < play->beats.count; beat++) {
        const struct read_beat *read = &reader->reading->beats[beat];
        note_seen(&call, beat);
        if (play->beats.items[beat].kind == BEAT_SPEECH ||
            is_encoded(play, &play->beats.items[beat]))
            continue;
        for (int c = 0; c < read->clause_count; c++) {
            const struct clause *clause = &read->clauses[c];
            for (int m = 0; m < clause->mention_count; m++)
                if (clause->mentions[m].referent == REFERENT_NAME &&
                    !clause->mentions[m].candidate_count)
                    cast_mention(&call, beat, clause, &clause->mentions[m]);
        }
    }
}
