#include "reading/set/business.h"

#include "reading/set/usage.h"

#define SET_A_POSE (SET(SIT) | SET(STAND) | SET(KNEEL) | SET(LIE) | SET(HIDE) | SET(DEAD))

/* More than any direction has; they keep an endless one from costing its square. */
enum { MOST_BUSINESS = 64, LONGEST_PHRASE = 40 };
enum { MOST_UNKNOWN = 2 };

struct observer {
    struct wording *wording;
    struct inventory *inventory;
    struct businesses *found;
    struct clause *clause;
};

/* The words between two commas or conjunctions. */
struct passage {
    int first, end;
    uint64_t means;
    bool walks;
};

static const struct set_word *word_at(const struct observer *observer, int index)
{
    return wording_at(observer->wording, index);
}

static bool is_walking(const struct set_word *word)
{
    const uint64_t verbs = MEANS(WALK) | MEANS(GO) | MEANS(COME);

    return (word->means & SET(WALK)) || (!word->means && (word->grammar & verbs));
}

static bool is_subject(const struct set_word *word)
{
    return word->mention && word->mention->role == ROLE_SUBJECT;
}

/* It ends early at a word such as "points" or "offers to", after which nothing is done. */
static struct passage phrase_from(const struct observer *observer, int first, int limit, int *next)
{
    struct passage phrase = {.first = first, .end = first};
    bool is_meant_only = false;

    for (*next = first; *next < limit; ++*next) {
        const struct set_word *word = word_at(observer, *next);
        const bool is_next_subject = is_subject(word) && word_at(observer, *next - 1)->is_code;
        if (*next > first && (set_word_opens_phrase(word) || is_next_subject))
            break;
        is_meant_only |= (word->means & SET(INTEND)) || *next - first >= LONGEST_PHRASE;
        if (is_meant_only)
            continue;
        phrase.end = *next + 1;
        phrase.means |= word->means;
        phrase.walks |= is_walking(word);
    }
    /* "Zum Fenster zeigend": where the verb comes last, it undoes what came before. */
    if (is_meant_only && !phrase.walks && !(phrase.means & (SET_A_POSE | SET(ASIDE))))
        phrase = (struct passage){.first = first, .end = first};
    return phrase;
}

static enum pose pose_meant(uint64_t means)
{
    static const uint64_t meanings[POSE_COUNT] = {
        [POSE_STANDING] = SET(STAND), [POSE_SITTING] = SET(SIT), [POSE_KNEELING] = SET(KNEEL),
        [POSE_LYING] = SET(LIE),      [POSE_HIDDEN] = SET(HIDE), [POSE_DEAD] = SET(DEAD)};
    enum pose pose = POSE_COUNT - 1;

    while (pose > POSE_STANDING && !(means & meanings[pose]))
        pose--;
    return pose;
}

/* How many words before `end` might be a verb or a noun that we do not know. */
static int unknown_before(const struct observer *observer, struct passage phrase, int end)
{
    int count = 0;

    for (int i = phrase.first; i < end; i++) {
        const struct set_word *word = word_at(observer, i);
        const bool is_object = word->mention && !is_subject(word);
        count += set_word_is_unknown(word) || is_object ||
                 (word->means & (SET_A_NOUN | SET(NOTHING) | SET(REFLEXIVE))) ||
                 (!word->means &&
                  (word->grammar & (MEANS(THING) | MEANS(NOTHING) | MEANS(LEAD) | MEANS(VOICE))));
    }
    return count;
}

/* Not so "with hidden scorn", nor a word deep in a sentence that we cannot follow. */
static bool may_be_verb(const struct observer *observer, struct passage phrase, int index)
{
    const struct set_word *word = word_at(observer, index);
    const struct set_word *before = word_at(observer, index - 1);
    const bool is_governed = index > phrase.first && !word->is_phrase &&
                             !(before->grammar & MEANS_A_PARTICLE) &&
                             (set_word_is_preposition(before) || (before->grammar & MEANS(WITH)));
    const bool is_grave = word->means & (SET(HIDE) | SET(DEAD) | SET(LIE));

    return !is_governed && (!is_grave || unknown_before(observer, phrase, index) <= MOST_UNKNOWN);
}

