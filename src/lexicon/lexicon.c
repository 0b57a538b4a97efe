#include "lexicon/lexicon.h"

#include <string.h>
#include <unistr.h>

#include "base/file.h"
#include "base/text.h"
#include "xml/encoding.h"

enum {
    VERSION = 2, /* 1 had no parts */
    HEADING_BYTES = 2048,
    LONGEST_ENTRY = 400,
    MOST_PHRASES = 200000,
    MOST_AFFIXES = 200,
};

struct parser {
    struct arena *arena;
    struct lexicon *lexicon;
    const char *path;
    struct error *error;
    int line;
    bool has_version;
    enum lexicon_part part;   /* that the current line is in */
    enum lexicon_part wanted; /* PART_COUNT for all */
    uint64_t meanings;        /* that the current line gives */
    int phrase_count;
};

#define FAIL(parser, ...) error_set((parser)->error, (parser)->path, (parser)->line, __VA_ARGS__)

static char *trimmed(char *text)
{
    text += strspn(text, " \t");
    for (char *end = text + strlen(text); end > text && strchr(" \t\r", end[-1]);)
        *--end = '\0';
    return text;
}

static bool add_phrase(struct parser *parser, const char *phrase)
{
    struct vocabulary *vocabulary = &parser->lexicon->parts[parser->part];
    const char *key = text_key(parser->arena, phrase);

    if (!*key)
        return FAIL(parser, "\"%s\" has no letters; give a word or a phrase", phrase);
    if (++parser->phrase_count > MOST_PHRASES)
        return FAIL(parser, "more phrases than the limit of %d", MOST_PHRASES);
    if (strchr(phrase + 1, '*') || (*phrase == '*' && strchr(key, ' ')))
        return FAIL(parser, "a * can only start a single word, as in *ly, not \"%s\"", phrase);
    if (parser->part == PART_SET && (parser->meanings & SET_A_NOUN) &&
        !(parser->meanings & (SET(SEVERAL) | SET(THE))))
        ARRAY_ADD(parser->arena, &parser->lexicon->piece_names,
                  (struct piece_name){key, arena_string(parser->arena, phrase + (*phrase == '*')),
                                      parser->meanings});
    if (*phrase == '*') {
        ARRAY_ADD(parser->arena, &vocabulary->suffixes,
                  (struct suffix){key, strlen(key), parser->meanings});
        return vocabulary->suffixes.count <= MOST_AFFIXES ||
               FAIL(parser, "more suffixes than the limit of %d", MOST_AFFIXES);
    }
    vocabulary_add(parser->arena, vocabulary, key, parser->meanings);
    return true;
}

/* Adds each phrase that `start` followed by `rest` stands for: "(go|walk)(s) off" is four. */
static bool expand(struct parser *parser, struct buffer *start, const char *rest)
{
    const size_t plain = strcspn(rest, "()|");

    buffer_add(start, rest, plain);
    rest += plain;
    if (!*rest)
        return add_phrase(parser, buffer_string(start));

    const char *close = rest + 1 + strcspn(rest + 1, "()");
    if (*rest != '(' || *close != ')')
        return FAIL(parser, "brackets do not pair up at \"%s\"; write (one|other), unnested", rest);
    const size_t length = start->length;
    const bool is_optional = !memchr(rest, '|', (size_t)(close - rest));
    for (const char *choice = rest + 1; choice <= close; choice += strcspn(choice, "|)") + 1) {
        buffer_add(start, choice, strcspn(choice, "|)"));
        if (!expand(parser, start, close + 1))
            return false;
        buffer_set_length(start, length);
    }
    return !is_optional || expand(parser, start, close + 1);
}

static bool read_phrases(struct parser *parser, const char *names, const char *entries)
{
    const struct part_names *part = &part_names[parser->part];
    struct buffer phrase = {0};
    struct slice token;
    bool ok = true;

    if (parser->wanted != PART_COUNT && parser->wanted != parser->part)
        return true;
    parser->meanings = 0;
    while (text_next_token(&names, " \t", &token)) {
        const char *name = arena_substring(parser->arena, token.start, token.length);
        int meaning = 0;
        while (meaning < part->meaning_count && !text_equal(name, part->meanings[meaning]))
            meaning++;
        if (meaning == part->meaning_count)
            return FAIL(parser, "\"%s\" is no meaning or setting in [%s]; see exeunt-lexicon(5)",
                        name, part->name);
        parser->meanings |= UINT64_C(1) << meaning;
    }
    while (ok && text_next_token(&entries, ",", &token)) {
        const char *entry = trimmed(arena_substring(parser->arena, token.start, token.length));
        buffer_clear(&phrase);
        ok = token.length <= LONGEST_ENTRY
                 ? expand(parser, &phrase, entry)
                 : FAIL(parser, "an entry is longer than the limit of %d bytes", LONGEST_ENTRY);
    }
    buffer_free(&phrase);
    return ok;
}

