/* The names of pieces: their plain forms, and when two are the same. */
#include <string.h>
#include <unicase.h>

#include "reading/set/wording.h"

enum { LONGEST_ENDING = 4, SHORTEST_STEM = 4 };

static int letters_in(const char *text, size_t length)
{
    int count = 0;

    for (size_t i = 0; i < length; i++)
        count += (text[i] & 0xC0) != 0x80;
    return count;
}

/* Gives a form the accents that the lexicon has for its last letters: "Bänk" becomes "Bank". */
static const char *respelt(struct arena *arena, const char *form, const char *spelling)
{
    const char *kept = form + strlen(form);
    const char *taken = spelling + strlen(spelling);

    while (taken > spelling && text_previous(form, kept) > form && taken[-1] != ' ') {
        kept = text_previous(form, kept);
        taken = text_previous(spelling, taken);
    }
    return arena_printf(arena, "%.*s%s", (int)(kept - form), form, taken);
}

/* The form as it is spelt, if the lexicon has it for one such piece in no case; else NULL. */
static const char *as_plain(struct reader *reader, const char *form, uint64_t kind)
{
    const struct lexicon *lexicon = reader->lexicon;
    const char *key = text_key(&reader->scratch, form);
    uint64_t means = vocabulary_phrase(&lexicon->parts[PART_SET], key) & ~PHRASE_GOES_ON;

    means = means ? means : vocabulary_suffix(&lexicon->parts[PART_SET], key);
    if (!(means & kind) || (means & (SET(SEVERAL) | SET(THE))))
        return NULL;
    for (int i = 0; i < lexicon->piece_names.count; i++)
        if (text_ends_with(key, lexicon->piece_names.items[i].key))
            return respelt(&reader->scratch, form, lexicon->piece_names.items[i].spelling);
    return form;
}

static const char *with_first_letter(struct arena *arena, const char *name, const char *of)
{
    const char *end = of;

    text_next(&end);
    text_next(&name);
    return arena_printf(arena, "%.*s%s", (int)(end - of), of, name);
}

/* For a word whose stem changes: the name that starts most like it, or the word itself. */
static const char *likest_name(struct reader *reader, const char *word, uint64_t kind)
{
    const char *key = text_key(&reader->scratch, word);
    const char *likest = word;
    int most = SHORTEST_STEM - 1;

    for (int i = 0; i < reader->lexicon->piece_names.count; i++) {
        const struct piece_name *name = &reader->lexicon->piece_names.items[i];
        size_t same = 0;
        while (key[same] && key[same] == name->key[same])
            same++;
        if ((name->meanings & kind) && letters_in(key, same) > most) {
            most = letters_in(key, same);
            likest = name->spelling;
        }
    }
    return likest == word ? word : with_first_letter(&reader->scratch, likest, word);
}

/* Takes letters off its end, and tries the lexicon's shortest endings in their place. */
static const char *plain_form(struct reader *reader, const char *name, uint64_t kind)
{
    const char *end = name + strlen(name);
    const char *found = NULL;

    for (int cut = 0; !found && cut < LONGEST_ENDING && end > name; cut++) {
        end = text_previous(name, end);
        const char *stem = arena_substring(&reader->scratch, name, (size_t)(end - name));
        found = as_plain(reader, stem, kind);
        for (int i = 0; !found && i < reader->lexicon->endings.count; i++) {
            const struct ending *ending = &reader->lexicon->endings.items[i];
            if (letters_in(ending->letters, ending->length) == 1)
                found = as_plain(
                    reader, arena_printf(&reader->scratch, "%s%s", stem, ending->letters), kind);
        }
    }
    return found ? found : likest_name(reader, name, kind);
}

const char *wording_name(struct wording *wording, int noun)
{
    struct reader *reader = wording->reader;
    const struct set_word *word = wording_at(wording, noun);
    struct buffer name = {0};

    for (const char *cursor = wording->text + word->start; cursor < wording->text + word->end;) {
        const bool keeps_case = reader->lexicon->capitalises_nouns && !word->term->is_upper;
        const uint32_t c = text_next(&cursor);
        buffer_add_char(&name, keeps_case ? c : uc_tolower(c));
    }
    const char *written = buffer_into_arena(&name, &reader->scratch);
    if (!(word->means & (SET(SEVERAL) | SET(THE))))
        return written;

    int *known = map_at(&reader->scratch, &wording->names_by_form, written);
    if (*known == NONE) {
        *known = wording->names.count;
        ARRAY_ADD(&reader->scratch, &wording->names,
                  plain_form(reader, written, word->means & SET_A_NOUN));
    }
    return wording->names.items[*known];
}

bool keys_are_akin(struct slice a, struct slice b)
{
    enum { LONGEST_CASE_ENDING = 2 };
    const struct slice shorter = a.length < b.length ? a : b;
    const struct slice longer = a.length < b.length ? b : a;
    const int letters = letters_in(shorter.start, shorter.length);
    size_t same = 0;

    while (same < shorter.length && a.start[same] == b.start[same])
        same++;
    if (same == shorter.length && letters >= SHORTEST_STEM - 1)
        return true;
    if (letters < SHORTEST_STEM)
        return same == longer.length;
    return letters_in(a.start, same) >= max_int(SHORTEST_STEM, letters - LONGEST_CASE_ENDING) ||
           !memcmp(longer.start + longer.length - shorter.length, shorter.start, shorter.length);
}
