#include "import/script/company.h"

#include <string.h>

#include "import/script/label.h"
#include "import/script/terms.h"

enum {
    LARGEST_CAST = 600, /* beyond it, any abbreviation could be anyone's */
    MOST_SLIPS = 2,
    WORST_FIT = 12,
    OTHER_SEX = 6,
    SPEECHES_TO_A_SLIP = 4,
    FAR_COMMONER = 5,
};

struct alias *company_leader(const struct company *company, int alias)
{
    return &company->aliases.items[company->aliases.items[alias].leader];
}

int company_alias_of(const struct company *company, const struct label *label)
{
    return map_get(&company->by_key, company->copy->names.items[label->name].key);
}

bool company_is_character(const struct company *company, int alias)
{
    return company->aliases.items[alias].leader == alias &&
           !company->aliases.items[alias].parts.count;
}

static int add_alias(struct company *company, struct spelling spelling)
{
    struct copy *copy = company->copy;
    const int name = label_add_name(copy, spelling.first, spelling.last);
    const char *key = copy->names.items[name].key;
    int *index = map_at(copy->arena, &company->by_key, key);

    if (*index == NONE) {
        *index = company->aliases.count;
        ARRAY_ADD(copy->arena, &company->aliases,
                  (struct alias){spelling, key, .leader = *index, .entry = NONE});
    }
    return *index;
}

static bool is_and(const struct copy *copy, int token)
{
    return copy_word(copy, token)->meanings & MEANS(AND);
}

static int part_end(const struct copy *copy, int token, int last)
{
    const struct token *tokens = copy->tokens.items;

    do
        token++;
    while (token < last && !is_and(copy, token) &&
           !copy_has_any(copy, tokens[token - 1].end, tokens[token].start, ",&/+、・"));
    return token;
}

/* "ADA and BEN" are two, if each speaks elsewhere or is named like someone who does. */
static void split_alias(struct company *company, int index)
{
    const struct copy *copy = company->copy;
    const struct spelling whole = company->aliases.items[index].spelling;
    struct spelling parts[LIKENESS_MOST_WORDS];
    int count = 0;

    for (int token = whole.first; token < whole.last && count < LIKENESS_MOST_WORDS;) {
        const struct spelling part = {token, part_end(copy, token, whole.last)};
        const struct word *last = copy_word(copy, part.last - 1);
        const int name = label_find_name(copy, part.first, part.last);
        const bool speaks = name != NONE && copy->names.items[name].count;
        if (!speaks && (last->small_count || (last->meanings & MEANS_A_NOUN)))
            return;
        parts[count++] = part;
        token = part.last + (part.last + 1 < whole.last && is_and(copy, part.last));
    }
    for (int i = 0; count > 1 && i < count; i++) {
        const int part = add_alias(company, parts[i]);
        ARRAY_ADD(copy->arena, &company->aliases.items[index].parts, part);
    }
}

static int *answers_of(const struct company *company, int a, int b)
{
    const struct alias *aliases = company->aliases.items;

    return &company->answers[aliases[a].leader * company->aliases.count + aliases[b].leader];
}

/* Nobody answers themselves, though a label that was missed may make it seem so now and then. */
static bool are_two(const struct company *company, int a, int b)
{
    const struct alias *first = company_leader(company, a);
    const struct alias *second = company_leader(company, b);

    return (first->entry != NONE && second->entry != NONE) ||
           SPEECHES_TO_A_SLIP * *answers_of(company, a, b) >
               min_int(first->speeches, second->speeches);
}

static void find_conversations(struct company *company, const struct extent *extent)
{
    const struct copy *copy = company->copy;
    int before = NONE;

    company->answers = ARENA_NEW(copy->arena, int, company->aliases.count * company->aliases.count);
    for (int i = extent->first_piece; i < extent->last_piece; i++) {
        const struct piece *piece = &copy->pieces.items[i];
        if (piece->kind == PIECE_HEADING ||
            (piece->kind == PIECE_DIRECTION && piece->start == copy->rows.items[piece->row].start))
            before = NONE;
        if (piece->kind != PIECE_SPEAKER)
            continue;
        const int alias = company_alias_of(company, &copy->labels.items[piece->label]);
        if (before != NONE && before != alias)
            *answers_of(company, before, alias) = ++*answers_of(company, alias, before);
        before = alias;
    }
}

