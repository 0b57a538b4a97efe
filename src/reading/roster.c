#include "reading/roster.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#include "base/text.h"

enum {
    SHORTEST_STEM = 3,
    SHORTEST_PART = 4,
    START_LETTERS = 2,
    INFLECTION_COST = 3,
    DESCRIPTION_WORDS = 10,
    SHORTEST_MISSPELT = 5,
    LETTERS_PER_SLIP = 4,
    LONGEST_MISSPELT = 40,
    MOST_COMPARISONS = 64, /* keeps a cast of like names from costing its square */
};

/* Words that cannot stand for anyone, though names have them. */
static const uint64_t grammar = MEANS(ARTICLE) | MEANS_A_PREPOSITION | MEANS_A_CONJUNCTION |
                                MEANS(WITH) | MEANS(OWNER_MARK) | MEANS(ALL) | MEANS(BOTH) |
                                MEANS(VOICE) | MEANS(WITHIN);

struct postings {
    ARRAY(struct namesake) all;
};

struct roster_entry {
    const char *spelling;
    struct postings exact;
    struct postings stemmed; /* whose word is this and an ending */
    int previous;            /* with the same first letters */
};

/* One spelling for all that a word had in old print. It lasts until the next call, if the key does.
 */
static const char *respelt(struct roster *roster, const char *key)
{
    return respell(&roster->spelling, &roster->lexicon->respellings, key);
}

/* The length of a word without this ending, or 0 if it does not have it. */
static size_t stem_length(const char *word, size_t length, const struct ending *ending)
{
    const size_t tail = ending->length;

    if (tail >= length || word[length - tail] != *ending->letters ||
        memcmp(word + length - tail, ending->letters, tail) != 0)
        return 0;
    return text_count_chars(word, length - tail) >= SHORTEST_STEM ? length - tail : 0;
}

static struct roster_entry *entry_for(struct roster *roster, const char *word, size_t length)
{
    int index = map_get_n(&roster->by_spelling, word, length);

    if (index == NONE) {
        const char *spelling = arena_substring(roster->arena, word, length);
        int *last =
            map_at(roster->arena, &roster->by_start,
                   arena_substring(roster->arena, spelling, text_span(spelling, START_LETTERS)));
        index = roster->entries.count;
        ARRAY_ADD(roster->arena, &roster->entries,
                  (struct roster_entry){.spelling = spelling, .previous = *last});
        *last = index;
        *map_at(roster->arena, &roster->by_spelling, spelling) = index;
    }
    return &roster->entries.items[index];
}

static void post(struct arena *arena, struct postings *postings, struct namesake namesake)
{
    const int last = postings->all.count - 1;

    if (last < 0 || postings->all.items[last].who != namesake.who)
        ARRAY_ADD(arena, &postings->all, namesake);
    else if (namesake.weight > postings->all.items[last].weight)
        postings->all.items[last] = namesake;
}

static void add_word(struct roster *roster, const char *key, struct namesake namesake)
{
    const char *word = respelt(roster, key);
    const size_t length = strlen(word);

    post(roster->arena, &entry_for(roster, word, length)->exact, namesake);
    for (int i = 0; i < roster->lexicon->endings.count; i++) {
        const size_t stem = stem_length(word, length, &roster->lexicon->endings.items[i]);
        if (stem)
            post(roster->arena, &entry_for(roster, word, stem)->stemmed, namesake);
    }
}

/* A "housemaid" may be called "the maid". */
static void add_last_part(struct roster *roster, int who, const char *key)
{
    const size_t length = strlen(key);

    for (size_t start = 2; start + SHORTEST_PART <= length; start++) {
        if (lexicon_phrase(roster->lexicon, key + start) & MEANS(PERSON)) {
            add_word(roster, key + start, (struct namesake){.who = who, .weight = WEIGHT_GROUP});
            return;
        }
    }
}

static void note_sex(struct roster *roster, int who, uint64_t meanings)
{
    if (!roster->sexes[who] && (meanings & (MEANS(MALE) | MEANS(FEMALE))))
        roster->sexes[who] = meanings & MEANS(MALE) ? SEX_MALE : SEX_FEMALE;
}

/* A word of grammar is part of no name; but Swedish "hans" is "his", and a whole name too. */
static bool may_name(uint64_t meanings, bool is_whole_name)
{
    return !(meanings & grammar) || (meanings & (MEANS(TITLE) | MEANS(PERSON))) ||
           (is_whole_name && (meanings & grammar) == MEANS(ARTICLE));
}

