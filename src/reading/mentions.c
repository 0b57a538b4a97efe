/* Finds the words that point to people. */
#include "base/text.h"
#include "reading/candidates.h"

static const uint64_t traits = MEANS(MALE) | MEANS(FEMALE) | MEANS(SEVERAL);

static bool is_name_word(const struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];
    const int weight = word->term->namesakes.best_weight;
    const bool is_proper = word->term->is_capitalised && !reader->lexicon->capitalises_nouns;

    if (word->meanings & MEANS_A_NOUN)
        return true;
    if (word->term->is_guess && word->gap >= GAP_DOT && word_is_joined(reader, index + 1) &&
        !word_means(reader, index + 1, MEANS_A_VERB | MEANS(AND) | MEANS(WITH)))
        return false;
    /* Where every noun has a capital, "erst" is not the first of anyone. */
    if (reader->lexicon->capitalises_nouns && !word->term->is_capitalised &&
        weight < WEIGHT_WHOLE && !word_means(reader, index - 1, MEANS(ARTICLE)) &&
        !(word_is_joined(reader, index + 1) && words_share_a_character(word, word + 1)) &&
        !(index && words_share_a_character(word - 1, word)))
        return false;
    /* "Music Master" */
    if ((word->meanings & MEANS(THING)) && word_is_joined(reader, index + 1) &&
        words_share_a_character(word, word + 1))
        return true;
    if (word->meanings == MEANS(THING) && reader->lexicon->capitalises_nouns)
        return weight >= WEIGHT_WHOLE && !word_means(reader, index - 1, MEANS(ARTICLE));
    /* Someone may be called by a word of the lexicon, where its capitals show it. */
    if (word->area || (word->meanings & ~traits))
        return !word->area && is_proper && (word->gap < GAP_DOT || word->term->is_upper) &&
               weight >= WEIGHT_WHOLE &&
               !(word->meanings & (MEANS(ENTER) | MEANS(EXIT) | MEANS(PRONOUN)));
    return weight > (is_proper ? 0 : WEIGHT_GROUP);
}

/* "Ada Ben Dora": some lists have no commas, and each word is all of someone's name. */
static bool are_two_names(const struct reader *reader, int index)
{
    const struct word *first = &reader->words.items[index];
    const struct word *second = first + 1;
    const bool has_one_verb = word_is_joined(reader, index + 2) &&
                              word_means(reader, index + 2, MEANS_A_VERB) &&
                              !word_means(reader, index + 2, MEANS(SEVERAL) | MEANS(PASS));

    return !has_one_verb && first->term->namesakes.best_weight >= WEIGHT_WHOLE &&
           first->term->is_capitalised && second->term->namesakes.best_weight >= WEIGHT_WHOLE &&
           second->term->is_capitalised && second->gap == GAP_SPACE &&
           !((first->meanings | second->meanings) & MEANS(TITLE)) &&
           !words_share_a_character(first, second);
}

/* The next word of the same name, as in "Earl of Kent" or "Ada's maid"; or NONE. */
static int next_in_name(const struct reader *reader, int last)
{
    const struct word *words = reader->words.items;
    const uint64_t links = MEANS(OF) | MEANS(ARTICLE) | MEANS(OWNER_MARK);
    int next = last + 1;

    while (word_is_joined(reader, next) && word_means(reader, next, links) &&
           !word_means(reader, next, MEANS_A_NOUN) && next <= last + 2)
        next++;
    const bool after_number =
        words[last].term->is_number && next < reader->words.count && words[next].gap == GAP_DOT;
    if (!(word_is_joined(reader, next) || after_number) || !is_name_word(reader, next))
        return NONE;
    if (words_share_a_character(&words[last], &words[next]))
        return next;
    if (next == last + 1 && are_two_names(reader, last))
        return NONE;
    if (next == last + 1)
        return words[last].term->namesakes.is_oblique == words[next].term->namesakes.is_oblique ||
                       (words[last].meanings & MEANS(TITLE))
                   ? next
                   : NONE;
    return (words[last].meanings & MEANS(TITLE)) && word_means(reader, last + 1, MEANS(OF)) ? next
                                                                                            : NONE;
}

/* "Ada's coat" and "Silas' coat" are not they; but "Ada's body" is. */
static void read_owner(const struct reader *reader, int last, struct word *merged)
{
    const char *after = reader->text + reader->words.items[last].end;
    const bool has_mark = word_means(reader, last + 1, MEANS(OWNER_MARK));
    const int owned = last + 1 + has_mark;

    merged->is_owner =
        has_mark || ((text_starts_with(after, "' ") || text_starts_with(after, "’ ")) &&
                     word_is_joined(reader, owned));
    if (word_is_joined(reader, owned) && word_means(reader, owned, MEANS(BODY)))
        merged->is_owner = merged->is_oblique = false;
}

