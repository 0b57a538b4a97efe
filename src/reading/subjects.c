/* Gives a clause the subject that its own words leave out. */
#include "reading/sentence.h"

/* Far more than any sentence has; it keeps an endless one from costing its square. */
enum { MOST_INHERITED = 32 };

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
static bool promote_loose_names(struct clause_draft *draft)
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

/* "Аду выносят", they carry Ada out: nobody in particular does it, and only she need move. */
static bool is_impersonal(const struct clause_draft *draft)
{
    const struct reader *reader = draft->reader;

    return draft->clause.is_plural && draft->is_leading && draft->opens_sentence &&
           reader->mentions.count && reader->mentions.items[0].role == ROLE_COMPANION;
}

static void supply_subject(struct clause_draft *draft)
{
    struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);

    if (draft->has_subject || promote_loose_names(draft))
        return;
    if (is_impersonal(draft)) {
        draft->clause.is_plural = false;
        return;
    }
    /* "BEN (to Ada, whom Dora holds, going)": such a direction stays with its speaker. */
    if (previous && !draft->is_relative && reader->reading->beats[reader->beat].leads_speech &&
        !previous->action && clause_find(reader->clauses.items, REFERENT_IMPLIED) &&
        !draft->opens_sentence)
        previous = NULL;
    /* "Ada goes out. Pause." does not show that she is still there. */
    const bool may_inherit =
        previous &&
        !(draft->opens_sentence && (draft->clause.is_plural || previous->is_list ||
                                    (!draft->clause.action && !previous->action &&
                                     reader->reading->beats[reader->beat].is_opening) ||
                                    previous->action == ACTION_EXIT ||
                                    (previous->action == ACTION_PASS && !draft->clause.action) ||
                                    clause_find(previous, REFERENT_THING)));
    if (!may_inherit || !inherit(reader, previous, draft->is_relative))
        add_mention(reader, (struct mention){.referent = REFERENT_IMPLIED});
}

/* The only one of its subjects who may be of that sex, or NULL. */
static const struct mention *sole_subject(const struct reader *reader, const struct clause *clause,
                                          enum sex sex)
{
    const struct mention *found = NULL;

    for (int i = 0; i < clause->mention_count; i++) {
        if (clause->mentions[i].role != ROLE_SUBJECT ||
            clause->mentions[i].referent == REFERENT_THING ||
            !sexes_agree(reader, sex, &clause->mentions[i]))
            continue;
        if (found || clause->mentions[i].referent != REFERENT_NAME)
            return NULL;
        found = &clause->mentions[i];
    }
    return found;
}

/* "Ada rises. She goes out." */
static void resolve_pronouns(struct clause_draft *draft)
{
    struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);

    for (int i = 0; i < reader->mentions.count; i++) {
        struct mention *mention = &reader->mentions.items[i];
        if (mention->role == ROLE_SUBJECT && mention->referent != REFERENT_NAME && !mention->sex)
            mention->is_plural |= draft->clause.is_plural;
        if (!previous || mention->referent != REFERENT_PRONOUN || mention->is_plural ||
            mention->role != ROLE_SUBJECT || previous->action == ACTION_EXIT)
            continue;
        const struct mention *named = sole_subject(reader, previous, mention->sex);
        if (named && !named->is_plural) {
            mention->referent = REFERENT_NAME;
            mention->candidates = named->candidates;
            mention->candidate_count = named->candidate_count;
            mention->start = named->start;
            mention->end = named->end;
        }
    }
}

/* "Enter Ada and Ben. They cross." But "they exit" may be of all who are there. */
static void resolve_they(struct clause_draft *draft)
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

static bool has_capital(const struct reader *reader, int first, int end)
{
    while (first < end && !reader->words.items[first].term->is_capitalised)
        first++;
    return first < end;
}

/* "The lamp goes out", "Some exit", "Exit one": there is a subject, and it is nobody we know. */
void subjects_take_unknown(struct clause_draft *draft, const struct phrase *phrase)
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
               action_is_moving(draft->clause.action)) {
        draft->clause.confidence =
            word_means(reader, phrase->verb, MEANS(ENTER)) ? CONFIDENCE_SURE : CONFIDENCE_FAIR;
    }
}

/* "Exeunt Gent.": the verb shows that a word for many people means more than one of them. */
static void agree_with_verb(struct clause_draft *draft)
{
    struct mention *only = draft->reader->mentions.items;

    if (draft->clause.is_plural && draft->reader->mentions.count == 1 &&
        only->role == ROLE_SUBJECT && only->candidate_count > 1 &&
        only->candidates[1].score == only->candidates[0].score)
        only->is_plural = true;
}

/* "Il entre à gauche": someone who needs no naming is there, and enters another room. */
static void enter_elsewhere(struct clause_draft *draft)
{
    const struct reader *reader = draft->reader;
    const struct read_beat *read = &reader->reading->beats[reader->beat];
    struct clause *clause = &draft->clause;

    if (clause->action == ACTION_ENTER && !read->leads_speech && !read->is_opening &&
        reader->mentions.count && reader->mentions.items->referent == REFERENT_PRONOUN &&
        (clause->meanings & MEANS(TO)) && !(clause->meanings & MEANS(FROM)) &&
        (draft->place_count || (clause->meanings & MEANS(ROOM)))) {
        clause->action = ACTION_PASS;
        clause->confidence = CONFIDENCE_FAIR;
    }
}

void subjects_settle(struct clause_draft *draft)
{
    agree_with_verb(draft);
    supply_subject(draft);
    resolve_pronouns(draft);
    resolve_they(draft);
    enter_elsewhere(draft);
}
