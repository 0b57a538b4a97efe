/* Joins phrases into clauses, and gives each mention its role and its places. */
#include <string.h>

#include "base/text.h"
#include "reading/reader.h"

/* Far more than any sentence has; they keep an endless one from costing its square. */
enum { LONGEST_ROUTE = 4, MOST_INHERITED = 32 };
enum { STEM_LETTERS = 3 };

/* The clause in the making. Its mentions are reader->mentions. */
struct draft {
    struct reader *reader;
    struct clause clause;
    bool is_open;
    bool opens_sentence;
    bool has_verb;
    bool is_verb_first; /* "Enter Ada, Ben": its list of subjects is still growing */
    bool has_subject;
    bool has_unknown;    /* a word that could be a verb or a noun of its own */
    bool is_plural;      /* by its verb */
    bool is_relative;    /* "who exits" */
    bool ends_in_name;   /* so a name after a comma goes on with the same list */
    enum role list_role; /* of that list */
    struct place places[LONGEST_ROUTE];
    int place_count;
    int placed; /* how many mentions have their places */
};

static bool is_moving(enum action action)
{
    return action == ACTION_ENTER || action == ACTION_EXIT || action == ACTION_PASS;
}

static struct clause *previous_clause(const struct reader *reader)
{
    return reader->clauses.count ? &reader->clauses.items[reader->clauses.count - 1] : NULL;
}

static void add_mention(struct reader *reader, struct mention mention)
{
    ARRAY_ADD(&reader->scratch, &reader->mentions, mention);
}

/* "Enter Ada, L., and Ben, R.": places go to those named since the last. */
static void hand_out_places(struct draft *draft)
{
    struct reader *reader = draft->reader;

    if (!draft->place_count)
        return;
    const struct route route = {arena_copy(&reader->play->arena, draft->places,
                                           sizeof(struct place) * (size_t)draft->place_count),
                                draft->place_count};
    for (; draft->placed < reader->mentions.count; draft->placed++)
        reader->mentions.items[draft->placed].route = route;
}

static bool sexes_agree(const struct reader *reader, enum sex sex, const struct mention *mention)
{
    const enum sex other =
        mention->candidate_count ? reader->roster.sexes[mention->candidates[0].who] : mention->sex;

    return !sex || !other || sex == other;
}

/* Copies the subjects of an earlier clause; for "who", the last whom it named. */
static int inherit(struct reader *reader, const struct clause *from, bool is_relative)
{
    int last = from->mention_count - 1;
    int count = 0;

    while (last > 0 && from->mentions[last].referent == REFERENT_IMPLIED)
        last--;
    for (int i = 0; i < from->mention_count && count < MOST_INHERITED; i++) {
        struct mention mention = from->mentions[i];
        if (is_relative ? i != last : !mention_takes_part(&mention))
            continue;
        if (is_relative)
            mention.role = ROLE_SUBJECT;
        mention.route = (struct route){0};
        add_mention(reader, mention);
        count++;
    }
    return count;
}

/* "Enter at one door Ada": with no other subject, whoever is named comes on. */
static bool promote_loose_names(struct draft *draft)
{
    struct reader *reader = draft->reader;
    bool found = false;

    for (int i = 0; draft->clause.action == ACTION_ENTER && i < reader->mentions.count; i++) {
        struct mention *mention = &reader->mentions.items[i];
        if (mention->role == ROLE_LOOSE && mention->referent == REFERENT_NAME) {
            mention->role = ROLE_SUBJECT;
            found = true;
        }
    }
    return found;
}

static void supply_subject(struct draft *draft)
{
    struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);

    if (draft->has_subject || promote_loose_names(draft))
        return;
    const bool may_inherit =
        previous && !(draft->opens_sentence &&
                      (draft->is_plural || previous->is_list || previous->action == ACTION_EXIT ||
                       clause_find(previous, REFERENT_THING)));
    if (!may_inherit || !inherit(reader, previous, draft->is_relative))
        add_mention(reader, (struct mention){.referent = REFERENT_IMPLIED});
}

static const struct mention *sole_subject(const struct clause *clause)
{
    const struct mention *found = NULL;

    for (int i = 0; i < clause->mention_count; i++) {
        if (clause->mentions[i].role != ROLE_SUBJECT ||
            clause->mentions[i].referent == REFERENT_THING)
            continue;
        if (found || clause->mentions[i].referent != REFERENT_NAME)
            return NULL;
        found = &clause->mentions[i];
    }
    return found;
}

