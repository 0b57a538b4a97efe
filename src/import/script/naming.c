#include "import/script/naming.h"

#include <string.h>

#include "import/script/terms.h"

enum { LONGEST_TITLE = 14, LONGEST_AUTHOR = 7, MOST_MENTIONS = 2000, ROWS_TO_THE_AUTHOR = 4 };

/* A word with a capital in the play's directions. */
struct mention {
    int token;
    int count;
};

struct mentions {
    ARRAY(struct mention) all;
    struct map by_key;
};

const char *naming_words(const struct copy *copy, struct spelling spelling)
{
    return text_uncapitalised(copy->arena,
                              copy_string(copy, copy->tokens.items[spelling.first].start,
                                          copy->tokens.items[spelling.last - 1].end));
}

static struct mentions find_mentions(const struct copy *copy, const struct extent *extent)
{
    struct mentions mentions = {0};

    for (int i = extent->first_piece; i < extent->last_piece; i++) {
        const struct piece *piece = &copy->pieces.items[i];
        if (piece->kind != PIECE_DIRECTION)
            continue;
        for (int n = copy_token_at(copy, piece->start); copy->tokens.items[n].start < piece->end;
             n++) {
            const enum shape shape = copy->tokens.items[n].shape;
            if ((shape != SHAPE_CAPITALISED && shape != SHAPE_CAPITALS) ||
                mentions.all.count == MOST_MENTIONS)
                continue;
            int *index = map_at(copy->arena, &mentions.by_key, copy_word(copy, n)->key);
            if (*index == NONE) {
                *index = mentions.all.count;
                ARRAY_ADD(copy->arena, &mentions.all, (struct mention){n, 0});
            }
            mentions.all.items[*index].count++;
        }
    }
    return mentions;
}

/* The token that spells an abbreviation out, if the directions mostly agree; else the same token.
 */
static int spelt_out(const struct copy *copy, const struct mentions *mentions, int token)
{
    const int own = map_get(&mentions->by_key, copy_word(copy, token)->key);
    struct mention best = {
        token, own == NONE || !mentions->all.count ? 0 : 2 * mentions->all.items[own].count};
    int total = best.count;

    for (int i = 0; copy->tokens.items[token].shape < SHAPE_INITIAL && i < mentions->all.count;
         i++) {
        const struct mention *mention = &mentions->all.items[i];
        const struct word *word = copy_word(copy, mention->token);
        if (i == own || (word->meanings & ~MEANS_A_NOUN & ~MEANS(MALE) & ~MEANS(FEMALE)) ||
            !likeness_of(copy, (struct spelling){token, token + 1},
                         (struct spelling){mention->token, mention->token + 1})
                 .fits)
            continue;
        total += mention->count;
        if (mention->count > best.count)
            best = *mention;
    }
    return 2 * best.count > total ? best.token : token;
}

/* Of the spellings that add no word, the longest; and of "Ada's voice" and "Ada", the second. */
static struct spelling fullest(const struct company *company, int leader)
{
    const struct alias *best = &company->aliases.items[leader];

    for (int i = 0; i < company->aliases.count; i++) {
        const struct alias *alias = &company->aliases.items[i];
        if (alias->leader != leader || alias == best)
            continue;
        const struct likeness longer = likeness_of(company->copy, best->spelling, alias->spelling);
        const struct likeness shorter = likeness_of(company->copy, alias->spelling, best->spelling);
        if ((longer.fits && !longer.extra && longer.abbreviated) ||
            (shorter.fits && (shorter.extra_meanings & MEANS(VOICE))))
            best = alias;
    }
    return best->spelling;
}

static const char *name_of(const struct company *company, const struct mentions *mentions,
                           int leader)
{
    const struct copy *copy = company->copy;
    const int listed = company->aliases.items[leader].entry;
    const struct entry *entry = listed == NONE ? NULL : &company->entries.all.items[listed];
    const struct spelling spelling =
        company->answers ? fullest(company, leader) : company->aliases.items[leader].spelling;
    const struct likeness likeness =
        entry ? likeness_of(copy, spelling, (struct spelling){entry->first, entry->last})
              : (struct likeness){0};
    struct buffer name = {0};

    for (int i = spelling.first; i < spelling.last; i++) {
        const struct token *token = &copy->tokens.items[i];
        int full = likeness.fits      ? likeness.matches[i - spelling.first]
                   : company->answers ? spelt_out(copy, mentions, i)
                                      : i;
        if (full == NONE || copy->tokens.items[full].word == token->word)
            full = i;
        buffer_add_string(&name, naming_words(copy, (struct spelling){full, full + 1}));
        if (i + 1 == spelling.last)
            break;
        const char *gap = copy_string(copy, token->end, token[1].start);
        const bool is_spaced =
            *gap == '.' || copy_has_any(copy, token->end, token[1].start, " \t\n");
        buffer_printf(&name, "%s%s%s", *gap == '&' ? " " : "", gap + (full != i && *gap == '.'),
                      is_spaced ? " " : "");
    }
    /* Word by word, "ADA'S" has become "Ada'S". */
    const char *whole = naming_words(copy, spelling);
    if (text_equal(text_key(copy->arena, whole), text_key(copy->arena, buffer_string(&name)))) {
        buffer_free(&name);
        return whole;
    }
    return buffer_into_arena(&name, copy->arena);
}

/* Only letters that every edition of XML allows in a name. */
static bool is_sound_id(const char *id)
{
    while (*id) {
        const uint32_t c = text_next(&id);
        if (c >= 0x80 && !(c >= 0xE0 && c <= 0xFF) && !(c >= 0x3B1 && c <= 0x3C9) &&
            !(c >= 0x430 && c <= 0x45C && c != 0x450) && !(c >= 0x5D0 && c <= 0x5EA) &&
            !(c >= 0x3041 && c <= 0x3094) && !(c >= 0x30A1 && c <= 0x30FA) && c != 0x30FC &&
            !(c >= 0x4E00 && c <= 0x9FA5) && !(c >= 0xAC00 && c <= 0xD7A3))
            return false;
    }
    return true;
}

