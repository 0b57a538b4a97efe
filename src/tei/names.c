/* The names that characters go by, and the one that each is shown by. */
#include <string.h>

#include "tei/loader.h"

/* More than any character has; keeps a flood of different prefixes from costing their square. */
enum { MOST_NAMES = 48, LONGEST_NAME_WORDS = 4 };

const char *name_trimmed(struct arena *arena, const char *printed)
{
    static const char *const closers[] = {".", ":", " ", "]", ")", "—", "：", "。", "\u00A0"};

    printed += strspn(printed, "([ ");
    char *name = arena_substring(arena, printed, strcspn(printed, ",(;"));
    for (int i = 0; i < LENGTH(closers); i++) {
        if (text_ends_with(name, closers[i])) {
            name[strlen(name) - strlen(closers[i])] = '\0';
            i = -1;
        }
    }
    return name;
}

void name_add(struct loader *loader, int character, const char *name)
{
    struct play *play = loader->play;
    struct character *named = &play->cast.items[character];

    if (!*name || named->names.count >= MOST_NAMES)
        return;
    for (int i = 0; i < named->names.count; i++)
        if (text_equal(named->names.items[i], name))
            return;
    ARRAY_ADD(&play->arena, &named->names, arena_string(&play->arena, name));

    int *known = map_at(&loader->scratch, &loader->cast_by_name, text_key(&loader->scratch, name));
    *known = *known == NONE || *known == character ? character : NAME_IS_AMBIGUOUS;
}

int name_find(struct loader *loader, const char *name)
{
    const char *key = text_key(&loader->scratch, name);

    return *key ? map_get(&loader->cast_by_name, key) : NONE;
}

/* "Players who take the roles of…", with the id PLAYERS, are the Players. */
static const char *shortened_by_id(struct loader *loader, const char *name, const char *id)
{
    const char *id_words = text_key(&loader->scratch, id);
    const char *cursor = name;
    const char *end = NULL;
    struct slice word;
    int count = 0;

    for (; text_next_token(&cursor, " ", &word); count++) {
        const char *text = arena_substring(&loader->scratch, word.start, word.length);
        if ((!end || end + 1 == word.start) &&
            text_has_word(id_words, text_key(&loader->scratch, text)))
            end = cursor;
    }
    return end && count > LONGEST_NAME_WORDS
               ? arena_substring(&loader->scratch, name, (size_t)(end - name))
               : name;
}

/* What most ids end with, such as the "_Ham" of every id in a play, is no part of a name. */
static const char *name_from_id(struct loader *loader, const char *id)
{
    const char *suffix = strrchr(id, '_');
    const char *other = loader->play->cast.items[0].id;
    char *name = arena_string(&loader->scratch, id);

    if (suffix && suffix > id && other != id && text_ends_with(other, suffix))
        name[suffix - id] = '\0';
    for (char *c = name; (c = strpbrk(c, "._"));)
        *c = ' ';
    if (*name >= 'a' && *name <= 'z')
        *name = (char)(*name - 'a' + 'A');

    struct buffer words = {0};
    struct slice word;
    for (const char *cursor = name; text_next_token(&cursor, " ", &word);) {
        buffer_separate(&words, " ");
        buffer_add_string(
            &words, text_uncapitalised(&loader->scratch,
                                       arena_substring(&loader->scratch, word.start, word.length)));
    }
    const char *result = arena_string(&loader->scratch, words.length ? words.data : id);
    buffer_free(&words);
    return result;
}

void names_choose(struct loader *loader)
{
    struct play *play = loader->play;

    for (int i = 0; i < play->cast.count; i++) {
        struct character *character = &play->cast.items[i];
        const char *name = character->names.count ? character->names.items[0] : NULL;
        if (!name)
            name = name_from_id(loader, character->id);
        else if (character->has_id && strlen(name) > 20)
            name = shortened_by_id(loader, name, character->id);
        character->name = text_uncapitalised(&play->arena, name);
    }
}
