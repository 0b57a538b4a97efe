#include "reading/reading.h"

#include <string.h>

#include "base/text.h"
#include "play/credit.h"
#include "play/prefix.h"
#include "reading/reader.h"
#include "reading/set/scenery.h"

/* A <sound> or <tech> is for the crew, and a goal for the student who works through a lesson. */
static bool is_aside(const struct play *play, const struct beat *beat)
{
    if (beat->kind == BEAT_MOVE && move_is_correction(&play->moves.items[beat->first_move]))
        return true;
    if (beat->kind != BEAT_DIRECTION)
        return !play_beat_holds(play, beat, AS_WRITTEN);

    const struct direction *direction = &play->directions.items[beat->first_direction];
    return direction->has_perf || !text_has_word("stage castList set", direction->element.name) ||
           text_has_word(direction->types, "goal");
}

/* Print often leaves the full stop of "(Exit)." outside the direction. */
static bool is_punctuation(const char *text)
{
    return !text[strspn(text, " \n.,;:()[]")];
}

/* Notes where each beat stands among the speeches, seeing through asides. */
static void place_beats(struct reading *reading)
{
    const struct play *play = reading->play;
    const struct beat *last = NULL;
    int speeches = 0;
    int spoken_scene = NONE;
    int spoken_speech = NONE;

    for (int i = 0; i < play->beats.count; i++) {
        const struct beat *beat = &play->beats.items[i];
        struct read_beat *read = &reading->beats[i];
        const bool is_spoken = beat->kind == BEAT_SPEECH;
        speeches = max_int(speeches, beat->speech + 1);
        if (beat->speech != NONE)
            spoken_scene = beat->scene;
        read->speeches_before = speeches;
        read->is_opening = spoken_scene != beat->scene;
        read->is_aside = is_aside(play, beat);
        read->leads_speech = beat->speech != NONE && beat->speech != spoken_speech;
        read->is_resumed =
            is_spoken && last && last->speech == beat->speech &&
            (last->kind == BEAT_SPEECH || (!read->leads_speech && is_punctuation(beat->text)));
        spoken_speech = is_spoken ? beat->speech : spoken_speech;
        last = read->is_aside ? last : beat;
    }
}

static const struct clause *first_with_people(const struct reader *reader)
{
    for (int i = 0; i < reader->clauses.count; i++) {
        const struct clause *clause = &reader->clauses.items[i];
        if (clause->action || clause_find(clause, REFERENT_NAME) ||
            clause_find(clause, REFERENT_SAME))
            return clause;
    }
    return NULL;
}

/* Whether the words at hand are mostly names, from this offset on. */
static bool is_roll(const struct reader *reader, int start)
{
    enum { OTHERS_PER_NAME = 2 };
    int names = 0;
    int others = 0;

    for (int i = 0; i < reader->words.count; i++) {
        const struct word *word = &reader->words.items[i];
        if (word->start < start)
            continue;
        if (word->is_mention && !word->is_owner && !word->is_oblique)
            names += word->mention.candidate_count || word->mention.referent == REFERENT_SAME;
        others += word_is_unknown(word) && !(word->term->is_capitalised && word->gap >= GAP_COMMA);
    }
    const struct clause *first = first_with_people(reader);
    return names && first &&
           (!first->action || (first->action == ACTION_CROSS && first->mention_count > 2)) &&
           (others < names || (first->is_list && others <= OTHERS_PER_NAME * names));
}

/* "A room in the palace.", "Garden." */
static bool is_new_place(const struct reader *reader)
{
    const struct clause *first = reader->clauses.items;
    int noun = 0;

    if (!reader->clauses.count || first->action || clause_find(first, REFERENT_NAME))
        return false;
    while (noun < 2 && noun < reader->words.count &&
           !word_means(reader, noun, MEANS(ROOM) | MEANS_A_PREPOSITION))
        noun++;
    return word_means(reader, noun, MEANS(ROOM)) && reader->words.items[0].term->is_capitalised;
}

static void read_text(struct reader *reader, const char *text)
{
    reader->text = text;
    words_read(reader);
    places_read(reader);
    mentions_read(reader);
    clauses_read(reader);
}

static bool overlaps(const struct clause *clause, const struct direction *direction)
{
    return clause->start < direction->text_end && clause->end > direction->text_start;
}

