/* Joins phrases into clauses. */
#include <string.h>

#include "base/text.h"
#include "reading/sentence.h"

enum { STEM_LETTERS = 3, LONGEST_ABBREVIATION = 3 };

/* "Ada comes in, and after a while Ben": a list with no verb shares the one before. */
static void share_verb(struct clause_draft *draft)
{
    const struct clause *previous = previous_clause(draft->reader);
    struct clause *clause = &draft->clause;

    /* "Ada comes in and sits down; then Ben." */
    if (previous && (clause->is_later || draft->is_behind) && previous->action == ACTION_CROSS &&
        previous > draft->reader->clauses.items && previous[-1].action == ACTION_ENTER)
        previous--;
    if (clause->is_list && (!draft->opens_sentence || draft->ends_in_then || draft->is_behind) &&
        previous && action_is_moving(previous->action)) {
        clause->action = previous->action == ACTION_PASS && previous->confidence == CONFIDENCE_SURE
                             ? ACTION_EXIT
                             : previous->action;
        clause->either_way_verb = previous->either_way_verb;
        clause->confidence = CONFIDENCE_FAIR;
        clause->is_list = clause->is_later = false;
    }
    clause->is_later |= clause->is_list && previous && previous->is_later;
}

/* "Exeunt; on the way, Ben trips": what the rest of the sentence says keeps nobody on. */
static void note_way_out(struct clause_draft *draft)
{
    struct reader *reader = draft->reader;
    const struct clause *exit = previous_clause(reader);

    while (exit && !exit->action && exit > reader->clauses.items)
        exit--;
    if (!exit || exit->action != ACTION_EXIT || !exit->is_plural ||
        clause_find(exit, REFERENT_NAME) || draft->clause.action || draft->clause.is_alone ||
        draft->clause.is_list || draft->follows_full_stop)
        return;
    for (int i = 0; i < reader->mentions.count; i++)
        if (mention_takes_part(&reader->mentions.items[i]))
            reader->mentions.items[i].role = ROLE_LOOSE;
}

static void close_clause(struct clause_draft *draft)
{
    struct reader *reader = draft->reader;
    struct clause *clause = &draft->clause;

    if (draft->is_open) {
        clause->is_list &= draft->has_subject && !draft->has_verb;
        clause->is_later &= clause->is_list;
        /* "They exit. Ada and Ben remain.", so nobody else does. */
        clause->is_alone |= clause->action == ACTION_STAY && draft->has_subject &&
                            reader->clauses.count && previous_clause(reader)->action == ACTION_EXIT;
        share_verb(draft);
        subjects_settle(draft);
        note_way_out(draft);
        routes_hand_out(draft);
        clause->mention_count = reader->mentions.count;
        clause->mentions = arena_copy(&reader->play->arena, reader->mentions.items,
                                      sizeof(struct mention) * (size_t)reader->mentions.count);
        ARRAY_ADD(&reader->scratch, &reader->clauses, *clause);
    }
    reader->mentions.count = 0;
    *draft = (struct clause_draft){.reader = reader};
}

/* "Enter Ada, running", "Enter Ada, from the left", "Exit Ada, Ben carrying a lamp". */
static bool describes_movement(const struct clause_draft *draft, const struct phrase *phrase,
                               int lead)
{
    const struct reader *reader = draft->reader;
    const bool is_own = draft->is_verb_first || lead == NONE;

    if (!action_is_moving(draft->clause.action))
        return false;
    if (phrase->verb == NONE)
        return is_own && action_is_moving(phrase->action);
    return word_means(reader, phrase->verb, MEANS(MANNER)) &&
           (word_means(reader, phrase->verb, MEANS(LEAD)) ||
            (is_own && !action_is_moving(phrase->action)));
}

/* "Enter Ada, with Ben, who sets a chair and exits": only he goes. */
static bool relative_goes_on_to_move(const struct reader *reader, const struct phrase *phrase)
{
    enum { FURTHEST_PHRASE = 3 };
    struct phrase next = *phrase;

    if (!word_means(reader, phrase->first, MEANS(WHO)))
        return false;
    for (int i = 0; i < FURTHEST_PHRASE && next.end < reader->words.count &&
                    reader->words.items[next.end].gap < GAP_DOT;
         i++) {
        next = phrase_at(reader, next.end);
        if (next.lead != NONE || next.action)
            return next.lead == NONE && next.verb != NONE &&
                   !word_means(reader, next.verb, MEANS(SEVERAL));
    }
    return false;
}