/* The commoner spelling leads. */
static void join(struct company *company, int a, int b, bool is_doubtful)
{
    struct copy *copy = company->copy;
    struct alias *aliases = company->aliases.items;
    const bool is_first = company_leader(company, a)->count > company_leader(company, b)->count;
    const int leader = aliases[is_first ? a : b].leader;
    const int other = aliases[is_first ? b : a].leader;
    const struct token *tokens = copy->tokens.items;

    for (int i = 0; i < company->aliases.count; i++)
        if (aliases[i].leader == i)
            *answers_of(company, leader, i) = *answers_of(company, i, leader) +=
                *answers_of(company, other, i);
    aliases[leader].speeches += aliases[other].speeches;
    for (int i = 0; i < company->aliases.count; i++)
        if (aliases[i].leader == other)
            aliases[i].leader = leader;
    if (aliases[leader].entry == NONE)
        aliases[leader].entry = aliases[other].entry;
    if (is_doubtful)
        copy_query(copy, tokens[aliases[other].spelling.first].start,
                   tokens[aliases[other].spelling.last - 1].end,
                   arena_printf(copy->arena, "is taken to be \"%s\"",
                                copy_string(copy, tokens[aliases[leader].spelling.first].start,
                                            tokens[aliases[leader].spelling.last - 1].end)));
}

enum bond { BOND_NONE, BOND_DOUBTFUL, BOND_SURE, BOND_OF_MANNER };

/* "Mrs Grey" and "Young Grey" are not "Grey", but "Ada Grey" may be "Ada". */
static bool adds_only_a_name(const struct likeness *likeness)
{
    return likeness->is_proper && !likeness->has_extra_number &&
           !(likeness->extra_meanings &
             (MEANS_A_NOUN | MEANS(AND) | MEANS(OF) | MEANS(OWNER_MARK)));
}

static bool is_misprint(const struct copy *copy, const struct alias *alias,
                        const struct alias *other)
{
    const struct word *word = copy_word(copy, alias->spelling.first);

    return alias->count <= MOST_SLIPS && other->count > FAR_COMMONER * alias->count &&
           !(word->meanings & MEANS_A_NOUN) && !word->small_count &&
           (word->count == alias->count || word_is_only_label(word) ||
            text_starts_with(other->key, alias->key) || text_starts_with(alias->key, other->key)) &&
           likeness_is_slip(alias->key, other->key);
}

/* "Ada's voice" and "Ada within" say only how Ada speaks. */
static bool adds_only_a_manner(const struct copy *copy, const struct likeness *likeness,
                               struct spelling longer)
{
    const uint64_t manners = MEANS(VOICE) | MEANS(WITHIN) | MEANS(ALONE);
    uint64_t meanings = likeness->extra_meanings;

    for (int token = longer.first; token < longer.last; token++) {
        int phrase = token;
        meanings |= terms_read_meanings(copy, &phrase, longer.last) & manners;
    }
    return (meanings & manners) && likeness->extra <= 2 && !likeness->has_extra_number &&
           !(meanings & MEANS_A_NOUN);
}

