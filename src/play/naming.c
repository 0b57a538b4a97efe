#include "play/naming.h"

#include <string.h>

#include "base/text.h"

enum { MOST_CHARACTERS_SHOWN = 12, LONGEST_NAME_IN_WORDS = 12, LETTERS_IN_COMMON = 3 };

/* Whether each wanted word is one of the name's, in order. With `may_be_short`, or starts one. */
static bool has_words(const char *name, const char *wanted, bool may_be_short)
{
    struct slice word;
    struct slice own;

    while (text_next_token(&wanted, " ", &word)) {
        do {
            if (!text_next_token(&name, " ", &own))
                return false;
            if (may_be_short && own.length > word.length)
                own.length = word.length;
        } while (!slices_equal(own, word));
    }
    return true;
}

static enum fit fit_of_form(const char *form, const char *key, bool is_shown)
{
    if (text_equal(form, key))
        return is_shown ? FIT_NAME : FIT_OTHER_NAME;
    if (has_words(form, key, false))
        return is_shown ? FIT_WORDS : FIT_OTHER_WORDS;
    if (is_shown && text_starts_with(form, key))
        return FIT_NAME_START;
    return has_words(form, key, true) ? FIT_WORD_START : FIT_NONE;
}

static enum fit fit_of(struct arena *arena, const struct character *character, const char *key)
{
    enum fit best = fit_of_form(text_key(arena, character->name), key, true);

    for (int i = 0; i < character->names.count; i++) {
        const enum fit fit = fit_of_form(text_key(arena, character->names.items[i]), key, false);
        best = fit > best ? fit : best;
    }
    return best;
}

/* Whether the markup has someone speak, move or be spoken of in a beat. */
static bool is_marked_in(const struct play *play, const struct beat *beat, int who)
{
    for (int i = 0; i < beat->direction_count; i++)
        if (indexes_have(play->directions.items[beat->first_direction + i].who, who))
            return true;
    for (int i = 0; i < beat->move_count; i++)
        if (indexes_have(play->moves.items[beat->first_move + i].who, who))
            return true;
    return indexes_have(play_speakers(play, beat), who);
}

/* The first scene that has them, which tells namesakes apart; with `ref`, that one. Or NULL. */
static const char *scene_with(const struct play *play, int who, const char *ref)
{
    for (const struct beat *beat = play->beats.items; beat < play->beats.items + play->beats.count;
         beat++) {
        const char *own = play->scenes.items[beat->scene].ref;
        if (is_marked_in(play, beat, who) && (!ref || text_equal(own, ref)))
            return own;
    }
    return NULL;
}

/* "Servant (3.1)", as the reports print it. */
static struct namesakes naming_by_scene(struct arena *arena, const struct play *play,
                                        const char *name)
{
    const char *bracket = strrchr(name, '(');
    ARRAY(int) found = {0};

    if (!bracket || !text_ends_with(bracket, ")"))
        return (struct namesakes){0};
    const char *ref = arena_substring(arena, bracket + 1, strlen(bracket) - 2);
    const char *key = text_key(arena, arena_substring(arena, name, (size_t)(bracket - name)));
    for (int who = 0; who < play->cast.count; who++)
        if (text_equal(text_key(arena, play->cast.items[who].name), key) &&
            scene_with(play, who, ref))
            ARRAY_ADD(arena, &found, who);
    return (struct namesakes){found.count ? FIT_NAME : FIT_NONE, {found.items, found.count}};
}

struct namesakes naming_of(struct arena *arena, const struct play *play, const char *name)
{
    int *who = ARENA_NEW(arena, int, play->cast.count + 1);
    struct namesakes naming = {FIT_NONE, {who, 0}};
    const char *key = text_key(arena, name);

