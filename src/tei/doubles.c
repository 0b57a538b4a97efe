/* A cast list often repeats the persons of the header in other words, with no pointer to them. */
#include <string.h>

#include "tei/loader.h"
#include "tei/prose.h"

enum { MOST_NAME_WORDS = 8, SHORTEST_LAST_WORD = 4 };

struct walk {
    struct loader *loader;
    const char **headings;
    int item; /* the next to be met */
};

static void read_group(struct walk *walk, const struct node *group, const char *heading)
{
    struct loader *loader = walk->loader;

    FOR_CHILDREN (child, group) {
        if (group->tag == TAG_CAST_LIST || !node_is(child, "head roleDesc"))
            continue;
        heading = prose_of(&loader->scratch, child, NULL);
        *map_at(&loader->scratch, &loader->cast_headings, heading) = true;
    }
    FOR_CHILDREN (child, group) {
        if (walk->item < loader->cast_items.count &&
            child == loader->cast_items.items[walk->item].node)
            walk->headings[walk->item++] = heading;
        else
            read_group(walk, child, heading);
    }
}

const char **doubles_read_headings(struct loader *loader)
{
    const int count = loader->cast_items.count;
    struct walk walk = {loader, ARENA_NEW(&loader->scratch, const char *, count), 0};

    for (const struct node *list = NULL; walk.item < count;) {
        const int first = walk.item;
        const struct node *next = loader->cast_items.items[first].list;
        if (next && next != list)
            read_group(&walk, next, NULL);
        list = next;
        walk.item = max_int(walk.item, first + 1);
    }
    return walk.headings;
}

static const char *last_word(const char *key)
{
    const char *space = strrchr(key, ' ');

    return space ? space + 1 : key;
}

void doubles_index(struct loader *loader)
{
    for (int i = 0; loader->cast_items.count && i < loader->play->cast.count; i++) {
        const char *word = last_word(text_key(&loader->scratch, loader->play->cast.items[i].name));
        if (strlen(word) < SHORTEST_LAST_WORD ||
            loader->play->cast.items[i].origin != CHARACTER_DECLARED)
            continue;
        int *known = map_at(&loader->scratch, &loader->cast_by_last_word, word);
        *known = *known == NONE ? i : NAME_IS_AMBIGUOUS;
    }
}

/* Two entries of one list are two characters, however alike their names. */
static int unlisted(const struct loader *loader, const struct declaration *item, int found)
{
    return found >= 0 && loader->play->cast.items[found].origin == CHARACTER_DECLARED &&
                   loader->listed_in.items[found] != item->list
               ? found
               : NONE;
}

/* "Ada Mary Grey" in a cast list is the person called "Grey". */
static int by_shorter_name(struct loader *loader, const struct declaration *item, const char *key)
{
    struct slice words[MOST_NAME_WORDS];
    int count = 0;

    while (count < MOST_NAME_WORDS && text_next_token(&key, " ", &words[count]))
        count++;
    for (int length = count - 1; length > 0; length--) {
        for (int first = 0; first + length <= count; first++) {
            const struct slice *last = &words[first + length - 1];
            const size_t size = (size_t)(last->start + last->length - words[first].start);
            const int found =
                unlisted(loader, item, map_get_n(&loader->cast_by_name, words[first].start, size));
            if (found != NONE)
                return found;
        }
    }
    return NONE;
}

/* "Adelaide (Ada)" is Ada, and "Hector, Prince of Thule" is the Prince. */
static int by_next_word(struct loader *loader, const struct declaration *item, const char *key)
{
    const char *printed =
        text_key(&loader->scratch, prose_of(&loader->scratch, item->node, "actor"));
    const char *rest = text_starts_with(printed, key) ? printed + strlen(key) : "";
    struct slice word;

    return text_next_token(&rest, " ", &word) && !text_starts_with(rest, " s ")
               ? unlisted(loader, item,
                          map_get_n(&loader->cast_by_last_word, word.start, word.length))
               : NONE;
}

/* "A Notary" is "The Notary", and "Madame de Grey" is "Mme. de Grey". */
static int by_all_but_first_word(struct loader *loader, const struct declaration *item,
                                 const char *key)
{
    const char *rest = strchr(key, ' ');
    const int found =
        rest ? unlisted(loader, item, map_get(&loader->cast_by_last_word, last_word(key))) : NONE;

    if (found == NONE || rest == strrchr(key, ' '))
        return found;
    return text_equal(rest,
                      strchr(text_key(&loader->scratch, loader->play->cast.items[found].name), ' '))
               ? found
               : NONE;
}

int doubles_find_person(struct loader *loader, const struct declaration *item, const char *name)
{
    const char *key = text_key(&loader->scratch, name);
    int found = by_shorter_name(loader, item, key);

    if (found == NONE)
        found = by_all_but_first_word(loader, item, key);
    return found == NONE ? by_next_word(loader, item, key) : found;
}