/* Adds the words of one form of a name, none of them with more than the given weight. */
static void add_form(struct roster *roster, int who, const char *form, int most)
{
    char *key = text_key(roster->arena, form);
    bool is_qualifier = false;
    int count = 0;

    for (char *word = key, *next = NULL; word && *word; word = next) {
        next = strchr(word, ' ');
        if (next)
            *next++ = '\0';
        const uint64_t meanings = lexicon_phrase(roster->lexicon, word);
        is_qualifier |= count && (meanings & (MEANS_A_PREPOSITION | MEANS(WHO)));
        if (!may_name(meanings, word == key && !next && most == WEIGHT_WHOLE))
            continue;
        if (most == WEIGHT_DESCRIPTION && count == DESCRIPTION_WORDS)
            return;
        const bool is_owner = next && text_starts_with(next, "s ");
        const int weight = is_qualifier || is_owner ? WEIGHT_QUALIFIER
                           : count || next          ? WEIGHT_PART
                                                    : WEIGHT_WHOLE;
        if (weight > WEIGHT_QUALIFIER && most != WEIGHT_GROUP && !(meanings & MEANS(SEVERAL)))
            note_sex(roster, who, meanings);
        /* "La", "de" and initials are in too many names, and too like other words. */
        if (weight == WEIGHT_WHOLE || strlen(word) >= SHORTEST_STEM || *word <= '9' ||
            (meanings & MEANS(TITLE)))
            add_word(
                roster, word,
                (struct namesake){who, min_int(weight, most), weight == WEIGHT_QUALIFIER, false});
        if (weight == WEIGHT_WHOLE && most == WEIGHT_WHOLE && strlen(word) <= LONGEST_MISSPELT)
            add_last_part(roster, who, word);
        count++;
    }
}

