#include "import/script/terms.h"

#include <string.h>

#include "lexicon/language.h"

enum { TOKENS_PER_TELLTALE = 40, FEWEST_TELLTALES = 4, TOKENS_OF_A_SCRAP = 100 };

/* The other terms are everyday words somewhere, and count only in the script's own language. */
static const uint64_t in_any_language = TERM(ACT) | TERM(SCENE) | TERM(PROLOGUE) | TERM(EPILOGUE) |
                                        TERM(CAST) | TERM(NOTE) | TERM(CONTINUED) | TERM(SONG) |
                                        TERM(THE) | TERM_A_NUMBER | PHRASE_GOES_ON;

static bool add_tongue(struct copy *copy, struct tongues *tongues, const char *path,
                       struct error *error)
{
    struct lexicon lexicon = {.parts[PART_SCRIPT] = copy->terms};
    const bool ok = lexicon_load_part(copy->arena, &lexicon, path, PART_SCRIPT, error);

    copy->terms = lexicon.parts[PART_SCRIPT];
    ARRAY_ADD(copy->arena, &tongues->all, (struct tongue){path, lexicon.codes, lexicon.telltales});
    return ok;
}

bool terms_load(struct copy *copy, const struct script_options *options, struct tongues *tongues,
                struct error *error)
{
    bool ok = !options->lexicon || add_tongue(copy, tongues, options->lexicon, error);

    for (const char **path = language_files(copy->arena, options->lexicons); ok && *path; path++)
        ok = add_tongue(copy, tongues, *path, error);
    return ok;
}

static int count_of(const struct copy *copy, struct slice telltale)
{
    const int word = map_get_n(&copy->words_by_key, telltale.start, telltale.length);
    const char *rest = telltale.start;

    if (word != NONE)
        return copy->words.items[word].count;
    /* In a script without spaces each character is a word, so the first stands for the whole. */
    if (text_char_width(text_next(&rest)) > 1 && rest < telltale.start + telltale.length)
        return count_of(copy, (struct slice){telltale.start, (size_t)(rest - telltale.start)});
    return 0;
}

/* Telltales are words of directions, which a scrap of a script may not have. */
static int spoken_words_of(const struct copy *copy, const struct tongue *tongue)
{
    struct lexicon lexicon = {0};
    struct error error = {0};
    int count = 0;

    if (lexicon_load_part(copy->arena, &lexicon, tongue->path, PART_SCRIPT, &error))
        for (int i = 0; i < copy->words.count; i++)
            count += (vocabulary_phrase(&lexicon.parts[PART_SCRIPT], copy->words.items[i].key) &
                      TERM(SPOKEN)) != 0;
    error_free(&error);
    return count > 1 ? count : 0;
}

/* One frequent word is no evidence: Latin has "et" too. So the commonest is left out. */
static int score_of(const struct copy *copy, const struct tongue *tongue)
{
    const char *telltales = tongue->telltales;
    struct slice telltale;
    int total = 0;
    int most = 0;
    int found = 0;

    while (text_next_token(&telltales, " ", &telltale)) {
        const int count = count_of(copy, telltale);
        total += count;
        most = max_int(most, count);
        found += count > 0;
    }
    if (copy->tokens.count < TOKENS_OF_A_SCRAP)
        return 3 * found + spoken_words_of(copy, tongue);
    return found >= FEWEST_TELLTALES && total * TOKENS_PER_TELLTALE >= copy->tokens.count
               ? total - most
               : 0;
}

static const struct tongue *for_code(const struct copy *copy, const struct tongues *tongues,
                                     const char *code)
{
    const char *primary = arena_substring(copy->arena, code, strcspn(code, "-_"));

    for (int i = 0; i < tongues->all.count; i++)
        if (text_has_word(tongues->all.items[i].codes, primary))
            return &tongues->all.items[i];
    return NULL;
}

static const struct tongue *choose(const struct copy *copy, const struct script_options *options,
                                   const struct tongues *tongues)
{
    const struct tongue *best = NULL;
    int best_score = 0;

    if (options->lexicon)
        return tongues->all.items;
    if (options->language)
        return for_code(copy, tongues, options->language);
    for (int i = 0; i < tongues->all.count; i++) {
        const int score = score_of(copy, &tongues->all.items[i]);
        if (score > best_score) {
            best = &tongues->all.items[i];
            best_score = score;
        }
    }
    return best;
}

