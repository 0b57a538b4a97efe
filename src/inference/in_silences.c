/*
 * Print leaves out many exits and some entrances. They fall just after someone's last words, just
 * before their next, or where the dialogue hints at them; and a long silence tells against
 * someone's being there at all.
 */
#include "inference/survey.h"

/* In speeches. */
enum { SHORTEST_ABSENCE = 3, BRIEF_VISIT = 3, SOON = 4, LATER = 15 };
enum { FEW_BYTES = 50, SOLILOQUY_BYTES = 300 };

struct milestone {
    int speeches;
    enum clue clue;
};

static const struct milestone silences[] = {
    {1, CLUE_SILENT_1},
    {2, CLUE_SILENT_2},
    {3, CLUE_SILENT_3},
    {5, CLUE_SILENT_5},
    {8, CLUE_SILENT_8},
    {12, CLUE_SILENT_12},
    {20, CLUE_SILENT_20},
    {35, CLUE_SILENT_35},
    {60, CLUE_SILENT_60},
    {100, CLUE_SILENT_100},
    {0},
};
static const struct milestone waits[] = {
    {1, CLUE_DUE_IN_1},   {2, CLUE_DUE_IN_2},   {3, CLUE_DUE_IN_3},
    {6, CLUE_DUE_IN_6},   {12, CLUE_DUE_IN_12}, {20, CLUE_DUE_IN_20},
    {35, CLUE_DUE_IN_35}, {60, CLUE_DUE_IN_60}, {0},
};

static const struct milestone *milestone_at(const struct milestone *milestone, int speeches)
{
    while (milestone->speeches && milestone->speeches < speeches)
        milestone++;
    return speeches && milestone->speeches == speeches ? milestone : NULL;
}

static const struct talk *talk_at(const struct survey *survey, int beat)
{
    static const struct talk none;

    return beat == NONE ? &none : &survey->reading->beats[beat].talk;
}

/* The next speaker goes on at length, and then nobody answers who is there now. */
static bool is_soliloquy(const struct survey *survey)
{
    const struct indexes after = survey_next_speakers(survey, 1);

    return survey->reading->beats[survey->beat].talk.length > SOLILOQUY_BYTES &&
           (!after.count || !survey->trails[after.items[0]].seems_on);
}

/* A direction about the last speaker, with a verb that the lexicon lacks. */
static bool is_followed_by_unread_words(const struct survey *survey)
{
    for (int beat = survey->last_words + 1; survey->last_words != NONE && beat < survey->beat;
         beat++) {
        const struct read_beat *read = &survey->reading->beats[beat];
        if (read->clause_count && !read->leads_speech) {
            const struct clause *last = &read->clauses[read->clause_count - 1];
            return !last->action && last->unknown_count && clause_find(last, REFERENT_IMPLIED);
        }
    }
    return false;
}

/* What their own last words say, and those that they answered. */
static void note_last_words(struct survey *survey)
{
    const struct talk *own = talk_at(survey, survey->last_words);

    survey_note_if(survey, own->closing & HINT(PARTING), CLUE_SAYS_PARTING);
    survey_note_if(survey, own->closing & HINT(FAREWELL), CLUE_SAYS_FAREWELL);
    survey_note_if(survey,
                   (own->closing & (HINT(PARTING) | HINT(FAREWELL))) && own->length <= FEW_BYTES,
                   CLUE_SAYS_NO_MORE);
    survey_note_if(survey, own->closing & HINT(ONWARD), CLUE_SAYS_ONWARD);
    survey_note_if(survey, is_followed_by_unread_words(survey), CLUE_ENDS_WITH_UNREAD_WORDS);
    survey_note_if(
        survey, talk_at(survey, survey->words_before)->closing & (HINT(DISMISSAL) | HINT(ERRAND)),
        CLUE_OBEYS);
}

/* What the last speech said to someone who had just spoken, or whom it named. */
static void note_answer(struct survey *survey)
{
    const struct talk *last = talk_at(survey, survey->last_words);
    const uint64_t hints = last->opening | last->closing;

    survey_note_if(survey, hints & HINT(DISMISSAL), CLUE_IS_DISMISSED);
    survey_note_if(survey,
                   (hints & (HINT(DISMISSAL) | HINT(ERRAND) | HINT(FAREWELL))) &&
                       last->length <= FEW_BYTES,
                   CLUE_IS_TOLD_CURTLY);
    survey_note_if(survey, hints & HINT(ERRAND), CLUE_IS_SENT);
    survey_note_if(survey, hints & HINT(FAREWELL), CLUE_IS_BID_FAREWELL);
    survey_note_if(survey, last->closing & HINT(ONWARD), CLUE_IS_LED_ON);
}

