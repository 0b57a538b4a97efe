/* The names that characters go by, and the one that each is shown by. */
#include <string.h>

#include "play/prefix.h"
#include "tei/loader.h"

/* More than any character has; keeps a flood of different prefixes from costing their square. */
enum { MOST_NAMES = 48, LONGEST_NAME_WORDS = 4 };
enum { LONGEST_NAME_BYTES = 20, STEM_LETTERS = 3 };

/* The length of the punctuation or space that a text ends with, or 0. */
static size_t closer_length(const char *text, size_t length)
{
    static const char *const wide[] = {"—", "：", "。", "、", "，", "\u00A0"};

    if (!length || !(text[length - 1] & 0x80))
        return length && strchr(".: ])", text[length - 1]);
    for (int i = 0; i < LENGTH(wide); i++) {
        const size_t size = strlen(wide[i]);
        if (size <= length && memcmp(text + length - size, wide[i], size) == 0)
            return size;
    }
    return 0;
}

const char *name_trimmed(struct arena *arena, const char *printed)
{
    printed += strspn(printed, "([ ");

    size_t length = prefix_name_length(printed);
    for (size_t closer = 0; (closer = closer_length(printed, length));)
        length -= closer;
    return arena_substring(arena, printed, length);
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

    if (named->origin == CHARACTER_WALK_ON)
        return;

    int *known = map_at(&loader->scratch, &loader->cast_by_name, text_key(&loader->scratch, name));
    *known = *known == NONE || *known == character ? character : NAME_IS_AMBIGUOUS;
}

int name_find(struct loader *loader, const char *name)
{
    const char *key = text_key(&loader->scratch, name);

    return *key ? map_get(&loader->cast_by_name, key) : NONE;
}

/* "Pipers hired for the wedding…", with the id PIPERS, are the Pipers. */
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

/* What several ids end with, such as the "_Ham" of every id in a play, is no part of a name. */
static struct map count_id_tags(struct loader *loader)
{
    struct map counts = {0};

    for (int i = 0; i < loader->play->cast.count; i++) {
        const char *tag = strrchr(loader->play->cast.items[i].id, '_');
        int *count = tag ? map_at(&loader->scratch, &counts, tag) : NULL;
        if (count)
            *count = max_int(*count, 0) + 1;
    }
    return counts;
}

/* "LadyGrey" is "Lady Grey". */
static void add_spaced(struct buffer *words, const char *word)
{
    for (const char *c = word; *c; c++) {
        if (c > word && c[-1] >= 'a' && c[-1] <= 'z' && *c >= 'A' && *c <= 'Z')
            buffer_add_string(words, " ");
        buffer_add(words, c, 1);
    }
}

static const char *name_from_id(struct loader *loader, const char *id, const struct map *tags)
{
    const char *tag = strrchr(id, '_');
    char *name = arena_string(&loader->scratch, id);
    struct buffer words = {0};
    struct slice word;

    if (tag && tag > id && map_get(tags, tag) > 1)
        name[tag - id] = '\0';
    if (*name >= 'a' && *name <= 'z')
        *name = (char)(*name - 'a' + 'A');
    for (const char *cursor = name; text_next_token(&cursor, "._", &word);) {
        /* In "SQUIRES.0.3" the zero stands for "one of". */
        if (words.length && word.length == 1 && strchr("0X", *word.start))
            continue;
        const char *part = arena_substring(&loader->scratch, word.start, word.length);
        const char *plain = text_uncapitalised(&loader->scratch, part);
        /* "SOLDIERS.ADA" are "Soldiers (Ada)". */
        const bool qualifies = words.length && word.start[-1] == '.' && !text_equal(plain, part);
        buffer_separate(&words, " ");
        add_spaced(&words, qualifies ? arena_printf(&loader->scratch, "(%s)", plain) : plain);
    }
    const char *result = arena_string(&loader->scratch, words.length ? words.data : id);
    buffer_free(&words);
    return result;
}

/* A prefix such as "ALL" does not name the group FOLLOWERS.ADA, as "FIRST FOLLOWER" would. */
static bool id_names_better(struct loader *loader, const struct character *character)
{
    const char *id = character->id;
    const size_t capitals = strspn(id, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");

    if (*character->name || capitals <= STEM_LETTERS || !id[capitals] ||
        !strchr("._", id[capitals]))
        return false;
    for (const char *dot = id; (dot = strchr(dot, '.')); dot++)
        if (!strchr("ABCDEFGHIJKLMNOPQRSTUVWXYZ", dot[1]) || (dot[1] && dot[2] >= 'a'))
            return false;
    return !strstr(text_key(&loader->scratch, character->names.items[0]),
                   text_key(&loader->scratch, arena_substring(&loader->scratch, id, STEM_LETTERS)));
}

void names_choose(struct loader *loader)
{
    struct play *play = loader->play;
    const struct map tags = count_id_tags(loader);

    for (int i = 0; i < play->cast.count; i++) {
        struct character *character = &play->cast.items[i];
        const char *name = character->names.count ? character->names.items[0] : NULL;
        if (!name || id_names_better(loader, character))
            name = name_from_id(loader, character->id, &tags);
        else if (character->has_id && strlen(name) > LONGEST_NAME_BYTES)
            name = shortened_by_id(loader, name, character->id);
        character->name = text_uncapitalised(&play->arena, name);
    }
}