/* The code must be one that XML accepts. */
static const char *code_of(const struct copy *copy, const char *codes)
{
    const size_t length = codes ? strspn(codes, "abcdefghijklmnopqrstuvwxyz") : 0;

    return length >= 2 && length <= 3 ? arena_substring(copy->arena, codes, length) : NULL;
}

static uint64_t terms_of_key(const struct copy *copy, const char *key)
{
    const struct vocabulary *own = &copy->lexicon.parts[PART_SCRIPT];
    const uint64_t terms = vocabulary_phrase(&copy->terms, key);

    if (!terms || !own->meanings.count)
        return terms & ~TERM(SPOKEN);
    return (terms & in_any_language) | vocabulary_phrase(own, key);
}

bool terms_apply(struct copy *copy, const struct script_options *options,
                 const struct tongues *tongues, struct error *error)
{
    const char *declared = options->language ? options->language : copy->manuscript->language;
    const struct tongue *declared_tongue = declared ? for_code(copy, tongues, declared) : NULL;
    const struct tongue *tongue = choose(copy, options, tongues);

    if (tongue && !lexicon_load(copy->arena, &copy->lexicon, tongue->path, error))
        return false;
    /* A file is believed if the words agree, or if no lexicon could tell. */
    if (declared && declared_tongue == tongue)
        copy->language = code_of(copy, declared);
    else if (tongue)
        copy->language = code_of(copy, tongue->codes);
    for (int i = 0; i < copy->words.count; i++) {
        struct word *word = &copy->words.items[i];
        word->terms = terms_of_key(copy, word->key);
        word->meanings = lexicon_phrase(&copy->lexicon, word->key);
    }
    for (int i = 1; copy->lexicon.capitalises_nouns && i < copy->tokens.count; i++)
        copy_word(copy, i)->article_count +=
            (copy_word(copy, i - 1)->meanings & MEANS(ARTICLE)) != 0;
    return true;
}

static bool is_wide(const struct copy *copy, int token)
{
    return text_char_width(copy_char(copy, copy->tokens.items[token].start)) > 1;
}

void terms_add_key(const struct copy *copy, int token, struct buffer *key)
{
    if (key->length && !(is_wide(copy, token) && is_wide(copy, token - 1)))
        buffer_add(key, " ", 1);
    buffer_add_string(key, copy_word(copy, token)->key);
}

static uint64_t meanings_of_key(const struct copy *copy, const char *key)
{
    return lexicon_phrase(&copy->lexicon, key);
}

static uint64_t read_phrase(const struct copy *copy, int *token, int last, uint64_t first,
                            uint64_t (*look_up)(const struct copy *, const char *))
{
    enum { LONGEST = 8 };
    const int start = *token;
    uint64_t found = first & ~PHRASE_GOES_ON;
    struct buffer key = {0};

    *token += found != 0;
    for (int i = start + 1; i < min_int(last, start + LONGEST); i++) {
        if (!(first & PHRASE_GOES_ON) && !is_wide(copy, i))
            break;
        if (!key.length)
            terms_add_key(copy, start, &key);
        terms_add_key(copy, i, &key);
        first = look_up(copy, key.data);
        if (first & ~PHRASE_GOES_ON) {
            found = first & ~PHRASE_GOES_ON;
            *token = i + 1;
        }
    }
    buffer_free(&key);
    return found;
}

uint64_t terms_read(const struct copy *copy, int *token, int last)
{
    return *token < last
               ? read_phrase(copy, token, last, copy_word(copy, *token)->terms, terms_of_key)
               : 0;
}

uint64_t terms_of_all(const struct copy *copy, int first, int last)
{
    const uint64_t terms = terms_read(copy, &first, last);

    return first == last ? terms : 0;
}

uint64_t terms_read_meanings(const struct copy *copy, int *token, int last)
{
    return *token < last
               ? read_phrase(copy, token, last, copy_word(copy, *token)->meanings, meanings_of_key)
               : 0;
}