/* A @type says what happens, and leaves it to the words to say to whom. */
static void obey_type(struct reader *reader, const struct direction *direction, enum action action)
{
    struct clause *chosen = NULL;

    for (int i = 0; i < reader->clauses.count; i++) {
        struct clause *clause = &reader->clauses.items[i];
        if (!overlaps(clause, direction) || clause->action == ACTION_STAY)
            continue;
        if (clause->action == action || clause->action == ACTION_PASS) {
            chosen = clause;
            break;
        }
        const bool is_free =
            clause->confidence != CONFIDENCE_SURE || clause->action == ACTION_CROSS;
        if (is_free && (!chosen || (!clause_find(chosen, REFERENT_NAME) &&
                                    clause_find(clause, REFERENT_NAME))))
            chosen = clause;
    }
    if (!reader->clauses.count) {
        struct mention *implied = ARENA_NEW(&reader->play->arena, struct mention, 1);
        implied->referent = REFERENT_IMPLIED;
        ARRAY_ADD(&reader->scratch, &reader->clauses,
                  (struct clause){.mentions = implied, .mention_count = 1});
        chosen = reader->clauses.items;
    }
    if (chosen) {
        /* Some editors give the type to "offers to go" as well. */
        const bool words_agree = chosen->action == action || chosen->action == ACTION_PASS ||
                                 chosen->start == chosen->end;
        chosen->confidence =
            words_agree || action == ACTION_ENTER ? CONFIDENCE_SURE : CONFIDENCE_FAIR;
        chosen->action = action;
        chosen->is_list = false;
    }
}

static void obey_types(struct reader *reader, const struct direction *direction)
{
    const bool enters = text_has_word(direction->types, "entrance");

    if (enters != text_has_word(direction->types, "exit"))
        obey_type(reader, direction, enters ? ACTION_ENTER : ACTION_EXIT);
}

static void read_direction(struct reader *reader, const struct beat *beat)
{
    struct read_beat *read = &reader->reading->beats[reader->beat];

    read_text(reader, own_words(reader, beat, 0));
    read->is_roll = read->is_opening && is_roll(reader, 0);
    read->is_new_place = !read->leads_speech && is_new_place(reader);
    for (int i = beat->first_direction; i < beat->first_direction + beat->direction_count; i++)
        if (!reader->play->directions.items[i].has_perf)
            obey_types(reader, &reader->play->directions.items[i]);
}

static struct clause *keep_clauses(struct reader *reader)
{
    return arena_copy(&reader->play->arena, reader->clauses.items,
                      sizeof(struct clause) * (size_t)reader->clauses.count);
}

static void read_asides(struct reader *reader, const struct beat *beat)
{
    struct read_beat *read = &reader->reading->beats[reader->beat];

    for (int i = 0; i < beat->direction_count; i++) {
        const struct direction *part = &reader->play->directions.items[beat->first_direction + i];
        if (!part->has_perf || !text_equal(part->element.name, "stage") ||
            !direction_stands_apart(part) || text_has_word(part->types, "goal"))
            continue;
        if (!read->asides)
            read->asides = ARENA_NEW(&reader->play->arena, struct aside, beat->direction_count);
        reader->clauses.count = 0;
        read_text(reader, own_words(reader, beat, i));
        obey_types(reader, part);
        read->asides[read->aside_count++] =
            (struct aside){beat->first_direction + i, keep_clauses(reader), reader->clauses.count};
    }
}

/* "SCENE II. Ada, Ben." lists its company after the title, whose own words move nobody. */
static void read_heading(struct reader *reader, const struct beat *beat)
{
    const int title_end = (int)strcspn(beat->text, ".:");
    int kept = 0;

    read_text(reader, beat->text);
    for (int i = 0; i < reader->clauses.count; i++)
        if (reader->clauses.items[i].start > title_end)
            reader->clauses.items[kept++] = reader->clauses.items[i];
    reader->clauses.count = kept;
    reader->reading->beats[reader->beat].is_roll = is_roll(reader, title_end);
}

/* Most speeches have the prefix that their speaker's last one had. */
static struct prefix prefix_of(struct reader *reader, const struct speech *speech)
{
    struct prefix *last = speech->who.count ? &reader->prefixes[speech->who.items[0]] : NULL;

    if (last && text_equal(last->label, speech->label))
        return *last;

    struct prefix prefix = {speech->label, (int)prefix_name_length(speech->label),
                            strchr(speech->label, '&') ? MEANS(AND) : 0};
    reader->text = speech->label;
    words_read(reader);
    for (int i = 0; i < reader->words.count && reader->words.items[i].start < prefix.name_end; i++)
        prefix.meanings |= reader->words.items[i].meanings;
    if (last)
        *last = prefix;
    return prefix;
}

