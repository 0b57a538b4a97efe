/*
 * Early editions print one speaker as "Faustus.", "Faust." and "Fau.". Where no @who says who
 * speaks, this finds the label that each of the shorter ones stands for.
 */
#include <string.h>

#include "tei/loader.h"
#include "tei/prose.h"

/* Among more labels than this an abbreviation could be anyone's. */
enum { MOST_LABELS = 500, SHORTEST_WHOLE_NAME = 4 };

struct label {
    const char *name;
    const char *key;
    bool has_stop;
    bool answers_longer; /* it speaks next to a label that it could abbreviate */
};

struct labels {
    ARRAY(struct label) all;
    struct map by_key;
    struct map direction_words;
};

/* A number is no abbreviation of a larger one, nor "Paul" of "Paula". */
static bool word_abbreviates(struct slice word, struct slice full)
{
    if (word.length >= full.length || memcmp(word.start, full.start, word.length) != 0)
        return false;
    return strspn(word.start, "0123456789ivx") < word.length &&
           strcspn(full.start, "0123456789") >= full.length &&
           (word.length < SHORTEST_WHOLE_NAME || full.length > word.length + 1);
}

/* Word for word, and one at least is shorter. */
static bool abbreviates(const char *key, const char *full)
{
    bool is_shorter = false;
    struct slice word;
    struct slice full_word;

    while (text_next_token(&key, " ", &word)) {
        if (!text_next_token(&full, " ", &full_word))
            return false;
        if (slices_equal(word, full_word))
            continue;
        if (!word_abbreviates(word, full_word))
            return false;
        is_shorter = true;
    }
    return is_shorter && !*full;
}

static int add_label(struct arena *arena, struct labels *labels, const struct node *sp)
{
    const char *printed = prose_of(arena, node_child(sp, "speaker"), DIRECTION_NAMES);
    const char *name = name_trimmed(arena, printed);
    const char *key = text_key(arena, name);
    int *index = map_at(arena, &labels->by_key, key);

    if (*index == NONE) {
        *index = labels->all.count;
        ARRAY_ADD(arena, &labels->all, (struct label){.name = name, .key = key});
    }
    labels->all.items[*index].has_stop |= strchr(printed, '.') != NULL;
    return *index;
}

static void gather(struct loader *loader, struct labels *labels)
{
    int last = NONE;

    for (int i = 0; i < loader->speeches.count && labels->all.count <= MOST_LABELS; i++) {
        const struct node *sp = loader->speeches.items[i];
        const int index =
            node_attribute(sp, "who") ? NONE : add_label(&loader->scratch, labels, sp);
        if (index != NONE && last != NONE) {
            struct label *first = &labels->all.items[last];
            struct label *second = &labels->all.items[index];
            first->answers_longer |= abbreviates(first->key, second->key);
            second->answers_longer |= abbreviates(second->key, first->key);
        }
        last = index;
    }
}

/* The longest label that this one abbreviates, if all the others do so too; else NONE. */
static int full_form(const struct labels *labels, const struct label *label)
{
    const struct label *all = labels->all.items;
    int longest = NONE;

    for (int i = 0; i < labels->all.count; i++)
        if (abbreviates(label->key, all[i].key) &&
            (longest == NONE || strlen(all[i].key) > strlen(all[longest].key)))
            longest = i;
    for (int i = 0; longest != NONE && i < labels->all.count; i++)
        if (abbreviates(label->key, all[i].key) &&
            !text_starts_with(all[longest].key, all[i].key) &&
            !abbreviates(all[i].key, all[longest].key))
            return NONE;
    return longest;
}

static void read_directions(struct loader *loader, struct map *words)
{
    struct arena *arena = &loader->scratch;
    struct slice word;

    for (int i = 0; i < loader->directions.count; i++) {
        const char *text = text_key(arena, prose_of(arena, loader->directions.items[i], NULL));
        while (text_next_token(&text, " ", &word))
            *map_at(arena, words, arena_substring(arena, word.start, word.length)) = true;
    }
}

/* Directions name people in full, so a label whose words they all use is a whole name. */
static bool is_whole(struct loader *loader, struct labels *labels, const char *key)
{
    struct slice word;

    if (!labels->direction_words.count)
        read_directions(loader, &labels->direction_words);
    while (text_next_token(&key, " ", &word))
        if (word.length < SHORTEST_WHOLE_NAME - 1 ||
            map_get_n(&labels->direction_words, word.start, word.length) == NONE)
            return false;
    return true;
}

void labels_read(struct loader *loader)
{
    struct labels labels = {0};

    gather(loader, &labels);
    for (int i = 0; labels.all.count <= MOST_LABELS && i < labels.all.count; i++) {
        const struct label *label = &labels.all.items[i];
        const int full =
            label->has_stop && !label->answers_longer ? full_form(&labels, label) : NONE;
        if (full == NONE || is_whole(loader, &labels, label->key))
            continue;
        *map_at(&loader->scratch, &loader->abbreviations, label->key) = loader->full_labels.count;
        ARRAY_ADD(&loader->scratch, &loader->full_labels, labels.all.items[full].name);
    }
}

const char *labels_in_full(const struct loader *loader, const char *key)
{
    const int index = map_get(&loader->abbreviations, key);

    return index == NONE ? NULL : loader->full_labels.items[index];
}