/* "Sich setzend", "setzt er sich"; but not "legt das Buch neben sich". */
static bool has_self(const struct observer *observer, struct passage phrase, int verb)
{
    for (int i = phrase.first; i < phrase.end; i++) {
        const struct set_word *word = word_at(observer, i);
        if (word->means & SET(SELF))
            return i == phrase.first || !set_word_is_preposition(word - 1);
        if (i > verb && !word->mention && !(word->grammar & MEANS(PRONOUN)))
            break;
    }
    return false;
}

/* The meanings of its verbs of the body, without those that lack the word that they need. */
static uint64_t bodily_meanings(const struct observer *observer, struct passage phrase)
{
    uint64_t means = 0;
    uint64_t fallen = 0;

    for (int i = phrase.first; i < phrase.end; i++) {
        const uint64_t own = word_at(observer, i)->means;
        if (!(own & (SET_A_POSE | SET(DROP))) || !may_be_verb(observer, phrase, i))
            continue;
        if (own & SET(FALLEN))
            fallen |= own;
        else if (!(own & SET(REFLEXIVE)) || has_self(observer, phrase, i))
            means |= own;
    }
    return (means & (SET(DROP) | SET(LIE)) ? means | fallen : means) & (SET_A_POSE | SET(DROP));
}

static void take_pose(struct business *business, uint64_t means, const struct usage *usage,
                      bool ends_phrase)
{
    const bool is_on_seat = usage->kind == PIECE_SEAT || usage->kind == PIECE_CHAIR;

    if ((means & SET(DROP)) && !(means & (SET(KNEEL) | SET(DEAD))) && is_on_seat)
        means = SET(SIT);
    else if (means == SET(DROP) && (usage->kind == PIECE_BED || ends_phrase))
        means = SET(LIE);
    if (means & SET(KNEEL))
        means &= ~SET(LIE);
    if (means & SET_A_POSE) {
        business->has_pose = true;
        business->pose = pose_meant(means);
    }
}

/* "The curtain rises", "a book lies on the table". */
static bool is_of_a_thing(const struct observer *observer, struct passage phrase)
{
    const int first =
        phrase.first + ((word_at(observer, phrase.first)->grammar & MEANS_A_CONJUNCTION) != 0);
    const struct set_word *word = word_at(observer, first);

    for (int i = phrase.first; i < phrase.end; i++)
        if (is_subject(word_at(observer, i)))
            return false;
    if (word->means & (SET_A_POSE | SET(DROP) | SET(WALK) | SET(ASIDE) | SET(SELF)))
        return false;
    /* A new sentence that does not start with its verb is not about those of the last. */
    const struct mention *subject = observer->clause->mentions;
    if (word->pause == PAUSE_STOP && observer->clause->mention_count && subject->end &&
        subject->start < observer->clause->start &&
        (set_word_is_unknown(word) || set_word_is_preposition(word)))
        return true;
    return (word->means & SET_A_NOUN) || (word->grammar & MEANS(THING)) ||
           ((word->grammar & MEANS(ARTICLE)) && !set_word_is_preposition(word));
}

/* "To Ada", "softly to Ada", and a name in the dative; but not "gives the key to Ada". */
static const struct mention *other_in(const struct observer *observer, struct passage phrase)
{
    for (int i = phrase.first; i < phrase.end; i++) {
        const struct mention *mention = word_at(observer, i)->mention;
        if (!mention || mention->role == ROLE_SUBJECT || mention->is_owner)
            continue;
        const bool is_dative =
            mention->role == ROLE_BYSTANDER && !phrase.walks &&
            mention->end >= word_at(observer, phrase.end - 1)->end &&
            (i == phrase.first || (word_at(observer, i - 1)->means & (SET(ASIDE) | SET(ALOUD))));
        return (mention->role == ROLE_GOAL && unknown_before(observer, phrase, i) <= 1) || is_dative
                   ? mention
                   : NULL;
    }
    return NULL;
}

/* "At last hides Ada": many languages put the subject after a verb that does not come first. */
static bool find_late_subject(const struct observer *observer, struct passage phrase,
                              struct business *business)
{
    for (int i = phrase.first + 1; i + 1 < phrase.end; i++) {
        const struct set_word *verb = word_at(observer, i);
        const struct mention *mention = verb[1].mention;
        if ((verb->means & SET_A_POSE) && !verb[-1].mention && mention &&
            mention->role == ROLE_LOOSE && mention->candidate_count &&
            (!(verb->means & SET(REFLEXIVE)) || has_self(observer, phrase, i))) {
            business->mentions = mention;
            business->mention_count = 1;
            business->is_done_to_them = true;
            return true;
        }
    }
    return false;
}