/* "(Entering.) Here I am.", with no markup. Brackets also hold asides, so little is believed. */
static void read_bracket(struct reader *reader, const char *text)
{
    enum { LONGEST_BRACKET = 80 };
    const size_t length = *text == '(' || *text == '[' ? strcspn(text, ")]") : 0;

    if (!length || length > LONGEST_BRACKET || !text[length] || !text[length + 1])
        return;
    read_text(reader, arena_substring(&reader->scratch, text, length));

    const struct clause *first = reader->clauses.items;
    reader->clauses.count = reader->clauses.count && clause_find(first, REFERENT_IMPLIED) &&
                            (first->action == ACTION_ENTER || first->action == ACTION_PASS ||
                             first->action == ACTION_WITHIN) &&
                            word_means(reader, 0, MEANS_A_VERB | MEANS(WITHIN));
}

/* A prefix may hold a direction: "ADA, entering", "ADA'S VOICE". It is about the speaker. */
static void read_prefix(struct reader *reader, const struct speech *speech)
{
    struct read_beat *read = &reader->reading->beats[reader->beat];
    const struct prefix prefix = prefix_of(reader, speech);

    read->is_within = (prefix.meanings & (MEANS(VOICE) | MEANS(WITHIN))) != 0;
    read->is_in_unison =
        speech->who.count == 1 && (prefix.meanings & (MEANS(ALL) | MEANS(BOTH) | MEANS(AND)));
    if (speech->label[prefix.name_end])
        read_text(reader, speech->label + prefix.name_end);
    if (!reader->clauses.count)
        read_bracket(reader, reader->play->beats.items[reader->beat].text);
    for (int i = 0; i < reader->clauses.count; i++)
        reader->clauses.items[i].start = reader->clauses.items[i].end = 0;
}

static void read_beat(struct reader *reader, int index)
{
    const struct beat *beat = &reader->play->beats.items[index];
    struct read_beat *read = &reader->reading->beats[index];

    reader->beat = index;
    reader->clauses.count = 0;
    if (beat->kind == BEAT_DIRECTION && !read->is_aside)
        read_direction(reader, beat);
    else if (beat->kind == BEAT_HEADING)
        read_heading(reader, beat);
    else if (beat->kind == BEAT_SPEECH && read->leads_speech)
        read_prefix(reader, &reader->play->speeches.items[beat->speech]);
    read->clause_count = reader->clauses.count;
    read->clauses = keep_clauses(reader);
    read_asides(reader, beat);
    voices_read(reader, index);
}

static void read_scene(struct reader *reader, int index)
{
    const struct play *play = reader->play;
    const struct scene *scene = &play->scenes.items[index];
    const int end = scene->first_beat + scene->beat_count;

    for (int beat = scene->first_beat; beat < end; beat++) {
        const struct indexes speakers = play_speakers(play, &play->beats.items[beat]);
        for (int i = 0; i < speakers.count; i++)
            reader->spoke_in[speakers.items[i]] = index + 1;
    }
    for (int beat = scene->first_beat; beat < end; beat++)
        read_beat(reader, beat);
}

const struct reading *reading_new(struct play *play, const struct lexicon *lexicon)
{
    struct reading *reading = ARENA_NEW(&play->arena, struct reading, 1);
    struct reader reader = {.play = play, .lexicon = lexicon, .reading = reading};
    const int declared_count = play->cast.count;

    reading->play = play;
    reading->beats = ARENA_NEW(&play->arena, struct read_beat, play->beats.count);
    reading->scenes = ARENA_NEW(&play->arena, struct read_scene, play->scenes.count);
    reader.spoke_in = ARENA_NEW(&reader.scratch, int, declared_count);
    reader.prefixes = ARENA_NEW(&reader.scratch, struct prefix, declared_count);
    reader.habit = lexicon->has_place_codes ? places_habit(play) : CODES_MODERN;
    roster_init(&reader.roster, &reader.scratch, play, lexicon);

    place_beats(reading);
    for (int scene = 0;
         lexicon->parts[PART_DIRECTIONS].meanings.count && scene < play->scenes.count; scene++)
        read_scene(&reader, scene);
    company_read(&reader);
    habits_read(&reader);
    walk_ons_add(&reader);
    dialogue_read(&reader);
    reading->characters = ARENA_NEW(&play->arena, struct read_character, play->cast.count);
    for (int i = 0; i < play->cast.count; i++)
        reading->characters[i] =
            i < declared_count
                ? (struct read_character){reader.roster.sexes[i], !reader.roster.have_names[i]}
                : (struct read_character){play->cast.items[i].sex, true};

    reading->scenery = scenery_read(&reader);

    roster_free(&reader.roster);
    buffer_free(&reader.key);
    arena_free(&reader.scratch);
    return reading;
}
