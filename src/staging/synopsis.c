#include "staging/synopsis.h"

#include <string.h>
#include <unicase.h>
#include <unictype.h>

#include "base/text.h"
#include "staging/scenery.h"

enum { MOST_SPEAKERS = 4 };

static bool is_numeral(const char *word)
{
    return !word[strspn(word, "0123456789")] || !word[strspn(word, "ivxlj")];
}

/* What follows "Act II, Scene 3." or "Dritter Auftritt"; the whole, if it does not start so. */
static const char *after_numbering(struct arena *scratch, const struct vocabulary *terms,
                                   const char *title)
{
    const char *rest = title;
    bool names_division = false;
    bool has_number = false;
    struct slice token;

    for (const char *cursor = title; text_next_token(&cursor, " .,:;-\n", &token);) {
        const char *key = text_key(scratch, arena_substring(scratch, token.start, token.length));
        const uint64_t meanings = vocabulary_phrase(terms, key);
        /* A scene without a heading has an English title, whatever the play's language. */
        const bool is_division =
            meanings & (TERM(ACT) | TERM(SCENE)) || text_has_word("act scene", key);
        const bool is_number = meanings & TERM_A_NUMBER || is_numeral(key);
        /* An ordinal that the lexicon lacks may stand on either side of the division's name. */
        const bool may_be_ordinal = !has_number && !strchr(".:", *rest);
        if (!is_division && !is_number && !may_be_ordinal)
            break;
        /* "Episode 3": any one word, and then a figure. */
        names_division |= is_division || (has_number && !*cursor && *key >= '0' && *key <= '9');
        has_number |= !is_division && !(meanings & TERM(THE));
        rest = cursor;
    }
    for (const char *cursor = rest; *cursor; rest = cursor) {
        const uint32_t c = text_next(&cursor);
        if (!uc_is_property_dash(c) && !(c < 0x80 && strchr(" .,:;\n", (int)c)))
            break;
    }
    return names_division ? rest : title;
}

const char *const *synopsis_read_headings(struct play *play, const struct lexicon *lexicon)
{
    const char **headings = ARENA_NEW(&play->arena, const char *, play->scenes.count);
    struct arena scratch = {0};

    for (int i = 0; i < play->scenes.count; i++)
        headings[i] =
            after_numbering(&scratch, &lexicon->parts[PART_SCRIPT], play->scenes.items[i].title);
    arena_free(&scratch);
    return headings;
}

static const char *speakers_in(struct arena *arena, const struct play *play,
                               const struct scene *scene)
{
    int speakers[MOST_SPEAKERS];
    struct indexes named = {speakers, 0};
    const char *list = "";

    for (int beat = scene->first_beat; beat < scene->first_beat + scene->beat_count; beat++) {
        const struct indexes who = play_speakers(play, &play->beats.items[beat]);
        if (!who.count || indexes_have(named, who.items[0]))
            continue;
        if (named.count == MOST_SPEAKERS)
            return arena_printf(arena, "%s…", list);
        speakers[named.count++] = who.items[0];
        list = arena_printf(arena, "%s%s%s", list, *list ? ", " : "",
                            play->cast.items[who.items[0]].name);
    }
    return list;
}

static const char *with_capital(struct arena *arena, const char *text)
{
    struct buffer out = {0};

    if (*text)
        buffer_add_char(&out, uc_totitle(text_next(&text)));
    buffer_add_string(&out, text);
    return buffer_into_arena(&out, arena);
}

const char *synopsis_of(struct arena *arena, const struct staging *staging,
                        const char *const *headings, int scene)
{
    const struct scene *written = &staging->play->scenes.items[scene];
    const char *locale = staging_scene_set(staging, scene)->locale;

    if (*headings[scene] && !(locale && text_equal(headings[scene], staging->play->title)))
        return headings[scene];
    if (locale && (!scene || !text_equal(locale, staging_scene_set(staging, scene - 1)->locale)))
        return with_capital(arena, locale);

    const char *speakers = speakers_in(arena, staging->play, written);
    return *speakers ? speakers : written->title;
}
