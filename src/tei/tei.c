#include "tei/tei.h"

#include "tei/catalogue.h"
#include "tei/loader.h"
#include "xml/include.h"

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
                     "direction (<stage>); from the program that made it, export the script as "
                     ".docx, PDF or plain text",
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
    survey_take(loader, shared, tei);
    if (survey_is_too_large(loader))
        return refuse_cast(play, error);

    performances_declare(loader);
    cast_declare(loader);
    labels_read(loader);
    remarks_index(loader);
    body_read(loader, tei);
    if (play->cast.count > TEI_CAST_LIMIT)
        return refuse_cast(play, error);
    names_choose(loader);
    relations_read(loader);
    castings_read(loader);
    scenes_make(loader);
    numbering_make(loader);
    signs_place_pages(loader);
    remarks_place(loader);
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