static bool starts_clause(const struct clause_draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const int lead = phrase->lead;
    const bool awaits_verb = draft->clause.is_list && !draft->has_verb;
    const bool has_own_subject = lead == NONE && phrase->verb != NONE &&
                                 phrase->verb + 1 < phrase->end &&
                                 reader->words.items[phrase->verb + 1].is_mention;

    /*
     * "Ada, Ben, Dora comes in" lists who is there, and only the last arrives. In the scripts
     * without spaces a verb has no number to tell that by.
     */
    const bool is_newcomer = lead != NONE && phrase->verb != NONE &&
                             phrase->action == ACTION_ENTER &&
                             reader->words.items[phrase->verb].gap != GAP_NONE &&
                             !word_means(reader, phrase->first, MEANS(AND)) &&
                             !word_means(reader, phrase->verb, MEANS(SEVERAL) | MEANS(DISCOVER));

    if (phrase_is_subordinate(reader, phrase) || relative_goes_on_to_move(reader, phrase))
        return true;
    if (describes_movement(draft, phrase, lead))
        return false;
    if (phrase->action)
        return !awaits_verb || has_own_subject || is_newcomer;
    if (lead == NONE || (action_is_moving(draft->clause.action) &&
                         draft->clause.action != ACTION_EXIT && !draft->has_subject))
        return false;
    if (awaits_verb)
        return word_means(reader, phrase->first, MEANS(THEN));
    if (draft->is_verb_first && action_is_moving(draft->clause.action))
        return reader->words.items[lead].mention.referent == REFERENT_PRONOUN;
    return !draft->ends_in_name || draft->list_role == ROLE_SUBJECT ||
           !phrase_is_bare_before(reader, phrase, phrase->end);
}

/* The first letters of its last word: enough to make one verb of "sale" and "vuelven a salir". */
static const char *stem_of(struct arena *arena, const char *verb)
{
    const char *space = strrchr(verb, ' ');
    const char *start = space ? space + 1 : verb;

    return arena_substring(arena, start, text_span(start, STEM_LETTERS));
}

/* The word that says by itself that someone passes a door: "sale", or a bare "binnen". */
static int either_way_word(const struct reader *reader, const struct phrase *phrase)
{
    if (phrase->verb != NONE)
        return word_means(reader, phrase->verb, MEANS(PASS)) ? phrase->verb : NONE;
    for (int i = phrase->first; i < phrase->end; i++)
        if (word_means(reader, i, MEANS(VERBLESS)))
            return i;
    return NONE;
}

static void take_verb(struct clause_draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct clause *previous = previous_clause(reader);
    struct clause *clause = &draft->clause;

    draft->has_verb = true;
    clause->action = phrase->action;
    clause->confidence = phrase->confidence;
    clause->is_going = word_means(reader, phrase->verb, MEANS(GO));
    const int either_way = phrase->action == ACTION_PASS ? either_way_word(reader, phrase) : NONE;
    if (either_way != NONE)
        clause->either_way_verb =
            stem_of(&reader->play->arena, reader->words.items[either_way].term->key);
    draft->clause.is_plural = word_means(reader, phrase->verb, MEANS(SEVERAL));
    draft->awaits_particle =
        word_means(reader, phrase->verb, MEANS(GO) | MEANS(WALK)) &&
        (phrase->action == ACTION_CROSS || phrase->confidence != CONFIDENCE_SURE);
    draft->is_leading = word_means(reader, phrase->verb, MEANS(LEAD));
    if (phrase->follows) {
        const bool shares = previous && action_is_moving(previous->action);
        const bool is_opening = reader->reading->beats[reader->beat].is_opening;
        if (shares || (previous && previous->action == ACTION_CROSS))
            clause->action = previous->action;
        else
            clause->action = is_opening ? ACTION_ENTER : ACTION_EXIT;
        clause->confidence = shares ? CONFIDENCE_FAIR : CONFIDENCE_LOW;
    }
}

static bool is_stranger(const struct reader *reader, const struct word *word)
{
    if (word->is_mention)
        return word->mention.referent == REFERENT_NAME && !word->mention.candidate_count &&
               !word->mention.is_plural;
    return word_is_unknown(word) && word->term->is_capitalised && word->gap < GAP_DOT &&
           (!reader->lexicon->capitalises_nouns || word->term->is_upper);
}