static bool read_endings(struct parser *parser, const char *value, enum ending_kind kind)
{
    const char *cursor = text_key(parser->arena, value);
    struct slice token;

    while (text_next_token(&cursor, " ", &token))
        ARRAY_ADD(parser->arena, &parser->lexicon->endings,
                  (struct ending){arena_substring(parser->arena, token.start, token.length),
                                  token.length, kind});
    return parser->lexicon->endings.count <= MOST_AFFIXES ||
           FAIL(parser, "more endings than the limit of %d", MOST_AFFIXES);
}

static bool read_respellings(struct parser *parser, const char *value, struct respellings *into)
{
    struct slice token;

    while (text_next_token(&value, ", \t", &token)) {
        char *pair = arena_substring(parser->arena, token.start, token.length);
        char *sign = strchr(pair, '=');
        if (sign)
            *sign = '\0';
        const char *from = text_key(parser->arena, pair);
        if (!sign || !*from)
            return FAIL(parser, "a spelling is written old=new, as in y=i");
        respellings_add(parser->arena, into, from, text_key(parser->arena, sign + 1));
    }
    return into->all.count <= MOST_AFFIXES ||
           FAIL(parser, "more spellings than the limit of %d", MOST_AFFIXES);
}

/* Spellings that hold for every word of a play, and not for names alone. */
static bool read_variants(struct parser *parser, const char *value)
{
    struct lexicon *lexicon = parser->lexicon;

    if (parser->phrase_count)
        return FAIL(parser, "variants must stand above the first words; move this line up");
    return read_respellings(parser, value, &lexicon->respellings) &&
           read_respellings(parser, value, &lexicon->parts[PART_DIRECTIONS].variants) &&
           read_respellings(parser, value, &lexicon->parts[PART_DIALOGUE].variants) &&
           read_respellings(parser, value, &lexicon->parts[PART_SET].variants);
}

static bool read_choice(struct parser *parser, const char *value, const char *no, const char *yes,
                        bool *setting)
{
    *setting = text_equal(value, yes);
    return *setting || text_equal(value, no) ||
           FAIL(parser, "\"%s\" is not a choice here; write %s or %s", value, no, yes);
}

static bool read_entry(struct parser *parser, const char *key, const char *value)
{
    static const char *const ending_keys[] = {"endings", "plural-endings", "oblique-endings"};
    struct lexicon *lexicon = parser->lexicon;

    for (int i = 0; i < LENGTH(ending_keys); i++)
        if (text_equal(key, ending_keys[i]))
            return read_endings(parser, value, (enum ending_kind)i);
    if (text_equal(key, "sides"))
        return read_choice(parser, value, "actor", "audience", &lexicon->sides_are_audiences);
    if (text_equal(key, "place-codes"))
        return read_choice(parser, value, "no", "yes", &lexicon->has_place_codes);
    if (text_equal(key, "capital-nouns"))
        return read_choice(parser, value, "no", "yes", &lexicon->capitalises_nouns);
    if (text_equal(key, "spellings"))
        return read_respellings(parser, value, &lexicon->respellings);
    if (text_equal(key, "variants"))
        return read_variants(parser, value);
    if (text_equal(key, "languages"))
        lexicon->codes = text_key(parser->arena, value);
    else if (text_equal(key, "telltales"))
        lexicon->telltales = text_key(parser->arena, value);
    else if (!text_equal(key, "name"))
        return read_phrases(parser, key, value);
    return true;
}

static bool read_part_heading(struct parser *parser, const char *heading)
{
    for (parser->part = 0; parser->part < PART_COUNT; parser->part++)
        if (text_equal(heading, arena_printf(parser->arena, "[%s]", part_names[parser->part].name)))
            return true;
    return FAIL(parser, "%s is no part of a lexicon; see exeunt-lexicon(5)", heading);
}