/* "Ada rises. She goes out." */
static void resolve_pronouns(struct draft *draft)
{
    struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);

    for (int i = 0; i < reader->mentions.count; i++) {
        struct mention *mention = &reader->mentions.items[i];
        if (mention->role == ROLE_SUBJECT && mention->referent != REFERENT_NAME && !mention->sex)
            mention->is_plural |= draft->is_plural;
        if (!previous || mention->referent != REFERENT_PRONOUN || mention->is_plural ||
            mention->role != ROLE_SUBJECT || previous->action == ACTION_EXIT)
            continue;
        const struct mention *named = sole_subject(previous);
        if (named && !named->is_plural && sexes_agree(reader, mention->sex, named)) {
            mention->referent = REFERENT_NAME;
            mention->candidates = named->candidates;
            mention->candidate_count = named->candidate_count;
            mention->start = named->start;
            mention->end = named->end;
        }
    }
}

/* "Enter Ada and Ben. They cross." But "they exit" may be of all who are there. */
static void resolve_they(struct draft *draft)
{
    struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);
    const struct mention *they = reader->mentions.items;

    if (previous && previous->action != ACTION_EXIT && clause_find(previous, REFERENT_NAME) &&
        draft->clause.action == ACTION_CROSS && reader->mentions.count == 1 &&
        they->referent == REFERENT_PRONOUN && they->is_plural) {
        reader->mentions.count = 0;
        inherit(reader, previous, false);
    }
}

/* "Ada comes in, and after a while Ben": a list with no verb shares the one before. */
static void share_verb(struct draft *draft)
{
    const struct clause *previous = previous_clause(draft->reader);
    struct clause *clause = &draft->clause;

    if (clause->is_list && !draft->opens_sentence && previous && is_moving(previous->action)) {
        clause->action = previous->action == ACTION_PASS && previous->confidence == CONFIDENCE_SURE
                             ? ACTION_EXIT
                             : previous->action;
        clause->either_way_verb = previous->either_way_verb;
        clause->confidence = CONFIDENCE_FAIR;
        clause->is_list = clause->is_later = false;
    }
    clause->is_later |= clause->is_list && previous && previous->is_later;
}

static void close_clause(struct draft *draft)
{
    struct reader *reader = draft->reader;
    struct clause *clause = &draft->clause;

    if (draft->is_open) {
        clause->is_list &= draft->has_subject && !draft->has_verb;
        clause->is_later &= clause->is_list;
        share_verb(draft);
        supply_subject(draft);
        resolve_pronouns(draft);
        resolve_they(draft);
        hand_out_places(draft);
        clause->mention_count = reader->mentions.count;
        clause->mentions = arena_copy(&reader->play->arena, reader->mentions.items,
                                      sizeof(struct mention) * (size_t)reader->mentions.count);
        ARRAY_ADD(&reader->scratch, &reader->clauses, *clause);
    }
    reader->mentions.count = 0;
    *draft = (struct draft){.reader = reader};
}

/* The mention that a phrase starts with, past articles and the like; or NONE. */
static int leading_mention(const struct reader *reader, const struct phrase *phrase)
{
    const uint64_t fillers = MEANS_A_CONJUNCTION | MEANS(ARTICLE) | MEANS(TITLE) | MEANS(MANNER);

    for (int i = phrase->first; i < phrase->end; i++) {
        const struct word *word = &reader->words.items[i];
        if (word->is_mention)
            return word->is_oblique || word->is_owner ? NONE : i;
        if (!(word->meanings & fillers) && !word->term->is_number)
            return NONE;
    }
    return NONE;
}

/* "Enter Ada, running", "Enter Ada, from the left", "Exit Ada, Ben carrying a lamp". */
static bool describes_movement(const struct draft *draft, const struct phrase *phrase, int lead)
{
    const struct reader *reader = draft->reader;
    const bool is_own = draft->is_verb_first || lead == NONE;

    if (!is_moving(draft->clause.action))
        return false;
    if (phrase->verb == NONE)
        return is_own && is_moving(phrase->action);
    return word_means(reader, phrase->verb, MEANS(MANNER)) &&
           (word_means(reader, phrase->verb, MEANS(LEAD)) ||
            (is_own && !is_moving(phrase->action)));
}