/* The words of an id such as "LadyGrey_3H6", without what follows its last underscore. */
static void add_id(struct roster *roster, int who, const char *id)
{
    static const char capitals[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    struct buffer words = {0};
    const char *tag = strrchr(id, '_');
    bool was_lower = false;

    if (!tag || !uc_is_upper((unsigned char)tag[1]) || tag == id)
        tag = tag && uc_is_digit((unsigned char)tag[1]) ? tag : id + strlen(id);
    for (const char *cursor = id; cursor < tag;) {
        /* In "GUARDS.ADA.Tom" the capitals after a dot tell whose they are. */
        const size_t owner = *cursor == '.' ? strspn(cursor + 1, capitals) : 0;
        if (owner > 1 && !uc_is_lower((unsigned char)cursor[owner + 1])) {
            cursor += owner + 1;
            continue;
        }
        const uint32_t c = text_next(&cursor);
        if (was_lower && uc_is_upper(c))
            buffer_add_char(&words, ' ');
        buffer_add_char(&words, c);
        was_lower = uc_is_lower(c);
    }
    /* Only an id with capitals was made from the name by hand, and may add to it. */
    if (strpbrk(buffer_string(&words), capitals))
        add_form(roster, who, words.data, WEIGHT_ID);
    buffer_free(&words);
}

/* The prefix "Ada and Ben" names neither the character that it is given to, nor anyone else. */
static bool is_of_several(struct roster *roster, const char *name)
{
    const char *cursor = strchr(name, ' ') ? text_key(roster->arena, name) : "";
    struct slice word;

    while (text_next_token(&cursor, " ", &word))
        if (lexicon_phrase(roster->lexicon,
                           arena_substring(roster->arena, word.start, word.length)) &
            MEANS(AND))
            return true;
    return strchr(name, '&') != NULL;
}

/* "Servant", "The Second Messenger"; but not "King", nor "Nurse Ada". */
static bool is_common_noun(struct roster *roster, const char *name)
{
    const char *cursor = text_key(roster->arena, name);
    bool has_noun = false;
    struct slice word;

    while (text_next_token(&cursor, " ", &word)) {
        const uint64_t meanings = lexicon_phrase(
            roster->lexicon, arena_substring(roster->arena, word.start, word.length));
        if (!(meanings & (grammar | MEANS_A_NOUN)) && (unsigned char)*word.start > '9')
            return false;
        has_noun |= (meanings & MEANS_A_NOUN) && !(meanings & MEANS(TITLE));
    }
    return has_noun;
}

void roster_init(struct roster *roster, struct arena *arena, const struct play *play,
                 const struct lexicon *lexicon)
{
    *roster = (struct roster){.arena = arena, .lexicon = lexicon};
    roster->sexes = ARENA_NEW(arena, enum sex, play->cast.count);
    roster->have_names = ARENA_NEW(arena, bool, play->cast.count);
    for (int who = 0; who < play->cast.count; who++) {
        const struct character *character = &play->cast.items[who];
        roster->sexes[who] = character->sex;
        if (character->origin == CHARACTER_WALK_ON)
            continue;
        roster->have_names[who] = !is_common_noun(roster, character->name);
        if (!character->names.count || !text_equal(character->name, character->names.items[0]))
            add_form(roster, who,
                     arena_substring(arena, character->name, strcspn(character->name, "(")),
                     WEIGHT_WHOLE);
        for (int i = 0; i < character->names.count; i++)
            if (!i || !is_of_several(roster, character->names.items[i]))
                add_form(roster, who, character->names.items[i], WEIGHT_WHOLE);
        if (character->has_id)
            add_id(roster, who, character->id);
        if (character->group != NONE)
            add_form(roster, who, play->cast.items[character->group].name, WEIGHT_GROUP);
        if (character->description)
            add_form(roster, who, character->description, WEIGHT_DESCRIPTION);
    }
}

void roster_free(struct roster *roster)
{
    buffer_free(&roster->spelling);
}

/* Joins postings to the namesakes. A word that is not spelt as the name is weighs less. */
static void merge(struct roster *roster, struct namesakes *namesakes,
                  const struct postings *postings, bool is_exact)
{
    if (!postings->all.count)
        return;

    struct namesake *merged =
        ARENA_NEW(roster->arena, struct namesake, namesakes->count + postings->all.count);
    int kept = 0;
    int old = 0;
    for (int i = 0; i < postings->all.count; i++) {
        struct namesake added = postings->all.items[i];
        added.is_exact = is_exact;
        if (!is_exact)
            added.weight = max_int(WEIGHT_DESCRIPTION, added.weight - INFLECTION_COST);
        while (old < namesakes->count && namesakes->items[old].who < added.who)
            merged[kept++] = namesakes->items[old++];
        if (old < namesakes->count && namesakes->items[old].who == added.who) {
            added = namesakes->items[old].weight > added.weight ? namesakes->items[old] : added;
            old++;
        }
        merged[kept++] = added;
        namesakes->best_weight = max_int(namesakes->best_weight, added.weight);
    }
    while (old < namesakes->count)
        merged[kept++] = namesakes->items[old++];
    namesakes->items = merged;
    namesakes->count = kept;
}

struct namesakes roster_find(struct roster *roster, const char *key)
{
    const char *word = respelt(roster, key);
    const size_t length = strlen(word);
    const int own = map_get(&roster->by_spelling, word);
    struct namesakes found = {0};
    int exact = 0;

    if (own != NONE) {
        merge(roster, &found, &roster->entries.items[own].exact, true);
        exact = found.best_weight;
        merge(roster, &found, &roster->entries.items[own].stemmed, false);
    }
    for (int i = 0; i < roster->lexicon->endings.count; i++) {
        const struct ending *ending = &roster->lexicon->endings.items[i];
        const size_t stem = stem_length(word, length, ending);
        const int index = stem ? map_get_n(&roster->by_spelling, word, stem) : NONE;
        if (index == NONE)
            continue;
        const struct roster_entry *entry = &roster->entries.items[index];
        /* "Smugglers" are several if one is a smuggler, or if it is only what some are called. */
        const bool is_plural = ending->kind == ENDING_PLURAL &&
                               (entry->exact.all.count || (exact && exact <= WEIGHT_GROUP));
        merge(roster, &found, &entry->exact, false);
        merge(roster, &found, &entry->stemmed, false);
        found.is_plural |= is_plural;
        found.is_oblique |= ending->kind == ENDING_OBLIQUE && exact <= WEIGHT_QUALIFIER;
    }
    return found;
}

/* Whether no more than `most` letters must be added, dropped or changed. */
static bool are_within(const char *a, const char *b, int most)
{
    for (; *a && *a == *b; a++)
        b++;
    if (!*a || !*b)
        return text_count_chars(a, strlen(a)) + text_count_chars(b, strlen(b)) <= most;
    if (!most)
        return false;
    while (((unsigned char)*a & 0xC0) == 0x80) {
        a--;
        b--;
    }
    const char *after_a = a;
    const char *after_b = b;
    text_next(&after_a);
    text_next(&after_b);
    return are_within(after_a, after_b, most - 1) || are_within(after_a, b, most - 1) ||
           are_within(a, after_b, most - 1);
}

static bool is_misspelling(const char *name, const char *word)
{
    const int letters =
        min_int(text_count_chars(name, strlen(name)), text_count_chars(word, strlen(word)));

    return letters >= SHORTEST_MISSPELT && letters <= LONGEST_MISSPELT &&
           are_within(name, word, letters >= 2 * LETTERS_PER_SLIP - 1 ? 2 : 1);
}

static struct namesakes find_alike(struct roster *roster, const char *key,
                                   bool (*is_alike)(const char *name, const char *word))
{
    const char *word = respelt(roster, key);
    int index = map_get_n(&roster->by_start, word, text_span(word, START_LETTERS));
    struct namesakes found = {0};

    for (int i = 0; index != NONE && i < MOST_COMPARISONS; i++) {
        const struct roster_entry *entry = &roster->entries.items[index];
        if (entry->exact.all.count && is_alike(entry->spelling, word))
            merge(roster, &found, &entry->exact, false);
        index = entry->previous;
    }
    return found;
}

struct namesakes roster_find_abbreviated(struct roster *roster, const char *key)
{
    return find_alike(roster, key, text_starts_with);
}

struct namesakes roster_find_misspelt(struct roster *roster, const char *key)
{
    return find_alike(roster, key, is_misspelling);
}

static int by_character(const void *who, const void *namesake)
{
    return *(const int *)who - ((const struct namesake *)namesake)->who;
}

const struct namesake *namesakes_find(const struct namesakes *namesakes, int who)
{
    return namesakes->count ? bsearch(&who, namesakes->items, (size_t)namesakes->count,
                                      sizeof(*namesakes->items), by_character)
                            : NULL;
}