static void take_phrase(struct clause_draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct word *words = reader->words.items;
    struct clause *clause = &draft->clause;

    if (!draft->is_open) {
        draft->is_open = true;
        draft->opens_sentence = words[phrase->first].gap >= GAP_DOT;
        draft->follows_full_stop = words[phrase->first].gap == GAP_DOT;
        draft->is_relative = word_means(reader, phrase->first, MEANS(WHO));
        clause->start = words[phrase->first].start;
        clause->is_list = phrase->lead != NONE;
        draft->is_behind = word_means(reader, phrase->first, MEANS(THEN)) &&
                           word_means(reader, phrase->first, MEANS(WITH));
        clause->is_later = word_means(reader, phrase->first, MEANS(THEN)) && !draft->is_behind;
    }
    if (phrase->action && !draft->has_verb)
        take_verb(draft, phrase);
    for (int i = phrase->first; i < phrase->end; i++) {
        if (words[i].is_mention)
            roles_take_mention(draft, phrase, i);
        else if (words[i].area)
            routes_take_place(draft, phrase, i);
        clause->is_alone |= (words[i].meanings & MEANS(ALONE)) &&
                            phrase_is_bare_before(reader, phrase, phrase->end);
        clause->meanings |= words[i].meanings;
        clause->unknown_count += word_is_unknown(&words[i]);
        clause->has_stranger |= is_stranger(reader, &words[i]);
        clause->has_body |= (words[i].meanings & MEANS(BODY)) != 0;
    }
    if (phrase->verb != NONE)
        subjects_take_unknown(draft, phrase);

    const bool is_bare = phrase_is_bare_before(reader, phrase, phrase->end);
    clause->is_list &= is_bare || phrase->lead == NONE;
    draft->has_unknown |= !is_bare;
    draft->ends_in_then = word_means(reader, phrase->end - 1, MEANS(THEN));
    draft->ends_in_name = words[phrase->end - 1].is_mention;
    clause->end = words[phrase->end - 1].end +
                  (words[phrase->end - 1].is_code && words[phrase->end - 1].has_dot);
}

/* "Ex. Ada and Ben", "Exit. Ada.": in old print a dot may part a verb from its subjects. */
static bool names_who_moves(const struct clause_draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct word *verb = &reader->words.items[phrase->first - 1];
    const bool is_cut = verb->end - verb->start <= LONGEST_ABBREVIATION;

    if (verb[1].gap != GAP_DOT || phrase->action || draft->has_subject ||
        !(verb->meanings & (MEANS(ENTER) | MEANS(EXIT))) || phrase->lead == NONE)
        return false;
    for (int i = phrase->first; !is_cut && i < reader->words.count; i++)
        if (word_is_unknown(&reader->words.items[i]) ||
            word_means(reader, i, MEANS_A_VERB | MEANS(ALONE) | MEANS(WITHIN) | MEANS(THEN)))
            return false;
    return is_cut || phrase->first == 1;
}

/* "Enter Ada; Ben, her son; and Dora": a movement goes on over semicolons and dashes. */
static bool ends_sentence(const struct clause_draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct word *word = &reader->words.items[phrase->first];

    if (word->gap < GAP_DOT)
        return false;
    if (!draft->is_open || !action_is_moving(draft->clause.action) || phrase->action)
        return true;

    const char sign = reader->text[word[-1].end + word[-1].has_dot];
    const int lead = phrase->lead;
    if (word->gap == GAP_STOP && lead != NONE && word_is_joined(reader, lead + 1) &&
        word_means(reader, lead + 1, MEANS(MANNER)) && word_means(reader, lead + 1, MEANS_A_VERB))
        return false;
    if (sign == ':' && !draft->has_subject)
        return false;
    return !draft->is_verb_first || draft->clause.action == ACTION_EXIT ||
           (sign != ';' && sign != ':' && !(word->meanings & MEANS(AND)));
}

/* "Laufen, einander haltend, fort": a particle may stand at the far end of its verb's clause. */
static bool completes_verb(const struct clause_draft *draft, const struct phrase *phrase)
{
    const struct reader *reader = draft->reader;
    const struct word *last = &reader->words.items[phrase->end - 1];

    return draft->awaits_particle && phrase->verb == NONE && (last->meanings & MEANS_A_PARTICLE) &&
           !(last->meanings & MEANS_A_PREPOSITION) &&
           !word_means(reader, phrase->first, MEANS_A_CONJUNCTION) && phrase->lead == NONE &&
           (reader->lexicon->capitalises_nouns ||
            phrase_is_bare_before(reader, phrase, phrase->end));
}

static void take_particle(struct clause_draft *draft, const struct phrase *phrase)
{
    const bool is_away = word_means(draft->reader, phrase->end - 1, MEANS(AWAY));

    draft->clause.action = is_away ? ACTION_EXIT : ACTION_PASS;
    draft->clause.confidence = CONFIDENCE_SURE;
    draft->awaits_particle = false;
}

void clauses_read(struct reader *reader)
{
    struct clause_draft draft = {.reader = reader};

    for (int first = 0; first < reader->words.count;) {
        const struct phrase phrase = phrase_at(reader, first);
        if (!(first && names_who_moves(&draft, &phrase)) &&
            (ends_sentence(&draft, &phrase) ||
             (!completes_verb(&draft, &phrase) && starts_clause(&draft, &phrase))))
            close_clause(&draft);
        if (completes_verb(&draft, &phrase))
            take_particle(&draft, &phrase);
        take_phrase(&draft, &phrase);
        first = phrase.end;
    }
    close_clause(&draft);
}