/* "As Ada exits" opens a clause, and "as a ghost" does not. */
static bool is_subordinate(const struct reader *reader, const struct phrase *phrase)
{
    return word_means(reader, phrase->first, MEANS(WHILE)) &&
           (phrase->action || !phrase_is_bare_before(reader, phrase, phrase->end));
}

static bool starts_clause(const struct draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const int lead = leading_mention(reader, phrase);
    const bool awaits_verb = draft->clause.is_list && !draft->has_verb;
    const bool has_own_subject = lead == NONE && phrase->verb != NONE &&
                                 phrase->verb + 1 < phrase->end &&
                                 reader->words.items[phrase->verb + 1].is_mention;

    /* "Ada, Ben, Dora comes in" lists who is there, and only the last arrives. */
    const bool is_newcomer = lead != NONE && phrase->verb != NONE &&
                             phrase->action == ACTION_ENTER &&
                             !word_means(reader, phrase->first, MEANS(AND)) &&
                             !word_means(reader, phrase->verb, MEANS(SEVERAL) | MEANS(DISCOVER));

    if (is_subordinate(reader, phrase))
        return true;
    if (describes_movement(draft, phrase, lead))
        return false;
    if (phrase->action)
        return !awaits_verb || has_own_subject || is_newcomer;
    if (lead == NONE || (is_moving(draft->clause.action) && draft->clause.action != ACTION_EXIT &&
                         !draft->has_subject))
        return false;
    if (awaits_verb)
        return word_means(reader, phrase->first, MEANS(THEN));
    if (draft->is_verb_first && is_moving(draft->clause.action))
        return reader->words.items[lead].mention.referent == REFERENT_PRONOUN;
    return !draft->ends_in_name || draft->list_role == ROLE_SUBJECT ||
           !phrase_is_bare_before(reader, phrase, phrase->end);
}

/* The first letters of its last word: enough to make one verb of "sale" and "vuelven a salir". */
static const char *stem_of(struct arena *arena, const char *verb)
{
    const char *space = strrchr(verb, ' ');
    const char *start = space ? space + 1 : verb;
    const char *end = start;

    for (int i = 0; i < STEM_LETTERS && *end; i++)
        text_next(&end);
    return arena_substring(arena, start, (size_t)(end - start));
}

static void take_verb(struct draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);
    struct clause *clause = &draft->clause;

    draft->has_verb = true;
    clause->action = phrase->action;
    clause->confidence = phrase->confidence;
    clause->is_going = word_means(reader, phrase->verb, MEANS(GO));
    if (phrase->action == ACTION_PASS && word_means(reader, phrase->verb, MEANS(PASS)))
        clause->either_way_verb =
            stem_of(&reader->play->arena, reader->words.items[phrase->verb].term->key);
    draft->is_plural = word_means(reader, phrase->verb, MEANS(SEVERAL));
    if (phrase->follows) {
        const bool shares = previous && is_moving(previous->action);
        clause->action = shares ? previous->action : ACTION_EXIT;
        clause->confidence = shares ? CONFIDENCE_FAIR : CONFIDENCE_LOW;
    }
}

/* What the word before a mention, or the mark after it, makes of it. */
static enum role role_of(const struct draft *draft, const struct phrase *phrase, int index)
{
    const struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[index];
    int unknown = 0;