static enum bond bond_of(const struct company *company, const struct alias *shorter,
                         const struct alias *longer)
{
    const struct copy *copy = company->copy;
    const struct likeness likeness = likeness_of(copy, shorter->spelling, longer->spelling);
    const bool is_lopsided =
        FAR_COMMONER * min_int(shorter->count, longer->count) <= shorter->count + longer->count;
    const bool is_number = copy->tokens.items[shorter->spelling.first].shape == SHAPE_NUMBER;
    const uint64_t of_another = MEANS(FEMALE) | MEANS(SEVERAL) | MEANS(ARTICLE) | MEANS(AND) |
                                MEANS(OF) | MEANS(OWNER_MARK);

    if (!likeness.fits && likeness_is_respelling(shorter->key, longer->key))
        return BOND_DOUBTFUL;
    if (!likeness.fits)
        return is_misprint(copy, shorter, longer) ? BOND_DOUBTFUL : BOND_NONE;
    if (!likeness.extra)
        return BOND_SURE;
    if (adds_only_a_manner(copy, &likeness, longer->spelling))
        return BOND_OF_MANNER;
    if (likeness.has_extra_number || (likeness.extra_meanings & of_another))
        return BOND_NONE;
    /* "Widow" is "Widow Grey" if nobody else is; "Doctor Grey" is "Grey", but "Old Grey" is not. */
    if (likeness.matches[0] == longer->spelling.first)
        return !(likeness.extra_meanings & MEANS_A_NOUN) &&
                       (likeness.is_proper || (is_lopsided && !is_number))
                   ? BOND_DOUBTFUL
                   : BOND_NONE;
    return likeness.is_proper && likeness.extra == 1 && !likeness.abbreviated &&
                   (!(likeness.extra_meanings & MEANS_A_NOUN) ||
                    ((likeness.extra_meanings & MEANS(TITLE)) &&
                     (likeness.extra_meanings & (MEANS(PERSON) | MEANS(MALE))))) &&
                   longer->count <= MOST_SLIPS + 1
               ? BOND_DOUBTFUL
               : BOND_NONE;
}

/* A spelling joins another only if no second character has much of a claim to it. */
static void join_to_longer(struct company *company, int index)
{
    const struct alias *aliases = company->aliases.items;
    enum bond best = BOND_NONE;
    int found = NONE;
    int rival_speeches = NONE;

    for (int i = 0; i < company->aliases.count; i++) {
        if (aliases[i].leader == aliases[index].leader || aliases[i].parts.count ||
            are_two(company, index, i))
            continue;
        const enum bond bond = bond_of(company, &aliases[index], &aliases[i]);
        if (bond == BOND_OF_MANNER) {
            join(company, index, i, false);
        } else if (bond > best) {
            best = bond;
            found = i;
            rival_speeches = NONE;
        } else if (bond && bond == best && aliases[i].leader != aliases[found].leader) {
            const int speeches = company_leader(company, i)->speeches;
            const int most = company_leader(company, found)->speeches;
            rival_speeches = max_int(rival_speeches, min_int(speeches, most));
            found = speeches > most ? i : found;
        }
    }
    if (found == NONE || aliases[found].leader == aliases[index].leader ||
        (rival_speeches != NONE && (best != BOND_SURE || company_leader(company, found)->speeches <
                                                             FAR_COMMONER * rival_speeches)))
        return;
    join(company, index, found, best == BOND_DOUBTFUL || rival_speeches != NONE);
}

/* Those whom the cast list names just so are nobody else in it. */
static void find_exact_entries(struct company *company, int *holders)
{
    for (int n = 0; n < company->entries.all.count; n++) {
        const struct entry *entry = &company->entries.all.items[n];
        const int name = entry->last > entry->first
                             ? label_find_name(company->copy, entry->first, entry->last)
                             : NONE;
        const int alias =
            name == NONE ? NONE : map_get(&company->by_key, company->copy->names.items[name].key);
        if (alias >= 0 && alias < company->aliases.count && company_is_character(company, alias) &&
            company->aliases.items[alias].entry == NONE) {
            company->aliases.items[alias].entry = n;
            holders[n] = alias + 1;
        }
    }
}

static void join_spellings(struct company *company)
{
    enum { LONGEST = 40 };

    for (size_t length = LONGEST; length > 0; length--)
        for (int i = 0; i < company->aliases.count; i++)
            if (strlen(company->aliases.items[i].key) == length &&
                !company->aliases.items[i].parts.count)
                join_to_longer(company, i);
}