static void fall_silent(struct survey *survey, int who, const struct milestone *silence)
{
    const struct trail *trail = &survey->trails[who];
    const bool has_spoken = trail->spoke && trail->spoke + 1 >= trail->seen;

    survey_open(survey, who,
                silence->speeches == 1 && !has_spoken ? CLUE_SILENT_SINCE_NAMED : silence->clue,
                survey_unprinted_outcomes(survey, who) & MAY_LEAVE);
    survey_note_prospect(survey, CLUE_UNSAID_THEN_NEEDED);
    survey_note_if(survey, !trail->lines, CLUE_NEVER_SPOKE);
    survey_note_customs(survey);
    survey_note_if(survey, trail->is_at_door && trail->lines <= BRIEF_VISIT, CLUE_ONLY_AT_THE_DOOR);
    survey_note_if(survey, survey->outlook->tracks[who].is_a_caller && trail->lines <= BRIEF_VISIT,
                   CLUE_COMES_AND_GOES);
    if (silence->speeches > 3 || !has_spoken)
        return;
    survey_note_if(survey, trail->came_late && trail->lines <= BRIEF_VISIT, CLUE_BRIEF_VISIT);
    survey_note_if(survey, !trail->came_late, CLUE_FOUND_THERE);
    survey_note_if(survey, is_soliloquy(survey), CLUE_SOLILOQUY_FOLLOWS);
    survey_note_if(survey, survey_company_changes(survey), CLUE_TALK_CHANGES_HANDS);
    if (has_spoken && silence->speeches == 1)
        note_last_words(survey);
    if (has_spoken && silence->speeches == 2)
        note_answer(survey);
}

/* What the speech before this one hints at, for someone who has been silent a while. */
static void overhear(struct survey *survey, int who, int silence)
{
    const struct talk *last = talk_at(survey, survey->last_words);
    const struct naming *naming = talk_naming(last, who);
    const unsigned outcomes = survey_unprinted_outcomes(survey, who);
    const uint64_t orders = HINT(DISMISSAL) | HINT(ERRAND) | HINT(FAREWELL) | HINT(ONWARD);
    const bool seems_on = survey->trails[who].seems_on;
    const bool is_faced = survey->speeches && survey->trails[who].faced_in == survey->speeches;

    if ((naming && naming->is_addressed && (naming->hints & orders)) ||
        (is_faced && ((last->opening | last->closing) & orders)))
        survey_open(survey, who, CLUE_IS_ORDERED_BY_NAME, outcomes & MAY_LEAVE);
    else if (naming && (naming->hints & (HINT(ARRIVAL) | HINT(SUMMONS))))
        survey_open(survey, who,
                    naming->hints & HINT(ARRIVAL) ? CLUE_IS_ANNOUNCED : CLUE_IS_SUMMONED,
                    outcomes & MAY_ENTER);
    else if (seems_on && silence > 2 && (last->closing & (HINT(DISMISSAL) | HINT(ONWARD))))
        survey_open(survey, who,
                    last->closing & HINT(DISMISSAL) ? CLUE_HEARS_DISMISSAL : CLUE_HEARS_ONWARD,
                    outcomes & MAY_LEAVE);
    else if (!seems_on && (last->closing & HINT(ARRIVAL)) && survey_needs(survey, who))
        survey_open(survey, who, CLUE_HEARS_ARRIVAL, outcomes & MAY_ENTER);
    else
        return;
    survey_note_customs(survey);
}

/* What this speech shows of them. */
static void be_named(struct survey *survey, int who, int silence)
{
    const struct talk *talk = &survey->reading->beats[survey->beat].talk;
    const struct naming *naming = talk_naming(talk, who);
    const unsigned outcomes = survey_unprinted_outcomes(survey, who);

    if (naming && naming->is_addressed)
        survey_open(survey, who, CLUE_IS_ADDRESSED, outcomes & MAY_ENTER);
    else if (naming)
        survey_open(survey, who, CLUE_IS_SPOKEN_OF, 0);
    else if (silence && silence <= 3 && (talk->opening & HINT(GONE)))
        survey_open(survey, who, CLUE_HEARS_GONE, outcomes & MAY_LEAVE);
}