    if (word->is_owner)
        return ROLE_BYSTANDER;
    if (word_is_joined(reader, index + 1) && word_means(reader, index + 1, MEANS(OBJECT_MARK)))
        return word_means(reader, phrase->verb, MEANS(LEAD)) ? ROLE_COMPANION : ROLE_GOAL;
    for (int i = index - 1; i >= phrase->first; i--) {
        const struct word *before = &reader->words.items[i];
        const bool is_particle =
            (before->meanings & MEANS_A_PARTICLE) && word_means(reader, i - 1, MEANS_A_VERB);
        if (before->meanings & (MEANS(WITH) | MEANS(LEAD)))
            return ROLE_COMPANION;
        if (before->meanings & MEANS(EXCEPT))
            return ROLE_EXCEPTED;
        if ((before->meanings & MEANS_A_PREPOSITION) && !is_particle) {
            if (unknown)
                return word->is_oblique ? ROLE_BYSTANDER : ROLE_LOOSE;
            return before->meanings & (MEANS(TO) | MEANS(TOWARD)) ? ROLE_GOAL : ROLE_BYSTANDER;
        }
        if ((before->meanings & MEANS(FOLLOW)) ||
            ((before->meanings & MEANS(WHILE)) && !is_subordinate(reader, phrase)))
            return ROLE_BYSTANDER;
        if (i == phrase->verb && !draft->has_subject && phrase->action != ACTION_NONE)
            return word->is_oblique ? ROLE_BYSTANDER : ROLE_SUBJECT;
        if (i == phrase->verb || before->is_mention)
            return word->is_oblique ? ROLE_BYSTANDER : ROLE_LOOSE;
        unknown += word_is_unknown(before) || (before->meanings & MEANS(MANNER));
    }
    if (draft->ends_in_name && !unknown && draft->list_role != ROLE_SUBJECT &&
        !(draft->is_verb_first && draft->list_role >= ROLE_GOAL && !word->is_oblique))
        return draft->list_role;
    if (word->is_oblique)
        return ROLE_BYSTANDER;
    return unknown && index > phrase->verb ? ROLE_LOOSE : ROLE_SUBJECT;
}

static void take_mention(struct draft *draft, const struct phrase *phrase, int index)
{
    struct reader *reader = draft->reader;
    struct mention mention = reader->words.items[index].mention;

    mention.role = role_of(draft, phrase, index);
    if (mention.referent == REFERENT_THING && (mention.role != ROLE_SUBJECT || draft->has_subject))
        return;
    mention.is_apposition = draft->ends_in_name && !word_means(reader, phrase->first, MEANS(AND)) &&
                            index == leading_mention(reader, phrase) && mention.is_apposition;
    if (mention_takes_part(&mention) && draft->has_subject && draft->place_count &&
        (mention.role == ROLE_SUBJECT || draft->placed))
        hand_out_places(draft);
    if (mention.role == ROLE_SUBJECT && !draft->has_subject)
        draft->is_verb_first = draft->has_verb && (phrase->verb == NONE || index > phrase->verb);
    draft->has_subject |= mention.role == ROLE_SUBJECT;
    draft->list_role = mention.role;
    add_mention(reader, mention);
}

/* A place is someone's if they move or settle there, or if nothing else is said: "(aside, R.)". */
static bool is_own_place(const struct draft *draft, const struct phrase *phrase, int index)
{
    const struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[index];
    const bool starts_phrase = phrase_is_bare_before(reader, phrase, index);

    if (is_moving(draft->clause.action))
        return word->is_code || starts_phrase || phrase->verb != NONE;
    if (draft->clause.action == ACTION_CROSS)
        return phrase->verb != NONE || (starts_phrase && !draft->has_unknown);
    return !draft->clause.action && starts_phrase && !draft->has_unknown &&
           !word_means(reader, index - 1, MEANS(TO) | MEANS(TOWARD)) &&
           (!reader->mentions.count || draft->list_role == ROLE_SUBJECT);
}

static void take_place(struct draft *draft, const struct phrase *phrase, int index)
{
    struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[index];
    const bool goes_on = word_means(reader, index - 1, MEANS(TO)) ||
                         (word->is_code && (word->meanings & (MEANS(UP) | MEANS(DOWN))));
    enum area area = word->area;

    if (!is_own_place(draft, phrase, index))
        return;
    if (draft->placed && draft->placed < reader->mentions.count && !goes_on)
        draft->place_count = 0;
    /* "Comes down with Ada, L." is one place. */
    if (draft->place_count == 1 && area_on_floor(area) && !area_on_floor(draft->places[0].area)) {
        if (draft->places[0].area >= AREA_UP && area_row(area) == 1)
            area = area_resolve(draft->places[0].area, area);
        draft->place_count = 0;
    }
    if (draft->place_count < (goes_on ? LONGEST_ROUTE : 1))
        draft->places[draft->place_count++] = (struct place){area, NULL};
}

static bool has_capital(const struct reader *reader, int first, int end)
{
    while (first < end && !reader->words.items[first].term->is_capitalised)
        first++;
    return first < end;
}

