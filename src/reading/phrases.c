/* What the verb of a phrase says, with the small words that go with it. */
#include "reading/reader.h"

enum { FURTHEST_INTENT = 8 };

static const uint64_t motion = MEANS(COME) | MEANS(GO) | MEANS(WALK) | MEANS(PASS) | MEANS(LEAD);

static const struct word *word_at(const struct reader *reader, int index)
{
    return &reader->words.items[index];
}

/* "Comes in" has a particle, and "walks in the garden" a preposition. */
static bool is_particle(const struct reader *reader, const struct phrase *phrase, int index)
{
    const struct word *word = word_at(reader, index);

    if (!(word->meanings & MEANS_A_PARTICLE))
        return false;
    if (!(word->meanings & MEANS_A_PREPOSITION) || index + 1 == phrase->end)
        return true;
    if (index == phrase->verb + 1 && word_means(reader, phrase->verb, MEANS(COME) | MEANS(LEAD)))
        return true;
    return !word_is_unknown(word + 1) && !word[1].is_mention &&
           !(word[1].meanings & MEANS(ARTICLE));
}

static uint64_t particle_of(const struct reader *reader, const struct phrase *phrase)
{
    for (int i = phrase->first; i < phrase->end; i++)
        if (is_particle(reader, phrase, i))
            return word_at(reader, i)->meanings & MEANS_A_PARTICLE;
    return 0;
}

static int find(const struct reader *reader, int first, int end, uint64_t meanings)
{
    for (int i = first; i < end; i++)
        if (word_means(reader, i, meanings))
            return i;
    return NONE;
}

static bool has_mention(const struct reader *reader, int first, int end)
{
    for (int i = first; i < end; i++)
        if (word_at(reader, i)->is_mention)
            return true;
    return false;
}

bool phrase_is_bare_before(const struct reader *reader, const struct phrase *phrase, int index)
{
    bool in_preposition = false;

    for (int i = phrase->first; i < index; i++) {
        const struct word *word = word_at(reader, i);
        if (word_is_unknown(word) && !in_preposition && !word_is_forename(reader, i))
            return false;
        if (word->meanings & (MEANS_A_PREPOSITION | MEANS(WITH)))
            in_preposition = true;
        else if (word->is_mention || word->area)
            in_preposition = false;
    }
    return true;
}

static void decide(struct phrase *phrase, enum action action, enum confidence confidence)
{
    phrase->action = action;
    phrase->confidence = confidence;
}

/* To go to the table, from Ben, toward the door or forward is to stay on the stage. */
static bool has_goal_on_stage(const struct reader *reader, const struct phrase *phrase)
{
    for (int i = phrase->verb + 1; i < phrase->end; i++) {
        const struct word *word = word_at(reader, i);
        if (word->meanings & MEANS(TOWARD))
            return true;
        if (word->area)
            return word->area == AREA_UP || word->area == AREA_DOWN;
        if (word->meanings & MEANS(DOORWAY))
            return word_means(reader, i - 1, MEANS(TO)) || word_means(reader, i - 2, MEANS(TO));
        if ((word_is_unknown(word) || word->is_mention) &&
            find(reader, phrase->verb, i, MEANS(TO) | MEANS(FROM) | MEANS(PREPOSITION)) != NONE)
            return true;
    }
    return false;
}

/* "Ada enters the house" leaves the stage, if that is where she was. */
static bool enters_something(const struct reader *reader, const struct phrase *phrase)
{
    const int next = phrase->verb + 1;

    return has_mention(reader, phrase->first, phrase->verb) && next + 1 < phrase->end &&
           word_means(reader, next, MEANS(ARTICLE)) && !word_at(reader, next + 1)->is_mention;
}

static bool comes_from_a_side(const struct reader *reader, const struct phrase *phrase)
{
    const int from = find(reader, phrase->first, phrase->end, MEANS(FROM));

    for (int i = from + 1; from != NONE && i < min_int(from + 3, phrase->end); i++)
        if (word_at(reader, i)->area)
            return true;
    return false;
}

/* "Goes and opens the door": the going is only on the way to something else. */
static bool goes_to_do(const struct reader *reader, const struct phrase *phrase)
{
    return phrase->end == phrase->verb + 1 && word_is_joined(reader, phrase->end) &&
           word_means(reader, phrase->end, MEANS(AND));
}