static bool read_line(struct parser *parser, char *line)
{
    line[strcspn(line, "#")] = '\0';
    line = trimmed(line);
    if (!*line)
        return true;
    if (parser->has_version && *line == '[')
        return read_part_heading(parser, line);

    char *colon = strchr(line, ':');
    if (colon)
        *colon = '\0';
    const char *key = trimmed(line);
    const char *value = colon ? trimmed(colon + 1) : "";
    if (parser->has_version)
        return *key && *value ? read_entry(parser, key, value)
                              : FAIL(parser, "expected a meaning or setting, a colon, and words");
    if (!text_equal(key, "exeunt-lexicon"))
        return FAIL(parser, "this is not a lexicon: it must start \"exeunt-lexicon: %d\"", VERSION);
    parser->has_version = true;
    return (*value >= '1' && *value <= '0' + VERSION && !value[1]) ||
           FAIL(parser, "this lexicon is of version \"%s\", and this exeunt reads up to version %d",
                value, VERSION);
}

static bool read_lines(struct parser *parser, const char *text, size_t length)
{
    static const char mark[] = "\uFEFF";
    size_t at = length >= strlen(mark) && !memcmp(text, mark, strlen(mark)) ? strlen(mark) : 0;

    while (at < length) {
        const char *start = text + at;
        while (at < length && text[at] != '\n' && text[at] != '\r')
            at++;
        const size_t size = (size_t)(text + at - start);
        parser->line++;
        if (memchr(start, '\0', size) || u8_check((const uint8_t *)start, size))
            return FAIL(parser, "this line is not UTF-8 text; save the lexicon as UTF-8");
        if (!read_line(parser, arena_substring(parser->arena, start, size)))
            return false;
        at += at + 1 < length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
    }
    parser->line = 1;
    return parser->has_version ||
           FAIL(parser, "this lexicon is empty: it must start \"exeunt-lexicon: %d\"", VERSION);
}

/* A lexicon starts with ASCII, so UTF-16 shows in its first two bytes even without a mark. */
static bool read_bytes(struct parser *parser, const char *bytes, size_t length)
{
    const bool is_marked =
        length >= 2 && (!memcmp(bytes, "\xFF\xFE", 2) || !memcmp(bytes, "\xFE\xFF", 2));

    if (!is_marked && (length < 2 || !bytes[0] == !bytes[1]))
        return read_lines(parser, bytes, length);

    struct source source = {.path = parser->path};
    const char *warning = NULL;
    if (!is_marked)
        source.encoding = bytes[0] ? "UTF-16LE" : "UTF-16BE";
    buffer_add(&source.bytes, bytes, length);
    const bool ok = encoding_decode(parser->arena, &source, &warning, parser->error) &&
                    read_lines(parser, source.text, source.length);
    source_free(&source);
    return ok;
}

bool lexicon_parse(struct arena *arena, struct lexicon *lexicon, const char *path,
                   const char *bytes, size_t length, struct error *error)
{
    struct parser parser = {arena, lexicon, path, error, .wanted = PART_COUNT};

    return read_bytes(&parser, bytes, length);
}

bool lexicon_load_part(struct arena *arena, struct lexicon *lexicon, const char *path,
                       enum lexicon_part part, struct error *error)
{
    struct parser parser = {arena, lexicon, path, error, .wanted = part};
    struct buffer bytes = {0};
    const bool ok = file_read(path, &bytes, error) && read_bytes(&parser, bytes.data, bytes.length);

    buffer_free(&bytes);
    return ok;
}

bool lexicon_load(struct arena *arena, struct lexicon *lexicon, const char *path,
                  struct error *error)
{
    return lexicon_load_part(arena, lexicon, path, PART_COUNT, error);
}

/* Where the line of telltales ends; 0 if it is not there, or not in UTF-8. */
static size_t heading_length(const char *text)
{
    const char *telltales = strstr(text, "\ntelltales:");
    const char *end = telltales ? strchr(telltales + 1, '\n') : NULL;

    return end ? (size_t)(end - text) : 0;
}

bool lexicon_load_heading(struct arena *arena, struct lexicon *lexicon, const char *path,
                          struct error *error)
{
    struct buffer bytes = {0};
    bool ok = file_read_start(path, HEADING_BYTES, &bytes, error);
    const size_t length = heading_length(buffer_string(&bytes));

    ok = ok && (length ? lexicon_parse(arena, lexicon, path, bytes.data, length, error)
                       : lexicon_load(arena, lexicon, path, error));
    buffer_free(&bytes);
    return ok;
}

uint64_t lexicon_phrase(const struct lexicon *lexicon, const char *key)
{
    return vocabulary_phrase(&lexicon->parts[PART_DIRECTIONS], key);
}

enum sex lexicon_sex(uint64_t meanings)
{
    if (!(meanings & MEANS(MALE)) == !(meanings & MEANS(FEMALE)))
        return SEX_UNKNOWN;
    return meanings & MEANS(MALE) ? SEX_MALE : SEX_FEMALE;
}