/* "The lamp goes out", "Some exit", "Exit one": there is a subject, and it is nobody we know. */
static void take_unknown_subject(struct draft *draft, const struct phrase *phrase)
{
    struct reader *reader = draft->reader;
    const uint64_t determiners = MEANS(ARTICLE) | MEANS(TITLE);
    const int first = phrase->first + word_means(reader, phrase->first, MEANS_A_CONJUNCTION);
    const bool is_bare = phrase_is_bare_before(reader, phrase, phrase->verb);
    const bool has_noun =
        !reader->lexicon->capitalises_nouns || has_capital(reader, first + 1, phrase->verb);
    const bool is_before =
        (first < phrase->verb && has_noun && word_means(reader, first, determiners)) ||
        (phrase->verb > first && has_noun && word_means(reader, phrase->verb - 1, determiners));
    const bool is_after = word_means(reader, phrase->verb, MEANS(ENTER) | MEANS(EXIT)) &&
                          phrase->verb + 1 < phrase->end &&
                          word_means(reader, phrase->verb + 1, determiners);

    if (draft->has_subject)
        return;
    if (is_before || is_after) {
        add_mention(reader, (struct mention){
                                .referent = REFERENT_THING,
                                .is_plural = word_means(reader, phrase->verb + 1, MEANS(SEVERAL))});
        draft->has_subject = true;
        draft->is_verb_first = is_after;
    } else if (!is_bare && draft->clause.confidence == CONFIDENCE_SURE &&
               is_moving(draft->clause.action)) {
        draft->clause.confidence =
            word_means(reader, phrase->verb, MEANS(ENTER)) ? CONFIDENCE_SURE : CONFIDENCE_FAIR;
    }
}

static void take_phrase(struct draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct word *words = reader->words.items;
    struct clause *clause = &draft->clause;

    if (!draft->is_open) {
        draft->is_open = true;
        draft->opens_sentence = words[phrase->first].gap >= GAP_DOT;
        draft->is_relative = word_means(reader, phrase->first, MEANS(WHO));
        clause->start = words[phrase->first].start;
        clause->is_list = leading_mention(reader, phrase) != NONE;
        clause->is_later = word_means(reader, phrase->first, MEANS(THEN));
    }
    if (phrase->action && !draft->has_verb)
        take_verb(draft, phrase);
    for (int i = phrase->first; i < phrase->end; i++) {
        if (words[i].is_mention)
            take_mention(draft, phrase, i);
        else if (words[i].area)
            take_place(draft, phrase, i);
        clause->is_alone |= (words[i].meanings & MEANS(ALONE)) &&
                            phrase_is_bare_before(reader, phrase, phrase->end);
        clause->has_body |= (words[i].meanings & MEANS(BODY)) != 0;
    }
    if (phrase->verb != NONE)
        take_unknown_subject(draft, phrase);

    const bool is_bare = phrase_is_bare_before(reader, phrase, phrase->end);
    clause->is_list &= is_bare || leading_mention(reader, phrase) == NONE;
    draft->has_unknown |= !is_bare;
    draft->ends_in_name = words[phrase->end - 1].is_mention;
    clause->end = words[phrase->end - 1].end +
                  (words[phrase->end - 1].is_code && words[phrase->end - 1].has_dot);
}

/* "Enter Ada; Ben, her son; and Dora": a movement goes on over semicolons and dashes. */
static bool ends_sentence(const struct draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[phrase->first];

    if (word->gap < GAP_DOT)
        return false;
    if (!draft->is_open || !is_moving(draft->clause.action) || phrase->action)
        return true;

    const char sign = reader->text[word[-1].end + word[-1].has_dot];
    const int lead = leading_mention(reader, phrase);
    if (word->gap == GAP_STOP && lead != NONE && word_is_joined(reader, lead + 1) &&
        word_means(reader, lead + 1, MEANS(MANNER)) && word_means(reader, lead + 1, MEANS_A_VERB))
        return false;
    if (sign == ':' && !draft->has_subject)
        return false;
    return !draft->is_verb_first || draft->clause.action != ACTION_ENTER ||
           (sign != ';' && sign != ':' && !(word->meanings & MEANS(AND)));
}

void clauses_read(struct reader *reader)
{
    struct draft draft = {.reader = reader};

    for (int first = 0; first < reader->words.count;) {
        const struct phrase phrase = phrase_at(reader, first);
        if (ends_sentence(&draft, &phrase) || starts_clause(&draft, &phrase))
            close_clause(&draft);
        take_phrase(&draft, &phrase);
        first = phrase.end;
    }
    close_clause(&draft);
}