/* "Wiener Rathaus": where every noun has a capital, a name just before one only describes it. */
static bool describes_a_noun(const struct reader *reader, int last)
{
    const struct word *word = &reader->words.items[last];

    return reader->lexicon->capitalises_nouns && !word->meanings && !word->term->is_upper &&
           word_is_joined(reader, last + 1) && word_is_unknown(&word[1]) &&
           word[1].term->is_capitalised;
}

/* "Adas rum", "кабинет Ады", "la chambre d'Ada". */
static bool owns_a_room(const struct reader *reader, int first, int last, const struct word *name)
{
    if (word_means(reader, first - 1, MEANS(OF)))
        return word_means(reader, first - 2, MEANS(ROOM));
    return (name->is_oblique && word_is_joined(reader, first) &&
            word_means(reader, first - 1, MEANS(ROOM))) ||
           (word_is_joined(reader, last + 1) &&
            reader->words.items[last + 1].meanings == MEANS(ROOM));
}

/* "Mr. and Mrs. Grey": the word that a bare title shares with the next name, or NONE. */
static int shared_surname(const struct reader *reader, int title)
{
    const struct word *words = reader->words.items;
    const int surname = title + 3;

    if (word_can_stand_alone(&words[title]) || !word_means(reader, title + 1, MEANS(AND)) ||
        !word_means(reader, title + 2, MEANS(TITLE)) || !word_is_joined(reader, surname))
        return NONE;
    return words[surname].term->namesakes.count ? surname : NONE;
}

/* After "the Ghost of Ada", a bare "Ghost" is she, in a cast that has no other. */
static void lend_noun(struct reader *reader, const struct name *name, const struct mention *mention)
{
    struct term *noun = name->words[0]->term;

    if (name->count < 2 || name->is_common || name->is_plural || mention->candidate_count != 1 ||
        !(noun->meanings & MEANS(PERSON)) || (noun->namesakes.count && !noun->is_lent))
        return;

    const struct namesake owner = {.who = mention->candidates->who, .weight = WEIGHT_PART};
    noun->is_lent = true;
    noun->namesakes =
        (struct namesakes){.items = arena_copy(&reader->scratch, &owner, sizeof(owner)),
                           .count = 1,
                           .best_weight = WEIGHT_PART};
}

static int take_name(struct reader *reader, int first, struct word *merged)
{
    struct name name = {.is_common = true};
    bool stands = false;
    int last = first;

    for (int i = first; i != NONE && name.count < LONGEST_NAME; i = next_in_name(reader, i)) {
        const struct word *word = &reader->words.items[i];
        name.words[name.count++] = word;
        stands |= word_can_stand_alone(word);
        name.is_common &= (word->meanings & MEANS_A_NOUN) || word->term->namesakes.is_plural ||
                          word->term->is_number;
        last = i;
    }
    const int surname = last == first ? shared_surname(reader, first) : NONE;
    if (surname != NONE) {
        name.words[name.count++] = &reader->words.items[surname];
        name.is_common = false;
    } else if (!stands) {
        return first + 1;
    }

    const struct word *head = name.words[name.count - 1];
    const uint64_t meanings = head->meanings | name.words[0]->meanings;
    name.is_plural = head->term->namesakes.is_plural || (meanings & MEANS(SEVERAL));
    struct mention mention = {.referent = REFERENT_NAME,
                              .sex = lexicon_sex(name.words[0]->meanings),
                              .is_plural = name.is_plural,
                              .is_retinue = (meanings & MEANS(RETINUE)) != 0,
                              .is_common = name.is_common,
                              .is_apposition =
                                  name.is_common || (name.words[0]->meanings & MEANS_A_NOUN)};
    candidates_find(reader, &name, &mention);
    if (!mention.candidate_count && !mention.is_apposition)
        return first + 1;
    lend_noun(reader, &name, &mention);
    merged->is_oblique = head->term->namesakes.is_oblique && !(head->meanings & MEANS_A_NOUN);
    read_owner(reader, last, merged);
    merged->is_owner |= describes_a_noun(reader, last) || owns_a_room(reader, first, last, merged);
    merged->is_mention = true;
    merged->mention = mention;
    merged->meanings = 0;
    if (last + 1 < reader->words.count && are_two_names(reader, last))
        reader->words.items[last + 1].gap = GAP_COMMA;
    return last + 1;
}

/* "Sie", "de" and "él" are articles too, unless no noun can follow. */
static bool is_article_here(const struct reader *reader, int index)
{
    const uint64_t no_noun = MEANS_A_VERB | MEANS_A_CONJUNCTION | MEANS_A_PARTICLE;

    return word_means(reader, index, MEANS(ARTICLE)) && word_is_joined(reader, index + 1) &&
           !word_means(reader, index + 1, no_noun);
}