static bool are_joined(const struct observer *observer, int index, bool by_comma_too)
{
    const struct set_word *word = word_at(observer, index);

    return is_subject(word) ? word_at(observer, index + 1)->pause <= by_comma_too ||
                                  !is_subject(word_at(observer, index + 1))
                            : (word->grammar & (MEANS(AND) | MEANS(ARTICLE) | MEANS(TITLE))) != 0;
}

/* In "Ada at the table, Ben and Dora on the sofa" each phrase is about the names next to it. */
static void find_subjects(const struct observer *observer, struct passage phrase,
                          struct business *business)
{
    const struct clause *clause = observer->clause;
    int last = phrase.end - 1;

    business->mentions = clause->mentions;
    business->mention_count = clause->mention_count;
    while (last >= 0 && word_at(observer, last)->start >= clause->start &&
           !is_subject(word_at(observer, last)) && phrase.end - last < MOST_BUSINESS)
        last--;
    if (!is_subject(word_at(observer, last)) || word_at(observer, last)->start < clause->start ||
        clause->action == ACTION_EXIT)
        return;

    const struct mention *end = word_at(observer, last)->mention + 1;
    const bool is_plural = (phrase.means & SET(SEVERAL)) || clause->is_plural;
    business->mentions = end - 1;
    for (int i = last - 1; i >= 0 && word_at(observer, i)->start >= clause->start &&
                           last - i < MOST_BUSINESS && are_joined(observer, i, is_plural);
         i--)
        if (is_subject(word_at(observer, i)))
            business->mentions = word_at(observer, i)->mention;
    /* "There sit Ada and Ben". */
    for (int i = last + 1; last == phrase.end - 1 && are_joined(observer, i, false) &&
                           word_at(observer, i)->end <= clause->end && i - last < MOST_BUSINESS;
         i++)
        if (is_subject(word_at(observer, i)) && word_at(observer, i + 1)->pause)
            end = word_at(observer, i)->mention + 1;
    business->mention_count = (int)(end - business->mentions);
}

static bool says_something(const struct business *business)
{
    return business->door || business->is_own_door || business->piece || business->has_pose ||
           business->walks || business->voice || business->hearer || business->side;
}

/* What the same people do in one clause is one piece of business, and its last word holds. */
static void keep(struct observer *observer, struct business business)
{
    struct businesses *found = observer->found;
    struct business *last = found->count ? &found->items[found->count - 1] : NULL;

    if (!says_something(&business) || found->count == MOST_BUSINESS)
        return;
    if (!last || last->clause != business.clause || last->mentions != business.mentions) {
        ARRAY_ADD(&observer->wording->reader->scratch, found, business);
        return;
    }
    last->door = business.door ? business.door : last->door;
    last->is_own_door |= business.is_own_door;
    last->piece = business.piece ? business.piece : last->piece;
    last->pose = business.has_pose || business.walks ? business.pose : last->pose;
    last->has_pose |= business.has_pose;
    last->walks |= business.walks;
    last->voice = business.voice ? business.voice : last->voice;
    last->hearer = business.hearer ? business.hearer : last->hearer;
    last->toward = business.toward ? business.toward : last->toward;
    last->side = business.side ? business.side : last->side;
}

/* "He kills Ben" is Ben's business. */
static void take_killing(struct observer *observer, struct passage phrase)
{
    for (int i = phrase.first + 1; i < phrase.end; i++) {
        const struct mention *mention = word_at(observer, i)->mention;
        if ((word_at(observer, i - 1)->means & SET(KILL)) && mention && mention->candidate_count &&
            !mention->is_owner)
            keep(observer, (struct business){.clause = observer->clause,
                                             .mentions = mention,
                                             .mention_count = 1,
                                             .is_done_to_them = true,
                                             .has_pose = true,
                                             .pose = POSE_DEAD});
    }
}

