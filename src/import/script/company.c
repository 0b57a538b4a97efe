#include "import/script/company.h"

#include <string.h>

#include "import/script/label.h"

enum {
    LARGEST_CAST = 600, /* beyond it, any abbreviation could be anyone's */
    MOST_SLIPS = 2,
    WORST_FIT = 12,
    OTHER_SEX = 6,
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

static bool *conversing(const struct company *company, int a, int b)
{
    const struct alias *aliases = company->aliases.items;

    return &company->converse[aliases[a].leader * company->aliases.count + aliases[b].leader];
}

static void find_conversations(struct company *company, const struct extent *extent)
{
    const struct copy *copy = company->copy;
    int before = NONE;

    company->converse =
        ARENA_NEW(copy->arena, bool, company->aliases.count * company->aliases.count);
    for (int i = extent->first_piece; i < extent->last_piece; i++) {
        const struct piece *piece = &copy->pieces.items[i];
        if (piece->kind == PIECE_HEADING)
            before = NONE;
        if (piece->kind != PIECE_SPEAKER)
            continue;
        const int alias = company_alias_of(company, &copy->labels.items[piece->label]);
        if (before != NONE && before != alias)
            *conversing(company, before, alias) = *conversing(company, alias, before) = true;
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
        *conversing(company, leader, i) = *conversing(company, i, leader) =
            *conversing(company, leader, i) || *conversing(company, other, i);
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

enum bond { BOND_NONE, BOND_DOUBTFUL, BOND_SURE };

/* "Mrs Grey" and "Young Grey" are not "Grey", but "Ada Grey" may be "Ada". */
static bool adds_only_a_name(const struct likeness *likeness)
{
    return likeness->is_proper && !likeness->has_extra_number &&
           !(likeness->extra_meanings &
             (MEANS_A_NOUN | MEANS(AND) | MEANS(OF) | MEANS(OWNER_MARK)));
}

static enum bond bond_of(const struct company *company, const struct alias *shorter,
                         const struct alias *longer)
{
    const struct likeness likeness =
        likeness_of(company->copy, shorter->spelling, longer->spelling);
    const int rarer = min_int(shorter->count, longer->count);

    if (!likeness.fits)
        return shorter->count <= MOST_SLIPS && longer->count > 4 * shorter->count &&
                       word_is_only_label(copy_word(company->copy, shorter->spelling.first)) +
                           (copy_word(company->copy, shorter->spelling.first)->count == 1) &&
                       likeness_is_slip(shorter->key, longer->key)
                   ? BOND_DOUBTFUL
                   : BOND_NONE;
    if (!likeness.extra)
        return BOND_SURE;
    if ((likeness.extra_meanings & MEANS(VOICE)) && likeness.extra <= 2 &&
        !likeness.has_extra_number && !(likeness.extra_meanings & MEANS_A_NOUN))
        return BOND_SURE;
    return adds_only_a_name(&likeness) && likeness.matches[0] == longer->spelling.first &&
                   5 * rarer <= shorter->count + longer->count
               ? BOND_DOUBTFUL
               : BOND_NONE;
}

/* A spelling joins another only if no second character has a claim to it. */
static void join_to_longer(struct company *company, int index)
{
    const struct alias *aliases = company->aliases.items;
    enum bond best = BOND_NONE;
    int found = NONE;

    for (int i = 0; i < company->aliases.count; i++) {
        if (aliases[i].leader == aliases[index].leader || aliases[i].parts.count ||
            *conversing(company, index, i))
            continue;
        const enum bond bond = bond_of(company, &aliases[index], &aliases[i]);
        if (bond > best)
            found = i;
        else if (bond == best && found != NONE && aliases[i].leader != aliases[found].leader)
            found = NONE;
        best = bond > best ? bond : best;
    }
    if (found != NONE)
        join(company, index, found, best == BOND_DOUBTFUL);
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
static void find_entries(struct company *company)
{
    const struct copy *copy = company->copy;
    int *holders = ARENA_NEW(copy->arena, int, company->entries.all.count);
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
                          (struct claim){i, n, misfit_of(&likeness), adds_only_a_name(&likeness)});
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
            !*conversing(company, claim->alias, holder))
            join(company, claim->alias, holder, true);
    }
}

struct company company_gather(struct copy *copy, const struct extent *extent)
{
    struct company company = {copy, cast_list_read(copy, extent)};

    for (int i = extent->first_piece; i < extent->last_piece; i++) {
        if (copy->pieces.items[i].kind == PIECE_SPEAKER) {
            const struct label *label = &copy->labels.items[copy->pieces.items[i].label];
            const int alias = add_alias(&company, (struct spelling){label->first, label->last});
            company.aliases.items[alias].count++;
        }
    }
    for (int i = 0, count = company.aliases.count; i < count; i++)
        split_alias(&company, i);
    if (company.aliases.count <= LARGEST_CAST && company.entries.all.count <= LARGEST_CAST) {
        find_conversations(&company, extent);
        join_spellings(&company);
        find_entries(&company);
    }
    return company;
}
