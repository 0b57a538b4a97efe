/* Makes scenes of the innermost divisions, and gives each a reference such as "2.3". */
#include <string.h>

#include "tei/loader.h"

/* These go by their type, and take no number from their neighbours. */
static const char unnumbered[] = "prologue epilogue induction interlude chorus";

/* What the tree of divisions says of one of them. */
struct outline {
    int children;
    int numbered_children;
    int ordinal;
    bool is_wrapper; /* a lone division around acts, which adds nothing to a reference */
    bool has_scene;  /* so far */
    const char *ref;
    const char *title;
    const char *act_title;
};

/* The outline of the whole play is at NONE. */
static struct outline *outline_of(struct outline *outlines, int division)
{
    return &outlines[division + 1];
}

static const char *label_of(struct arena *arena, const struct division *division, int ordinal)
{
    if (text_has_word(unnumbered, division->type))
        return text_key(arena, division->type);
    if (!division->n || !*division->n || *division->n == '.' || strchr(division->n, ' '))
        return arena_printf(arena, "%d", ordinal);
    return arena_substring(arena, division->n,
                           strlen(division->n) - text_ends_with(division->n, "."));
}

static const char *title_of(struct arena *arena, const struct division *division, const char *label,
                            bool is_leaf)
{
    if (division->heading && *division->heading)
        return division->heading;

    const char *type = *division->type ? division->type : is_leaf ? "scene" : "act";
    char *title =
        text_has_word(unnumbered, type)
            ? arena_string(arena, label)
            : arena_printf(arena, "%s %s", text_equal(type, "text") ? "part" : type, label);
    if (*title >= 'a' && *title <= 'z')
        *title = (char)(*title - 'a' + 'A');
    return title;
}

static struct outline *make_outlines(struct loader *loader)
{
    struct arena *arena = &loader->play->arena;
    struct outline *outlines =
        ARENA_NEW(&loader->scratch, struct outline, loader->divisions.count + 1);

    for (int i = 0; i < loader->divisions.count; i++) {
        struct outline *parent = outline_of(outlines, loader->divisions.items[i].parent);
        parent->children++;
        if (!text_has_word(unnumbered, loader->divisions.items[i].type))
            outline_of(outlines, i)->ordinal = ++parent->numbered_children;
    }
    *outlines = (struct outline){.children = outlines->children,
                                 .numbered_children = outlines->numbered_children,
                                 .is_wrapper = true,
                                 .ref = "",
                                 .title = loader->play->title};
    for (int i = 0; i < loader->divisions.count; i++) {
        const struct division *division = &loader->divisions.items[i];
        const struct outline *parent = outline_of(outlines, division->parent);
        struct outline *outline = outline_of(outlines, i);
        const char *label = label_of(arena, division, outline->ordinal);
        const char *prefix = *parent->ref ? arena_printf(arena, "%s.", parent->ref) : "";

        outline->is_wrapper =
            parent->is_wrapper && outline->ordinal && parent->numbered_children == 1 &&
            (text_equal(division->type, "text") ||
             (outline->children && text_has_word("play part drama edition", division->type)));
        outline->ref = outline->is_wrapper ? parent->ref
                       : text_starts_with(label, prefix)
                           ? label
                           : arena_printf(arena, "%s%s", prefix, label);
        outline->title = outline->is_wrapper ? parent->title
                                             : title_of(arena, division, label, !outline->children);
        outline->act_title = parent->is_wrapper ? NULL : parent->title;
    }
    return outlines;
}

static const char *unique_ref(struct loader *loader, struct map *refs, const char *ref)
{
    int *uses = map_at(&loader->scratch, refs, ref);

    *uses = max_int(*uses, 0) + 1;
    return *uses == 1 ? ref : arena_printf(&loader->play->arena, "%s-%d", ref, *uses);
}

static void add_scene(struct loader *loader, struct outline *outlines, struct map *refs,
                      int division, int first_beat)
{
    struct play *play = loader->play;
    const struct division *divisions = loader->divisions.items;
    const struct outline *outline = outline_of(outlines, division);
    const int parent = division == NONE ? NONE : divisions[division].parent;
    const bool is_act = !outline->act_title &&
                        (division == NONE || !text_has_word("scene", divisions[division].type));

    ARRAY_ADD(&play->arena, &play->scenes,
              (struct scene){.ref = unique_ref(loader, refs,
                                               *outline->ref       ? outline->ref
                                               : outline->children ? "0"
                                                                   : "1"),
                             .title = outline->title,
                             .act_title = outline->act_title,
                             .opens_act = is_act || !outline_of(outlines, parent)->has_scene,
                             .is_act = is_act,
                             .first_beat = first_beat});
    for (; division != NONE; division = divisions[division].parent)
        outline_of(outlines, division)->has_scene = true;
    outlines->has_scene = true;
}

/*
 * A run of beats directly in an act is a scene if anyone speaks in it. Otherwise it leads in to
 * the act's first scene, or closes the scene before it.
 */
void scenes_make(struct loader *loader)
{
    struct play *play = loader->play;
    struct beat *beats = play->beats.items;
    struct outline *outlines = make_outlines(loader);
    struct map refs = {0};
    int lead_in = NONE;

    for (int start = 0, end = 0; start < play->beats.count; start = end) {
        const int division = beats[start].scene;
        const struct outline *outline = outline_of(outlines, division);
        bool has_speech = false;
        for (; end < play->beats.count && beats[end].scene == division; end++)
            has_speech |= beats[end].speech != NONE;
        if (!outline->has_scene && lead_in == NONE)
            lead_in = start;
        if (has_speech || !outline->children || (end == play->beats.count && !play->scenes.count)) {
            add_scene(loader, outlines, &refs, division, lead_in == NONE ? start : lead_in);
            lead_in = NONE;
        }
    }
    for (int i = 0; i < play->scenes.count; i++) {
        struct scene *scene = &play->scenes.items[i];
        const int end = i + 1 < play->scenes.count ? scene[1].first_beat : play->beats.count;
        scene->beat_count = end - scene->first_beat;
        for (int beat = scene->first_beat; beat < end; beat++)
            beats[beat].scene = i;
    }
}
