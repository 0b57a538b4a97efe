/* What the verb of a phrase says, with the small words that go with it. */
#include "reading/reader.h"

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
        if (word_is_unknown(word) && !in_preposition)
            return false;
        if (word->meanings & (MEANS_A_PREPOSITION | MEANS(WITH)))
            in_preposition = true;
        else if (word->is_mention || word->area)
            in_preposition = false;
    }
    return true;
}

static void decide(struct phrase *phrase, enum action action, bool is_sure)
{
    phrase->action = action;
    phrase->is_sure = is_sure;
}

/* "Goes to the table", "goes toward the door" and "goes forward" all stay on the stage. */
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
            find(reader, phrase->verb, i, MEANS(TO) | MEANS(PREPOSITION)) != NONE)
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

static void read_motion(const struct reader *reader, struct phrase *phrase, uint64_t verb)
{
    const uint64_t particle = particle_of(reader, phrase);
    /* "Carries out a tray" may be no more than handing it through the door. */
    const bool is_sure = !(verb & MEANS(LEAD)) || has_mention(reader, phrase->first, phrase->end);

    if (particle & MEANS(AWAY))
        decide(phrase, ACTION_EXIT, is_sure && !(verb & MEANS(LEAD)));
    else if (verb & MEANS(COME))
        decide(phrase, ACTION_ENTER, particle == MEANS(IN));
    else if (particle || (verb & MEANS(PASS)))
        decide(phrase, ACTION_PASS, is_sure && particle == MEANS(OUT));
    else if ((verb & MEANS(GO)) && !has_goal_on_stage(reader, phrase))
        decide(phrase, ACTION_EXIT, false);
    else if (verb & (MEANS(GO) | MEANS(WALK)))
        decide(phrase, ACTION_CROSS, true);
}

static void read_verb(const struct reader *reader, struct phrase *phrase)
{
    const uint64_t verb = word_at(reader, phrase->verb)->meanings;

    if (find(reader, phrase->first, phrase->verb, MEANS(INTEND)) != NONE)
        return;
    if (verb & MEANS(ENTER)) {
        const bool is_plain = !enters_something(reader, phrase);
        decide(phrase, is_plain ? ACTION_ENTER : ACTION_PASS, is_plain);
    } else if (verb & MEANS(EXIT)) {
        decide(phrase, ACTION_EXIT, true);
    } else if (verb & MEANS(DISCOVER)) {
        decide(phrase, ACTION_ENTER, false);
    } else if (verb & MEANS(FOLLOW)) {
        read_motion(reader, phrase, MEANS(WALK));
        phrase->follows = phrase->action == ACTION_CROSS;
    } else if (verb & motion) {
        read_motion(reader, phrase, verb);
    } else if (verb & MEANS(SETTLE)) {
        decide(phrase, ACTION_CROSS, false);
    } else {
        decide(phrase, verb & MEANS(DIE) ? ACTION_DIE : ACTION_STAY, true);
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

/* "Ab.", "(in, with a lamp)", "(from the left)", "(in the doorway)", "(within)" */
static void read_verbless(const struct reader *reader, struct phrase *phrase)
{
    for (int i = phrase->first; i < phrase->end && !phrase->action; i++) {
        const struct word *word = word_at(reader, i);
        const bool is_way_in = (word->area || (word->meanings & MEANS(DOORWAY))) &&
                               find(reader, phrase->first, i, MEANS(FROM)) != NONE;
        if (is_within(reader, phrase, i))
            decide(phrase, ACTION_WITHIN, phrase_is_bare_before(reader, phrase, i));
        else if (!phrase_is_bare_before(reader, phrase, i) || (word->meanings & MEANS(INTEND)))
            continue;
        else if ((word->meanings & MEANS(VERBLESS)) && is_particle(reader, phrase, i))
            decide(phrase, word->meanings & MEANS(AWAY) ? ACTION_EXIT : ACTION_PASS,
                   (word->meanings & MEANS(AWAY)) != 0);
        else if (is_way_in || (word->meanings & MEANS(VERBLESS)))
            decide(phrase, ACTION_ENTER, false);
    }
    if (phrase->action == ACTION_ENTER &&
        find(reader, phrase->first, phrase->end, MEANS(WITHIN)) != NONE)
        decide(phrase, ACTION_WITHIN, true);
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
    } while (word_is_joined(reader, phrase.end) &&
             !word_means(reader, phrase.end, MEANS_A_CONJUNCTION));

    if (phrase.verb == NONE)
        read_verbless(reader, &phrase);
    else
        read_verb(reader, &phrase);
    return phrase;
}
