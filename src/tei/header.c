/* What the header says: title, author, language, and the file's own places and codes. */
#include <string.h>

#include "base/file.h"
#include "tei/loader.h"
#include "tei/prose.h"

static const char *words_or_null(struct arena *arena, const struct node *node)
{
    const char *words = prose_of(arena, node, NULL);

    return *words ? words : NULL;
}

/* TEI advises calling a file "The Title: a digital edition". The play's title is the first part. */
static const char *without_medium(struct arena *arena, const char *title)
{
    static const char *const media[] = {"tei edition", "digital edition", "electronic edition",
                                        "electronic version", "machine readable transcription"};
    const char *colon = title ? strrchr(title, ':') : NULL;
    const char *ending = colon ? text_key(arena, colon) : "";

    while (colon && colon > title && colon[-1] == ' ')
        colon--;
    for (int i = 0; i < LENGTH(media); i++)
        if (text_ends_with(ending, media[i]) && colon != title)
            return arena_substring(arena, title, (size_t)(colon - title));
    return title;
}

/* A file's name, unlike its text, can hold any bytes. */
static const char *title_from_name(struct arena *arena, const char *path)
{
    struct buffer name = {0};

    text_add_safe(&name, text_equal(path, "-") ? "Standard input" : file_base_name(path));
    buffer_join_lines(&name);
    return buffer_into_arena(&name, arena);
}

void header_read_titles(struct arena *arena, const struct node *tei, const char *path,
                        const char **title, const char **author)
{
    const struct node *statement = node_find(node_find(tei, "teiHeader"), "titleStmt");
    const struct node *chosen = node_child(statement, "title");
    const struct node *writer = node_child(statement, "author");
    const struct node *name = node_child(writer, "persName name");

    for (const struct node *other = chosen; other; other = other->next)
        if (node_is(other, "title") && text_equal(node_attribute(other, "type"), "main") &&
            !text_equal(node_attribute(chosen, "type"), "main") &&
            !node_attribute(other, "xml:lang"))
            chosen = other;
    *title = without_medium(arena, words_or_null(arena, chosen));
    if (!*title)
        *title = title_from_name(arena, path);
    *author = words_or_null(arena, name ? name : writer);
}

bool header_is_title(struct loader *loader, const char *words)
{
    const char *key = text_key(&loader->scratch, words);
    const size_t length = strlen(loader->title_key);

    /* "Title, or The Subtitle" will do. */
    return length && text_starts_with(key, loader->title_key) &&
           (!key[length] || text_starts_with(key + length, " or "));
}

const char *header_language(const struct node *tei)
{
    const struct node *text = node_child(tei, "text");
    const struct node *const innermost_first[] = {node_child(text, "body"), text, tei};

    for (int i = 0; i < LENGTH(innermost_first); i++) {
        const struct node *node = innermost_first[i];
        const char *language = node ? node_attribute(node, "xml:lang") : NULL;
        if (node && !language)
            language = node_attribute(node, "lang");
        if (language && *language)
            return language;
    }
    return NULL;
}

void header_add_place(struct loader *loader, const struct node *place)
{
    struct arena *arena = &loader->play->arena;
    const char *id = element_id(&place->element);
    const char *n = node_attribute(place, "n");

    if (!id)
        return;
    const char *label = words_or_null(arena, node_child(place, "placeName name head label"));
    /* A bare number is the place's number, and area_parse takes it for no area. */
    const enum area area = n ? area_parse(n, strlen(n), CODES_MODERN) : AREA_NONE;
    landmarks_add(arena, &loader->play->landmarks,
                  (struct landmark){.written = arena_printf(arena, "#%s", id),
                                    .label = label ? label : arena_string(arena, id),
                                    .area = area_resolve(area, AREA_NONE),
                                    .origin = LANDMARK_SET_PIECE});
}

void header_add_glosses(struct loader *loader, const struct node *tag_usage)
{
    struct arena *arena = &loader->play->arena;
    const struct node *list = node_find(tag_usage, "list");
    const char *code = NULL;

    if (!list || !text_equal(node_attribute(tag_usage, "gi"), "move"))
        return;
    FOR_CHILDREN (child, list) {
        if (node_is(child, "label")) {
            code = words_or_null(arena, child);
        } else if (node_is(child, "item") && code) {
            const char *meaning = words_or_null(arena, child);
            landmarks_add(arena, &loader->play->landmarks,
                          (struct landmark){.written = code,
                                            .label = meaning ? meaning : code,
                                            .area = meaning ? area_described(meaning) : AREA_NONE,
                                            .origin = LANDMARK_GLOSS});
            code = NULL;
        }
    }
}

/* Only the usual kind: one that puts all the rest of a pointer after a '#'. */
void header_add_scheme(struct loader *loader, const struct node *prefix_def)
{
    struct play *play = loader->play;
    const char *prefix = node_attribute(prefix_def, "ident");
    const char *pattern = node_attribute(prefix_def, "replacementPattern");
    const char *hash = pattern ? strchr(pattern, '#') : NULL;
    const char *slot = hash ? strstr(hash, "$1") : NULL;

    if (!prefix || !slot || map_get(&play->schemes_by_prefix, prefix) != NONE)
        return;
    *map_at(&play->arena, &play->schemes_by_prefix, arena_string(&play->arena, prefix)) =
        play->schemes.count;
    ARRAY_ADD(&play->arena, &play->schemes,
              (struct scheme){arena_substring(&play->arena, hash + 1, (size_t)(slot - hash - 1)),
                              arena_string(&play->arena, slot + strlen("$1"))});
}