static void read_pronoun(const struct reader *reader, int index, struct word *word)
{
    static const struct {
        uint64_t meanings;
        enum referent referent;
    } kinds[] = {
        {MEANS(SAME), REFERENT_SAME},   {MEANS(BOTH), REFERENT_BOTH},
        {MEANS(ALL), REFERENT_ALL},     {MEANS(PRONOUN) | MEANS(OBJECT), REFERENT_PRONOUN},
        {MEANS(THING), REFERENT_THING},
    };

    for (int i = 0; i < LENGTH(kinds) && !word->is_mention; i++) {
        if (!(word->meanings & kinds[i].meanings) || is_article_here(reader, index))
            continue;
        word->is_mention = true;
        word->is_oblique = (word->meanings & (MEANS(OBJECT) | MEANS(PRONOUN))) == MEANS(OBJECT);
        word->mention = (struct mention){.referent = kinds[i].referent,
                                         .sex = lexicon_sex(word->meanings),
                                         .is_plural = (word->meanings & MEANS(SEVERAL)) != 0};
    }
}

/* "Enter Tapster": a capital where a name belongs is someone, though the cast has no such name. */
static bool is_stranger(const struct reader *reader, int index)
{
    const struct word *word = &reader->words.items[index];
    int before = index - 1;

    if (word->meanings || word->area || !word->term->is_capitalised || word->gap > GAP_COMMA ||
        word->end - word->start < 3 || reader->lexicon->capitalises_nouns)
        return false;
    /* "Ship-master" is the Master, and "Thomas Grey" is Grey. */
    if (word_is_joined(reader, index + 1) && is_name_word(reader, index + 1) &&
        (word[1].gap == GAP_HYPHEN || word[1].term->namesakes.count))
        return false;
    if (word->gap == GAP_SPACE && word_means(reader, before, MEANS(ARTICLE)))
        before--;
    if (word_means(reader, before, MEANS(ENTER) | MEANS(EXIT) | MEANS(PASS)))
        return true;
    if (word_means(reader, before, MEANS(AND)))
        before--;
    else if (word->gap != GAP_COMMA)
        return false;
    return before >= 0 && reader->words.items[before].is_mention &&
           reader->words.items[before].mention.referent == REFERENT_NAME;
}

static int take_mention(struct reader *reader, int first, struct word *word)
{
    int end = is_name_word(reader, first) ? take_name(reader, first, word) : first + 1;

    read_pronoun(reader, first, word);
    if (!word->is_mention && is_stranger(reader, first)) {
        word->is_mention = true;
        word->mention = (struct mention){.referent = REFERENT_NAME};
        while (word_is_joined(reader, end) && word_is_unknown(&reader->words.items[end]) &&
               reader->words.items[end].term->is_capitalised)
            end++;
    }
    if (!word->is_mention && !word->meanings && !word->area)
        word->meanings =
            vocabulary_suffix(&reader->lexicon->parts[PART_DIRECTIONS], word->term->key);
    word->mention.start = word->start;
    word->mention.end = reader->words.items[end - 1].end;
    return end;
}

/* "Two Lords" are several, and "all the Lords" and "both Lords" are only they. */
static void read_numbers(struct reader *reader)
{
    for (int i = 1; i < reader->words.count; i++) {
        struct word *word = &reader->words.items[i];
        if (!word->is_mention || word->mention.referent != REFERENT_NAME)
            continue;
        for (int at = i; at > 0 && at > i - 3 && word_is_joined(reader, at); at--) {
            struct word *before = &reader->words.items[at - 1];
            const bool is_all = before->meanings & (MEANS(ALL) | MEANS(BOTH));
            if (!is_all && !(before->meanings & (MEANS(ARTICLE) | MEANS(OF))))
                break;
            word->mention.is_plural |= is_all || (before->meanings & MEANS(SEVERAL));
            if (is_all) {
                before->is_mention = false;
                before->meanings = MEANS(ARTICLE);
            }
        }
    }
}

static bool is_short_name(const struct word *word)
{
    return word->is_mention && word->has_dot && word->term->namesakes.count &&
           !word->term->namesakes.items[0].is_exact;
}

/* The dot of "Hor. crosses" ends no sentence, nor does that of "Hor. Marc. off". */
static void mend_dots(struct reader *reader)
{
    for (int i = 1; i < reader->words.count; i++) {
        struct word *word = &reader->words.items[i];
        if (word->gap == GAP_DOT && word[-1].is_mention && word[-1].term->is_capitalised &&
            !word->term->is_capitalised && !word->is_mention)
            word->gap = GAP_SPACE;
        else if (word->gap == GAP_DOT && is_short_name(word - 1) && is_short_name(word))
            word->gap = GAP_COMMA;
    }
}

void mentions_read(struct reader *reader)
{
    words_look_up(reader);
    words_merge(reader, take_mention);
    read_numbers(reader);
    mend_dots(reader);
}