    *who = map_get(&play->cast_by_id, text_without_hash(name));
    if (*who != NONE)
        return (struct namesakes){FIT_ID, {who, 1}};
    for (int i = 0; *key && i < play->cast.count; i++) {
        const enum fit fit = fit_of(arena, &play->cast.items[i], key);
        if (fit > naming.fit)
            naming = (struct namesakes){fit, {who, 0}};
        if (fit && fit == naming.fit)
            who[naming.who.count++] = i;
    }
    return naming.fit ? naming : naming_by_scene(arena, play, name);
}

/* Those whose name starts much as this one does; failing that, everyone. */
static struct indexes near_misses(struct arena *arena, const struct play *play, const char *name)
{
    const char *start = arena_printf(arena, " %.*s", LETTERS_IN_COMMON, text_key(arena, name));
    int *who = ARENA_NEW(arena, int, play->cast.count + 1);
    int count = 0;

    for (int i = 0; i < play->cast.count; i++)
        if (strstr(arena_printf(arena, " %s", text_key(arena, play->cast.items[i].name)), start))
            who[count++] = i;
    for (const bool has_none = !count; has_none && count < play->cast.count; count++)
        who[count] = count;
    return (struct indexes){who, count};
}

static int choose(struct arena *arena, const struct play *play, const char *name,
                  struct namesakes naming, struct error *error)
{
    if (naming.who.count == 1)
        return naming.who.items[0];

    const struct indexes who = naming.fit ? naming.who : near_misses(arena, play, name);
    if (!who.count)
        error_set(error, NULL, 0, "this play has no characters");
    else if (!*name)
        error_set(error, NULL, 0, "name a character:");
    else if (naming.fit == FIT_NAME)
        error_set(error, NULL, 0, "several are called \"%s\"; give one's id:", name);
    else if (naming.fit)
        error_set(error, NULL, 0, "\"%s\" may be any of several; choose from:", name);
    else
        error_set(error, NULL, 0, "there is no character \"%s\"; choose from:", name);
    for (int i = 0; i < min_int(who.count, MOST_CHARACTERS_SHOWN); i++) {
        const struct character *each = &play->cast.items[who.items[i]];
        const char *scene = naming.fit == FIT_NAME ? scene_with(play, who.items[i], NULL) : NULL;
        buffer_printf(&error->message, "%s %s (%s)%s%s", i ? "," : "", each->id, each->name,
                      scene ? " of " : "", scene ? scene : "");
    }
    if (who.count > MOST_CHARACTERS_SHOWN)
        buffer_printf(&error->message, " and %d more", who.count - MOST_CHARACTERS_SHOWN);
    return NONE;
}

int naming_choose(const struct play *play, const char *name, struct error *error)
{
    struct arena arena = {0};
    const int who = choose(&arena, play, name, naming_of(&arena, play, name), error);

    arena_free(&arena);
    return who;
}

/* In "Ada C" the C is a place, though she is Ada Carr: only whole words add to a name that will do.
 */
static enum fit least_to_lengthen(struct namesakes so_far, const char *longer)
{
    if (strchr(longer, '='))
        return FIT_ID;
    if (strchr(longer, ','))
        return FIT_OTHER_NAME;
    return so_far.fit >= FIT_OTHER_WORDS && so_far.who.count == 1 ? FIT_OTHER_WORDS
                                                                  : FIT_WORD_START;
}

int naming_take(const struct play *play, const char **cursor, struct error *error)
{
    struct arena arena = {0};
    struct namesakes best = {0};
    const char *end = *cursor;
    size_t length = 0;
    struct slice word;

    for (int i = 0; i < LONGEST_NAME_IN_WORDS && text_next_token(&end, " ,=", &word); i++) {
        const char *name = arena_substring(&arena, *cursor, (size_t)(end - *cursor));
        const struct namesakes naming = naming_of(&arena, play, name);
        if (!i || naming.fit >= least_to_lengthen(best, name)) {
            best = naming;
            length = strlen(name);
        }
    }
    const int who = choose(&arena, play, arena_substring(&arena, *cursor, length), best, error);
    if (who != NONE)
        *cursor += length + strspn(*cursor + length, " ");
    arena_free(&arena);
    return who;
}