void naming_characters(struct company *company, const struct extent *extent)
{
    const struct copy *copy = company->copy;
    const struct mentions mentions = find_mentions(copy, extent);
    struct map ids = {0};

    for (int i = 0; i < company->aliases.count; i++) {
        struct alias *alias = &company->aliases.items[i];
        if (!company_is_character(company, i))
            continue;
        alias->name = name_of(company, &mentions, i);
        alias->id = text_id(copy->arena, alias->name, "role");
        if (!is_sound_id(alias->id))
            alias->id = "role";
        if (map_get(&ids, alias->id) != NONE)
            alias->id = arena_printf(copy->arena, "%s_%d", alias->id, i + 1);
        *map_at(copy->arena, &ids, alias->id) = i;
    }
}

static bool is_short_line(const struct copy *copy, int index)
{
    const struct row *row = &copy->rows.items[index];

    return (row->role <= ROW_DIRECTION || row->role == ROW_TITLE) && row->first < row->last &&
           row->last - row->first <= LONGEST_TITLE && row->opens && !row->is_full &&
           !strchr("([", copy->text[row->start]);
}

/* The last "By ..." of the front matter; an earlier one may be the editor's of the whole book. */
static int byline_of(const struct copy *copy, const struct extent *extent)
{
    int found = NONE;

    for (int i = extent->front + 1; i < extent->body && (found == NONE || copy->extents.count > 1);
         i++) {
        const struct row *row = &copy->rows.items[i];
        int token = row->first;
        if (is_short_line(copy, i) && (terms_read(copy, &token, row->last) & TERM(BY)) &&
            row->last - token <= LONGEST_AUTHOR)
            found = i;
    }
    return found;
}

/* Of words in capitals, those such as "of" and "the" become small. */
static const char *words_of_row(const struct copy *copy, const struct row *row, int first)
{
    const uint64_t slight = MEANS(ARTICLE) | MEANS(AND) | MEANS(WITH) | MEANS_A_PREPOSITION;
    char *printed = copy_string(
        copy, first == row->first ? row->start : copy->tokens.items[first].start, row->end);
    const size_t length = strlen(printed);

    if (length && strchr(".,:", printed[length - 1]))
        printed[length - 1] = '\0';

    char *words = text_uncapitalised(copy->arena, printed);
    for (char *at = words; !text_equal(words, printed) && (at = strchr(at, ' ')); at++) {
        const char *word = arena_substring(copy->arena, at + 1, strcspn(at + 1, " "));
        if (*word >= 'A' && *word <= 'Z' && !strchr(".:;-", at[-1]) && at[1 + strlen(word)] &&
            (lexicon_phrase(&copy->lexicon, text_key(copy->arena, word)) & slight) &&
            !strchr(word, '.'))
            at[1] = (char)(*word - 'A' + 'a');
    }
    return words;
}

const char *naming_author(const struct copy *copy, const struct extent *extent)
{
    const int byline = byline_of(copy, extent);

    if (byline == NONE)
        return NULL;

    const struct row *row = &copy->rows.items[byline];
    int token = row->first;
    terms_read(copy, &token, row->last);
    if (token < row->last)
        return words_of_row(copy, row, token);
    return byline + 1 < extent->body && row[1].last - row[1].first <= LONGEST_AUTHOR &&
                   row[1].first < row[1].last
               ? words_of_row(copy, row + 1, row[1].first)
               : NULL;
}

static bool names_author(const struct copy *copy, const struct row *row)
{
    const char *author = copy->manuscript->author;

    return author &&
           text_ends_with(text_key(copy->arena, author), copy_word(copy, row->last - 1)->key);
}

/* Whether the title that the file gives itself starts with this row. */
static bool is_in_title(const struct copy *copy, const struct row *row)
{
    const char *title = copy->manuscript->title;

    return title &&
           text_starts_with(text_key(copy->arena, title),
                            text_key(copy->arena, copy_string(copy, row->start, row->end)));
}

/* The first play of a book shares its front matter with the book, so its title is the last there.
 */
const char *naming_title(const struct copy *copy, const struct extent *extent)
{
    const struct row *rows = copy->rows.items;
    int bound = extent->body;
    int found = NONE;

    if (extent == copy->extents.items && copy->extents.count > 1) {
        const struct row *second = &rows[extent[1].front];
        if (byline_of(copy, extent + 1) != NONE && byline_of(copy, extent) != NONE)
            bound = byline_of(copy, extent);
        for (int i = extent->front; i < bound && rows[i].role != ROW_CAST; i++)
            if (is_short_line(copy, i) && !names_author(copy, &rows[i]) &&
                rows[i].gap >= min_int(second->gap, 3) &&
                rows[i].paragraph->level == second->paragraph->level &&
                copy_is_capitals(copy, rows[i].first, rows[i].last) ==
                    copy_is_capitals(copy, second->first, second->last))
                found = i;
    }
    const int end = min_int(bound, extent->front + ROWS_TO_THE_AUTHOR);
    for (int i = extent->front; found == NONE && i < end; i++)
        if (is_short_line(copy, i) && is_in_title(copy, &rows[i]))
            found = i;
    for (int i = extent->front; found == NONE && i < end; i++)
        if (is_short_line(copy, i))
            found = i;
    return found == NONE ? NULL : words_of_row(copy, &rows[found], rows[found].first);
}
