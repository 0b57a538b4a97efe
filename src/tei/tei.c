#include "tei/tei.h"

#include <string.h>

#include "tei/catalogue.h"
#include "tei/loader.h"
#include "xml/include.h"

static void add_anchor(struct play *play, const struct element *element)
{
    const char *id = arena_string(&play->arena, element_id(element));

    if (id)
        ARRAY_ADD(&play->arena, &play->anchors, (struct anchor){id, element->name, element->span});
}

static void index_anchors(struct play *play)
{
    map_reserve(&play->arena, &play->anchors_by_id, play->anchors.count);
    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        int *first = map_at(&play->arena, &play->anchors_by_id, anchor->id);
        if (*first == NONE)
            *first = i;
        else
            ARRAY_ADD(&play->arena, &play->flaws,
                      (struct flaw){FLAW_REPEATED_ID, anchor->id, anchor->span});
    }
}

static void note_speakers(struct loader *loader, const char *who)
{
    struct slice id;

    while (loader_next_pointer(&who, &id))
        if (map_get_n(&loader->speaking_ids, id.start, id.length) == NONE)
            *map_at(&loader->scratch, &loader->speaking_ids,
                    arena_substring(&loader->scratch, id.start, id.length)) = true;
}

static bool cast_is_too_large(const struct loader *loader)
{
    return loader->persons.count > TEI_CAST_LIMIT || loader->cast_items.count > TEI_CAST_LIMIT ||
           loader->role_count > TEI_CAST_LIMIT || loader->speaking_ids.count > TEI_CAST_LIMIT;
}

/* Finds all that can be pointed to, wherever it stands, before the body needs it. */
static void survey(struct loader *loader, struct declaration here)
{
    const struct node *node = here.node;

    if (cast_is_too_large(loader))
        return;
    if (node->element.attributes)
        add_anchor(loader->play, &node->element);
    switch (node->tag) {
    case TAG_PERSON_LIST:
    case TAG_CAST_LIST:
        if (!here.list || here.list->tag != node->tag || node_is(here.list, "particDesc"))
            here.list = node;
        break;
    case TAG_PERSON:
        ARRAY_ADD(&loader->scratch, &loader->persons, here);
        break;
    case TAG_CAST_ITEM:
        ARRAY_ADD(&loader->scratch, &loader->cast_items, here);
        break;
    case TAG_ROLE:
        loader->role_count++;
        break;
    case TAG_PERFORMANCE:
        here.performance = loader->play->performances.count;
        performances_add(loader, node);
        break;
    case TAG_PLACE:
        header_add_place(loader, node);
        break;
    case TAG_TAG_USAGE:
        header_add_glosses(loader, node);
        break;
    case TAG_SPEECH:
        note_speakers(loader, node_attribute(node, "who"));
        break;
    default:
        break;
    }
    FOR_CHILDREN (child, node)
        survey(loader, (struct declaration){child, here.list, here.performance});
}

static bool refuse_cast(const struct play *play, struct error *error)
{
    return error_set(error, play->sources.items[0].path, play->root.line,
                     "more characters than the limit of %d; split the play", TEI_CAST_LIMIT);
}

static bool has_drama(const struct play *play, const struct node *tei, struct error *error)
{
    const char *path = play->sources.items[0].path;

    if (play->speeches.count || play->directions.count || play->moves.count)
        return true;
    for (int i = 0; i < play->flaws.count; i++)
        if (play->flaws.items[i].kind == FLAW_UNKNOWN_ENTITY)
            return error_set(
                error, path, play->flaws.items[i].span.line,
                "this file holds no speech (<sp>), and entities from other files, such "
                "as &%s;, are never loaded; if the play is in them, use XInclude",
                play->flaws.items[i].detail);
    if (tei->tag == TAG_TEI || !tei->children)
        return error_set(
            error, path, tei->element.span.line,
            "this TEI file holds no play: it has no speech (<sp>) and no direction (<stage>)");
    return error_set(error, path, tei->children->element.span.line,
                     "this is not a TEI play: it starts with <%s>, and has no speech (<sp>) and no "
                     "direction (<stage>)",
                     tei->children->element.name);
}

static bool build(struct loader *loader, const struct node *top, const struct node *tei,
                  struct error *error)
{
    struct play *play = loader->play;

    play->root = tei->element.span;
    header_read_titles(&play->arena, tei, play->sources.items[0].path, &play->title, &play->author);
    loader->title_key = text_key(&loader->scratch, play->title);
    const char *language = header_language(tei);
    play->language =
        arena_string(&play->arena, language ? language : header_language(top->children));

    /* A corpus may declare people and places for all its plays. */
    const struct node *shared =
        top->children->tag == TAG_CORPUS ? node_child(top->children, "teiHeader") : NULL;
    if (shared)
        survey(loader, (struct declaration){shared, NULL, NONE});
    survey(loader, (struct declaration){tei, NULL, NONE});
    if (cast_is_too_large(loader))
        return refuse_cast(play, error);

    index_anchors(play);
    cast_declare(loader);
    body_read(loader, tei);
    if (play->cast.count > TEI_CAST_LIMIT)
        return refuse_cast(play, error);
    names_choose(loader);
    scenes_make(loader);
    return has_drama(play, tei, error);
}

struct play *tei_load(const char *path, struct buffer *bytes, int number, struct error *error)
{
    struct loader loader = {.play = play_new()};
    struct parse_job job = {.play = loader.play, .arena = &loader.scratch, .error = error};

    error_free(error);
    const int source = parse_add_source(&job, path, bytes);
    struct node *top = source == NONE ? NULL : parse_source(&job, source);
    const struct node *tei =
        top && include_resolve(&job, top) ? catalogue_pick(top, path, number, error) : NULL;
    if (tei)
        tei = include_complete(&job, top, tei);
    const bool ok = tei && build(&loader, top, tei, error);

    arena_free(&loader.scratch);
    if (ok)
        return loader.play;
    play_free(loader.play);
    return NULL;
}