static void note_opening(struct survey *survey)
{
    const struct read_scene *scene = &survey->reading->scenes[survey->scene];

    if (survey->crowd_at != NONE)
        survey_note(survey, CLUE_AT_CROWDED_OPENING);
    else if (scene->has_roll)
        survey_note(survey, CLUE_AT_OPENING_UNLISTED);
    survey_note_if(survey, scene->has_move || scene->company_beat != NONE,
                   CLUE_AT_OPENING_OF_OTHERS);
}

static void be_awaited(struct survey *survey, int who, int wait)
{
    const struct milestone *due = milestone_at(waits, wait);
    const unsigned outcomes = survey_unprinted_outcomes(survey, who) & MAY_ENTER;

    if (!survey->reading->beats[survey->beat].speeches_in_run && wait != NONE &&
        !survey->trails[who].is_awaited) {
        survey_open(survey, who,
                    wait <= SOON    ? CLUE_AT_OPENING_SOON
                    : wait <= LATER ? CLUE_AT_OPENING_LATER
                                    : CLUE_AT_OPENING_MUCH_LATER,
                    outcomes);
        note_opening(survey);
    } else if (due) {
        survey_open(survey, who, due->clue, wait <= SOON ? outcomes : 0);
    } else {
        return;
    }
    survey_note_customs(survey);
}

/* How many speeches are to come before a silence or a wait reaches its next milestone. */
static int speeches_of_quiet(const struct survey *survey, int silence, struct sign next)
{
    const int wait = survey_speeches_until(survey, next) - 1;
    int quiet = next.kind ? max_int(wait, 1) : survey->play->speeches.count;

    for (const struct milestone *due = waits;
         sign_shows_presence(next) && due->speeches && due->speeches < wait; due++)
        quiet = wait - due->speeches;
    for (const struct milestone *ahead = silences; silence && ahead->speeches; ahead++)
        if (ahead->speeches > silence)
            return min_int(quiet, ahead->speeches - silence);
    return quiet;
}

static void be_silent(struct survey *survey, int who)
{
    struct trail *trail = &survey->trails[who];
    const struct sign next = survey_next_sign(survey, who);
    const int silence = trail->was_seen ? survey->speeches + 1 - trail->seen : 0;
    const int wait = sign_shows_presence(next) ? survey_speeches_until(survey, next) - 1 : NONE;
    const struct milestone *milestone = milestone_at(silences, silence);

    if (trail->quiet_until <= survey->speeches)
        trail->quiet_until = survey->speeches + speeches_of_quiet(survey, silence, next);
    if (trail->seems_on && wait != NONE && silence + wait < SHORTEST_ABSENCE)
        return;
    if (milestone && !trail->is_dead)
        fall_silent(survey, who, milestone);
    overhear(survey, who, silence);
    if (!trail->seems_on || !trail->lines || (wait != NONE && silence > wait + 1))
        be_awaited(survey, who, wait);
    be_named(survey, who, silence);
}

static void rouse_the_named(struct survey *survey, const struct talk *talk)
{
    for (int i = 0; i < talk->naming_count; i++)
        survey->trails[talk->namings[i].who].quiet_until = 0;
}

/* Most speeches mean nothing for most of the company, who are passed over. */
void in_silences(struct survey *survey)
{
    const struct read_beat *read = &survey->reading->beats[survey->beat];
    const struct talk *last = talk_at(survey, survey->last_words);
    const struct indexes speakers =
        play_speakers(survey->play, &survey->play->beats.items[survey->beat]);
    const bool concerns_all = !read->speeches_in_run ||
                              (last->closing & (HINT(DISMISSAL) | HINT(ONWARD) | HINT(ARRIVAL)));

    if (read->speeches_before == survey->speeches)
        return;
    rouse_the_named(survey, last);
    rouse_the_named(survey, &read->talk);
    for (int i = 0; i < survey->circle.count; i++) {
        const int who = survey->circle.items[i];
        const struct trail *trail = &survey->trails[who];
        if ((concerns_all || trail->quiet_until <= survey->speeches ||
             trail->faced_in == survey->speeches) &&
            !indexes_have(speakers, who))
            be_silent(survey, who);
    }
}
