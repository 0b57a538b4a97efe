/*
 * The rule that a speech's @who agrees with its <speaker>. Editions label people by title, by
 * disguise and by office, so only a rare label that is plainly someone else's name is reported.
 */
#include <string.h>

#include "base/text.h"
#include "check/checker.h"
#include "play/prefix.h"

enum { MOST_SLIPS = 2, LARGE_CAST = 40, NEARBY_SPEECHES = 20, SEVERAL = NONE - 1 };

struct labels {
    struct checker *checker;
    struct map owners; /* for a name's key, the character or SEVERAL */
    struct map uses;   /* for "character key", the number of speeches */
};

static bool is_individual(const struct character *character)
{
    return character->origin == CHARACTER_DECLARED && !character->is_group &&
           character->group == NONE;
}

static void add_owner(struct labels *labels, const char *name, int who)
{
    struct arena *arena = &labels->checker->scratch;
    int *owner = map_at(arena, &labels->owners, text_key(arena, name));

    *owner = *owner == NONE || *owner == who ? who : SEVERAL;
}

static const char *key_of(struct arena *arena, const struct speech *speech)
{
    return text_key(arena,
                    arena_substring(arena, speech->label, prefix_name_length(speech->label)));
}

static int *uses_of(struct labels *labels, int who, const char *key)
{
    struct arena *arena = &labels->checker->scratch;
    int *uses = map_at(arena, &labels->uses, arena_printf(arena, "%d %s", who, key));

    *uses = max_int(*uses, 0);
    return uses;
}

static bool could_be_called(struct arena *arena, const struct character *character, const char *key)
{
    const char *const names[] = {character->name, character->id, character->description};

    for (int i = 0; i < LENGTH(names); i++)
        if (names[i] && strstr(text_key(arena, names[i]), key))
            return true;
    return strstr(key, text_key(arena, character->name)) != NULL;
}

/* In a large cast "First" or "The Woman" is someone's name in one scene, and a label in many. */
static bool is_at_hand(const struct play *play, const struct speech *speech, int who)
{
    const int index = (int)(speech - play->speeches.items);
    const int end = min_int(index + NEARBY_SPEECHES, play->speeches.count);

    for (int i = max_int(index - NEARBY_SPEECHES, 0); i < end; i++)
        if (indexes_have(play->speeches.items[i].who, who))
            return true;
    return play->cast.count < LARGE_CAST;
}

static void check_speech(struct labels *labels, const struct speech *speech, const char *key)
{
    struct arena *arena = &labels->checker->scratch;
    const struct character *cast = labels->checker->play->cast.items;
    const int who = speech->who.items[0];
    const int owner = map_get(&labels->owners, key);

    if (owner < 0 || owner == who || !is_individual(&cast[owner]) || !cast[owner].has_id ||
        !is_individual(&cast[who]) || *uses_of(labels, who, key) > MOST_SLIPS ||
        could_be_called(arena, &cast[who], key) ||
        !is_at_hand(labels->checker->play, speech, owner))
        return;
    checker_report(
        labels->checker, RULE_WRONG_SPEAKER, speech->element.span,
        arena_printf(arena, "write who=\"#%s\", or correct the <speaker>", cast[owner].id),
        "who=\"%s\" is %s, but the <speaker> is %s", element_attribute(&speech->element, "who"),
        cast[who].name, cast[owner].name);
}

void labels_check(struct checker *checker)
{
    const struct play *play = checker->play;
    const char **keys = ARENA_NEW(&checker->scratch, const char *, play->speeches.count);
    struct labels labels = {.checker = checker};

    for (int who = 0; who < play->cast.count; who++) {
        add_owner(&labels, play->cast.items[who].name, who);
        add_owner(&labels, play->cast.items[who].id, who);
    }
    for (int i = 0; i < play->speeches.count; i++) {
        const struct speech *speech = &play->speeches.items[i];
        if (speech->who.count != 1 || !element_attribute(&speech->element, "who"))
            continue;
        keys[i] = key_of(&checker->scratch, speech);
        ++*uses_of(&labels, speech->who.items[0], keys[i]);
    }
    for (int i = 0; i < play->speeches.count; i++)
        if (keys[i] && *keys[i])
            check_speech(&labels, &play->speeches.items[i], keys[i]);
}
