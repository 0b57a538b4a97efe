#include "teaching/explainer.h"

#include <string.h>

enum { MOST_NAMES = 4 };

void explainer_say(struct explainer *explainer, enum entry_kind kind, const char *term)
{
    struct explanation *explanation = explainer->explanation;
    struct arena *arena = &explanation->arena;
    const char *key = arena_printf(arena, "%s\n%s", term, buffer_string(&explainer->text));
    int *index = map_at(arena, &explainer->said, key);

    if (*index == NONE) {
        *index = explanation->entries.count;
        ARRAY_ADD(arena, &explanation->entries, (struct entry){kind, term, key + strlen(term) + 1});
    }
    buffer_clear(&explainer->text);
}

void explainer_add_names(struct explainer *explainer, struct indexes who)
{
    const int named = who.count > MOST_NAMES ? MOST_NAMES - 1 : who.count;

    for (int i = 0; i < named; i++) {
        const struct character *character = &explainer->play->cast.items[who.items[i]];
        if (i)
            buffer_add_string(&explainer->text, i == who.count - 1 ? " and " : ", ");
        buffer_printf(&explainer->text, "%s%s", character->name,
                      character->origin == CHARACTER_POINTER ? " (not in the cast)" : "");
    }
    if (named < who.count)
        buffer_printf(&explainer->text, " and %d more", who.count - named);
    if (!who.count)
        buffer_add_string(&explainer->text, "nobody");
}