static void read_motion(const struct reader *reader, struct phrase *phrase, uint64_t verb)
{
    const uint64_t particle = particle_of(reader, phrase);
    /* "Carries out a tray" may be no more than handing it through the door. */
    const bool is_plain = !(verb & MEANS(LEAD)) && (particle != MEANS(IN) || (verb & MEANS(GO)));

    if (particle & MEANS(AWAY))
        decide(phrase, ACTION_EXIT, is_plain ? CONFIDENCE_SURE : CONFIDENCE_FAIR);
    else if (verb & MEANS(COME))
        decide(phrase, ACTION_ENTER,
               particle == MEANS(IN) || comes_from_a_side(reader, phrase) ? CONFIDENCE_SURE
                                                                          : CONFIDENCE_FAIR);
    else if (particle || (verb & MEANS(PASS)))
        decide(phrase, ACTION_PASS, particle && is_plain ? CONFIDENCE_SURE : CONFIDENCE_FAIR);
    else if ((verb & MEANS(GO)) && !has_goal_on_stage(reader, phrase))
        decide(phrase, ACTION_EXIT, goes_to_do(reader, phrase) ? CONFIDENCE_LOW : CONFIDENCE_FAIR);
    else if (verb & (MEANS(GO) | MEANS(WALK)))
        decide(phrase, ACTION_CROSS, CONFIDENCE_SURE);
}

/* "Offers to go", "rises in order to go": only the verb nearest to such words is not done. */
static bool is_only_intended(const struct reader *reader, int index)
{
    const bool ends_with_modal = word_is_joined(reader, index + 1) &&
                                 word_means(reader, index + 1, MEANS(INTEND)) &&
                                 !word_is_joined(reader, index + 2);

    if (ends_with_modal ||
        (word_is_joined(reader, index) && word_means(reader, index, MEANS_A_VERB) &&
         word_means(reader, index - 1, MEANS(TO))))
        return true;
    for (int i = index; i > max_int(0, index - FURTHEST_INTENT) && word_is_joined(reader, i); i--) {
        if (word_means(reader, i - 1, MEANS(INTEND)))
            return true;
        if (word_means(reader, i - 1, MEANS_A_VERB | MEANS_A_CONJUNCTION))
            return false;
    }
    return false;
}

static void read_verb(const struct reader *reader, struct phrase *phrase)
{
    const uint64_t verb = word_at(reader, phrase->verb)->meanings;

    if (is_only_intended(reader, phrase->verb))
        return;
    if (verb & MEANS(ENTER)) {
        const bool is_plain = !enters_something(reader, phrase);
        decide(phrase, is_plain ? ACTION_ENTER : ACTION_PASS,
               is_plain ? CONFIDENCE_SURE : CONFIDENCE_LOW);
    } else if (verb & MEANS(EXIT)) {
        decide(phrase, ACTION_EXIT, CONFIDENCE_SURE);
    } else if (verb & MEANS(DISCOVER)) {
        decide(phrase, ACTION_ENTER, CONFIDENCE_FAIR);
    } else if (verb & MEANS(TRAVERSE)) {
        decide(phrase, ACTION_TRAVERSE, CONFIDENCE_FAIR);
    } else if (verb & MEANS(FOLLOW)) {
        read_motion(reader, phrase, MEANS(WALK));
        phrase->follows = phrase->action == ACTION_CROSS;
    } else if (verb & motion) {
        read_motion(reader, phrase, verb);
    } else if (verb & MEANS(SETTLE)) {
        decide(phrase, ACTION_CROSS, CONFIDENCE_FAIR);
    } else {
        decide(phrase, verb & MEANS(DIE) ? ACTION_DIE : ACTION_STAY, CONFIDENCE_SURE);
    }
}

/* "Without" is off stage, and "without a hat" is not. */
static bool is_within(const struct reader *reader, const struct phrase *phrase, int index)
{
    const struct word *word = word_at(reader, index);

    if (word->meanings & MEANS(VOICE))
        return true;
    return (word->meanings & MEANS(WITHIN)) &&
           (!(word->meanings & (MEANS(PREPOSITION) | MEANS(EXCEPT))) || index + 1 == phrase->end ||
            word[1].area);
}

/* "Rasch ab durch das Fenster": with a way after it, the particle belongs to no other verb. */
static bool leads_to_a_way(const struct reader *reader, int index)
{
    return word_means(reader, index, MEANS(AWAY)) && word_is_joined(reader, index + 1) &&
           word_means(reader, index + 1, MEANS(TO) | MEANS(PREPOSITION) | MEANS_A_PLACE);
}