static int misfit_of(const struct likeness *likeness)
{
    const bool is_lady = (likeness->extra_meanings & MEANS(FEMALE)) != 0;

    if (!likeness->fits || (!likeness->is_proper && likeness->has_extra_number))
        return NONE;
    return likeness->extra + likeness->abbreviated + is_lady * OTHER_SEX +
           (likeness->is_proper && (likeness->extra_meanings & MEANS(PERSON)));
}

struct claim {
    int alias;
    int entry;
    int misfit;
    bool adds_only_a_name;
};

/* A rival is another free entry that fits the same spelling as well. */
static bool has_rival(const struct claim *claims, int count, int index, const int *holders)
{
    for (int step = -1; step <= 1; step += 2)
        for (int i = index + step; i >= 0 && i < count && claims[i].alias == claims[index].alias;
             i += step)
            if (claims[i].misfit == claims[index].misfit && claims[i].misfit > 0 &&
                !holders[claims[i].entry])
                return true;
    return false;
}

/* The best fits choose first. Two spellings that fit one entry alone, as "Ada" and "Grey", are one.
 */
static void find_entries(struct company *company, int *holders)
{
    const struct copy *copy = company->copy;

    ARRAY(struct claim) claims = {0};

    for (int i = 0; i < company->aliases.count; i++) {
        for (int n = 0; n < company->entries.all.count && !company->aliases.items[i].parts.count;
             n++) {
            const struct entry *entry = &company->entries.all.items[n];
            const struct likeness likeness =
                likeness_of(copy, company->aliases.items[i].spelling,
                            (struct spelling){entry->first, entry->last});
            if (misfit_of(&likeness) != NONE)
                ARRAY_ADD(copy->arena, &claims,
                          (struct claim){i, n, misfit_of(&likeness),
                                         adds_only_a_name(&likeness) && !likeness.abbreviated});
        }
    }
    for (int misfit = 0; misfit <= WORST_FIT; misfit++) {
        for (int i = 0; i < claims.count; i++) {
            const struct claim *claim = &claims.items[i];
            struct alias *leader = company_leader(company, claim->alias);
            if (claim->misfit == misfit && leader->entry == NONE && !holders[claim->entry] &&
                !has_rival(claims.items, claims.count, i, holders)) {
                leader->entry = claim->entry;
                holders[claim->entry] = claim->alias + 1;
            }
        }
    }
    for (int i = 0; i < claims.count; i++) {
        const struct claim *claim = &claims.items[i];
        const bool is_only = (!i || claim[-1].alias != claim->alias) &&
                             (i + 1 == claims.count || claim[1].alias != claim->alias);
        const int holder = holders[claim->entry] - 1;
        if (is_only && claim->adds_only_a_name && holder != NONE &&
            company_leader(company, claim->alias)->entry == NONE &&
            !are_two(company, claim->alias, holder))
            join(company, claim->alias, holder, true);
    }
}

struct company company_gather(struct copy *copy, const struct extent *extent)
{
    struct company company = {.copy = copy, .entries = cast_list_read(copy, extent)};

    for (int i = extent->first_piece; i < extent->last_piece; i++) {
        if (copy->pieces.items[i].kind == PIECE_SPEAKER) {
            const struct label *label = &copy->labels.items[copy->pieces.items[i].label];
            const int alias = add_alias(&company, (struct spelling){label->first, label->last});
            company.aliases.items[alias].speeches = ++company.aliases.items[alias].count;
        }
    }
    for (int i = 0, count = company.aliases.count; i < count; i++)
        split_alias(&company, i);
    if (company.aliases.count <= LARGEST_CAST && company.entries.all.count <= LARGEST_CAST) {
        int *holders = ARENA_NEW(copy->arena, int, company.entries.all.count);
        find_conversations(&company, extent);
        find_exact_entries(&company, holders);
        join_spellings(&company);
        find_entries(&company, holders);
    }
    return company;
}
