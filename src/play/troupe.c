#include "play/troupe.h"

#include <string.h>
#include <unicase.h>

#include "base/text.h"

/* Accents and signs are kept: René and Rene may be two people, and so may "A" and "A+". */
static const char *identity_of(struct arena *arena, const char *name)
{
    struct buffer identity = {0};

    while (*name) {
        const uint32_t c = text_next(&name);
        if (c != ' ')
            buffer_add_char(&identity, uc_tolower(c));
    }
    return buffer_into_arena(&identity, arena);
}

static void enrol(struct arena *arena, struct troupe *troupe, struct map *by_identity,
                  const struct casting *casting)
{
    int *index = map_at(arena, by_identity, identity_of(arena, casting->actor));
    const char **names = &troupe->played_by[casting->character];

    if (*index == NONE) {
        *index = troupe->actors.count;
        troupe->actors.items[troupe->actors.count++].name = casting->actor;
    }
    struct actor *actor = &troupe->actors.items[*index];
    if (indexes_have(actor_roles(actor), casting->character))
        return;
    ARRAY_ADD(arena, &actor->roles, casting->character);
    *names = *names ? arena_printf(arena, "%s, %s", *names, actor->name) : actor->name;
}

struct troupe troupe_of(struct arena *arena, const struct play *play, int performance)
{
    struct troupe troupe = {.played_by = ARENA_NEW(arena, const char *, play->cast.count)};
    struct map by_identity = {0};

    if (performance == AS_WRITTEN)
        return troupe;
    const struct performance *chosen = &play->performances.items[performance];
    troupe.actors.capacity = chosen->cast.count;
    troupe.actors.items = ARENA_NEW(arena, struct actor, chosen->cast.count);
    for (int i = 0; i < chosen->cast.count; i++)
        if (chosen->cast.items[i].character != NONE)
            enrol(arena, &troupe, &by_identity, &chosen->cast.items[i]);
    return troupe;
}

struct indexes troupe_find(struct arena *arena, const struct troupe *troupe, const char *name)
{
    const char *identity = identity_of(arena, name);
    const char *words = arena_printf(arena, " %s ", text_key(arena, name));
    ARRAY(int) found = {0};

    for (int i = 0; i < troupe->actors.count; i++) {
        const char *own = troupe->actors.items[i].name;
        if (text_equal(identity_of(arena, own), identity))
            return (struct indexes){arena_copy(arena, &i, sizeof(i)), 1};
        if (words[1] != ' ' && strstr(arena_printf(arena, " %s ", text_key(arena, own)), words))
            ARRAY_ADD(arena, &found, i);
    }
    return (struct indexes){found.items, found.count};
}

struct indexes actor_roles(const struct actor *actor)
{
    return (struct indexes){actor->roles.items, actor->roles.count};
}

bool line_up_names(const struct line_up *line_up, int who)
{
    return indexes_have(line_up->roles, who);
}

bool line_up_takes_in(const struct line_up *line_up, int who)
{
    return !line_up->roles.count || line_up_names(line_up, who);
}