static enum usage_need need_of(const struct observer *observer, struct passage phrase,
                               uint64_t bodily)
{
    const struct clause *clause = observer->clause;
    const enum action action = clause->action;
    const bool is_found = clause->meanings & MEANS(DISCOVER);

    if (action == ACTION_WITHIN || (action_is_moving(action) && !bodily && !is_found))
        return NEED_WAY;
    return phrase.walks || bodily ? NEED_GOAL : NEED_POSITION;
}

/* "Goes into the smithy" is a walk by its words alone; a door to the smithy makes it an exit. */
static const struct set_piece *take_way_out(struct observer *observer, struct passage phrase)
{
    struct clause *clause = observer->clause;

    if (!phrase.walks || (clause->action != ACTION_CROSS && !clause_is_leaving(clause)))
        return NULL;

    const struct set_piece *door = usage_door_into(observer->wording, observer->inventory,
                                                   (struct stretch){phrase.first, phrase.end});
    if (door && clause->action == ACTION_CROSS) {
        clause->action = ACTION_EXIT;
        clause->confidence = CONFIDENCE_FAIR;
        clause->meanings |= MEANS(ROOM);
    }
    return door;
}

static void take_phrase(struct observer *observer, struct passage phrase)
{
    const uint64_t bodily = bodily_meanings(observer, phrase);
    struct business business = {.clause = observer->clause};

    if (phrase.end == phrase.first || is_of_a_thing(observer, phrase))
        return;
    business.door = take_way_out(observer, phrase);
    const enum usage_need need = need_of(observer, phrase, bodily);
    struct usage usage = usage_find(observer->wording, (struct stretch){phrase.first, phrase.end});
    /* With no verb of ours, only a phrase that says nothing else puts someone at a piece. */
    const bool is_plain = usage.first != NONE && !unknown_before(observer, phrase, usage.first);
    if (need != NEED_POSITION || is_plain)
        usage_settle(observer->wording, observer->inventory, &usage, need,
                     phrase.walks || (bodily & ~SET(DROP)) ||
                         (bodily ? usage.kind >= PIECE_SEAT && usage.kind <= PIECE_BED : is_plain),
                     &business);
    take_pose(&business, bodily, &usage,
              word_at(observer, phrase.end - 1)->means & SET(DROP) &&
                  !(phrase.means & SET(REFLEXIVE)));

    business.walks = phrase.walks && !business.has_pose;
    *(phrase.walks ? &business.toward : &business.hearer) = other_in(observer, phrase);
    if (phrase.means & (SET(ASIDE) | SET(ALOUD)) && !phrase.walks && !bodily)
        business.voice = phrase.means & SET(ASIDE) ? VOICE_ASIDE : VOICE_ALOUD;
    if (observer->clause->action == ACTION_WITHIN)
        business.side = bearing_area(phrase.means & BEARING_ANY, true);
    if (!business.has_pose || !find_late_subject(observer, phrase, &business))
        find_subjects(observer, phrase, &business);
    keep(observer, business);
    take_killing(observer, phrase);
}

/* A scene's opening words are about nobody unless they say so. */
static bool is_description(const struct read_beat *read, const struct clause *clause)
{
    for (int i = 0; i < clause->mention_count; i++)
        if (clause->mentions[i].referent != REFERENT_IMPLIED &&
            clause->mentions[i].referent != REFERENT_THING)
            return false;
    return read->is_opening && clause->action != ACTION_ENTER && !clause_is_leaving(clause);
}

void business_read(struct wording *wording, const struct read_beat *read,
                   struct inventory *inventory, struct businesses *found)
{
    struct observer observer = {.wording = wording, .inventory = inventory, .found = found};
    int next = 0;

    found->count = 0;
    for (int c = 0; c < read->clause_count; c++) {
        struct clause *clause = &read->clauses[c];
        /* The clauses of a speech prefix do not say where they stand in it. */
        const bool is_whole = clause->start == clause->end;
        observer.clause = clause;
        while (next < wording->words.count && word_at(&observer, next)->start < clause->start)
            next++;
        int limit = next;
        while (limit < wording->words.count &&
               (is_whole || word_at(&observer, limit)->start < clause->end))
            limit++;
        while (next < limit && !is_description(read, clause))
            take_phrase(&observer, phrase_from(&observer, next, limit, &next));
    }
}