/* "Ab.", "(in, with a lamp)", "(from the left)", "(in the doorway)", "(within)" */
static void read_verbless(const struct reader *reader, struct phrase *phrase)
{
    for (int i = phrase->first; i < phrase->end && !phrase->action; i++) {
        const struct word *word = word_at(reader, i);
        const bool is_way_in =
            (word->meanings & MEANS(FROM)) &&
            (i == 0 || comes_from_a_side(reader, phrase) ||
             find(reader, i, phrase->end,
                  MEANS(DOORWAY) | (phrase->lead == NONE ? 0 : MEANS(ROOM))) != NONE);
        if (is_within(reader, phrase, i))
            decide(phrase, ACTION_WITHIN,
                   phrase_is_bare_before(reader, phrase, i) ? CONFIDENCE_SURE : CONFIDENCE_FAIR);
        else if (!(phrase_is_bare_before(reader, phrase, i) || leads_to_a_way(reader, i)) ||
                 is_only_intended(reader, i))
            continue;
        else if ((word->meanings & MEANS(VERBLESS)) && is_particle(reader, phrase, i))
            decide(phrase, word->meanings & MEANS(AWAY) ? ACTION_EXIT : ACTION_PASS,
                   word->meanings & MEANS(IN) ? CONFIDENCE_FAIR : CONFIDENCE_SURE);
        else if (is_way_in || (word->meanings & MEANS(VERBLESS)))
            decide(phrase, ACTION_ENTER,
                   comes_from_a_side(reader, phrase) ? CONFIDENCE_SURE : CONFIDENCE_FAIR);
    }
    if (phrase->action == ACTION_ENTER &&
        find(reader, phrase->first, phrase->end, MEANS(WITHIN)) != NONE)
        decide(phrase, ACTION_WITHIN, CONFIDENCE_SURE);
}

/* "On the left, Ada and Ben come in": a place that opens a sentence is of those named after it. */
static bool is_opening_place(const struct reader *reader, int index)
{
    const struct word *word = word_at(reader, index);
    const struct word *first = word - word_means(reader, index - 1, MEANS(MANNER));

    return word->area && !word->is_code && (word->gap >= GAP_DOT || first->gap >= GAP_DOT) &&
           index + 1 < reader->words.count && word[1].is_mention && word[1].gap <= GAP_COMMA;
}

static int leading_mention(const struct reader *reader, const struct phrase *phrase)
{
    const uint64_t fillers = MEANS_A_CONJUNCTION | MEANS(ARTICLE) | MEANS(TITLE) | MEANS(MANNER);

    for (int i = phrase->first; i < phrase->end; i++) {
        const struct word *word = &reader->words.items[i];
        if (word->is_mention)
            return word->is_oblique || word->is_owner ? NONE : i;
        if (!(word->meanings & fillers) && !word->term->is_number && !is_opening_place(reader, i) &&
            !word_is_forename(reader, i))
            return NONE;
    }
    return NONE;
}

struct phrase phrase_at(const struct reader *reader, int first)
{
    struct phrase phrase = {.first = first, .end = first, .verb = NONE};

    do {
        if (word_means(reader, phrase.end, MEANS_A_VERB)) {
            /* "Comes running in" and "offers to go" are one verb each. */
            const bool is_second =
                phrase.verb != NONE && !(word_means(reader, phrase.verb, motion) &&
                                         word_means(reader, phrase.end, MEANS(WALK)));
            if (is_second)
                break;
            phrase.verb = phrase.verb == NONE ? phrase.end : phrase.verb;
        }
        phrase.end++;
    } while ((word_is_joined(reader, phrase.end) || is_opening_place(reader, phrase.end - 1)) &&
             !word_means(reader, phrase.end, MEANS_A_CONJUNCTION));

    phrase.lead = leading_mention(reader, &phrase);
    if (phrase.verb == NONE)
        read_verbless(reader, &phrase);
    else
        read_verb(reader, &phrase);
    return phrase;
}

/* "As Ada and Ben exit": the verb comes only after the last of the names. */
static bool names_lead_to_a_verb(const struct reader *reader, const struct phrase *phrase)
{
    if (phrase->lead == NONE || phrase->end == reader->words.count ||
        !word_means(reader, phrase->end, MEANS(AND)) || !word_is_joined(reader, phrase->end))
        return false;

    const struct phrase next = phrase_at(reader, phrase->end);
    return next.lead != NONE && next.action;
}

/* "As Ada exits" opens a clause, and "as a ghost" does not. */
bool phrase_is_subordinate(const struct reader *reader, const struct phrase *phrase)
{
    return word_means(reader, phrase->first, MEANS(WHILE)) &&
           (phrase->action || !phrase_is_bare_before(reader, phrase, phrase->end) ||
            names_lead_to_a_verb(reader, phrase));
}
