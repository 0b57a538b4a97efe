/* Makes scenes of the innermost divisions, and gives each a reference such as "2.3". */
#include <stdlib.h>
#include <string.h>

#include "tei/divisions.h"
#include "tei/loader.h"

/* These go by their type, and take no number from their neighbours. */
static const char unnumbered[] = "prologue epilogue induction introduction interlude chorus";

/* What the tree of divisions says of one of them. */
struct outline {
    int children;
    int numbered_children;
    int last_number; /* of its children so far */
    int headed_children;
    bool holds_acts;
    bool holds_play; /* a division that holds acts */
    bool is_unnumbered;
    bool has_scene; /* so far */
    const char *ref;
    const char *title;
    const char *act_title;
};

/* The outline of the whole play is at NONE. */
static struct outline *outline_of(struct outline *outlines, int division)
{
    return &outlines[division + 1];
}

static int roman_value(const char *numeral, size_t length)
{
    static const char digits[] = "IVXLivxl";
    static const int values[] = {1, 5, 10, 50};
    int total = 0;

    for (int last = 0; length--;) {
        const char *digit = strchr(digits, numeral[length]);
        if (!digit)
            return NONE;
        const int value = values[(digit - digits) % LENGTH(values)];
        total += value < last ? -value : value;
        last = value;
    }
    return total;
}

/*
 * The division's part of a reference: the first word of @n, without an editor's brackets and in
 * Arabic numerals ("[4]", "IV." and "4 (recte 3)" are 4), else the number after its neighbour's.
 */
static const char *label_of(struct arena *arena, const struct division *division, int *last_number)
{
    enum { LONGEST_NUMBER = 8 };
    const char *cursor = division->n;
    struct slice word = {"", 0};

    text_next_token(&cursor, " []()", &word);
    while (word.length && word.start[word.length - 1] == '.')
        word.length--;

    int number = NONE;
    if (word.length && word.length <= LONGEST_NUMBER)
        number = strspn(word.start, "0123456789") == word.length
                     ? (int)strtol(word.start, NULL, 10)
                     : roman_value(word.start, word.length);
    /* An editor who remarks on a number that goes backwards is saying that it is a misprint. */
    if (number <= *last_number && cursor && *cursor == ' ')
        number = NONE;
    *last_number = number < 0 ? *last_number + 1 : number;
    if (number < 0 && word.length && !strchr(division->n, ' '))
        return arena_substring(arena, word.start, word.length);
    return arena_printf(arena, "%d", *last_number);
}

/* A heading that ran on into the next line of print leaves a dash or a comma hanging. */
static const char *trimmed_heading(struct arena *arena, const char *heading)
{
    static const char *const loose_ends[] = {" ", ",", ":", ";", "-", "–", "—", "−"};
    char *title = arena_string(arena, heading ? heading + strspn(heading, ". ") : "");
    size_t length = strlen(title);

    for (int i = 0; i < LENGTH(loose_ends); i++) {
        const size_t size = strlen(loose_ends[i]);
        if (length >= size && text_equal(title + length - size, loose_ends[i])) {
            title[length -= size] = '\0';
            i = -1;
        }
    }
    return title;
}

static const char *title_of(struct arena *arena, const struct division *division, const char *label,
                            const struct outline *outline)
{
    const char *heading = trimmed_heading(arena, division->heading);

    if (*heading)
        return heading;

    const char *type = *division->type ? division->type : outline->children ? "act" : "scene";
    char *title =
        outline->is_unnumbered
            ? text_key(arena, type)
            : arena_printf(arena, "%s %s", text_equal(type, "text") ? "part" : type, label);
    if (*title >= 'a' && *title <= 'z')
        *title = (char)(*title - 'a' + 'A');
    return title;
}

/* Nor does a dedication or a dumb show that stands beside the acts take a number from them. */
static bool is_unnumbered(const struct division *division, const struct outline *outline,
                          const struct outline *parent)
{
    return text_has_word(unnumbered, division->type) ||
           ((parent->holds_acts || parent->holds_play) && *division->type && !division->n &&
            !outline->children && !division_is_act(division->type) &&
            !division_is_scene(division->type) && !text_has_word("text tableau", division->type));
}

static void count_children(const struct loader *loader, struct outline *outlines)
{
    for (int i = loader->divisions.count - 1; i >= 0; i--) {
        const struct division *division = &loader->divisions.items[i];
        struct outline *parent = outline_of(outlines, division->parent);
        parent->children++;
        parent->headed_children += division->heading != NULL;
        parent->holds_acts |= division_is_act(division->type);
        parent->holds_play |= outline_of(outlines, i)->holds_acts;
    }
    for (int i = 0; i < loader->divisions.count; i++) {
        const struct division *division = &loader->divisions.items[i];
        struct outline *parent = outline_of(outlines, division->parent);
        struct outline *outline = outline_of(outlines, i);
        outline->is_unnumbered = is_unnumbered(division, outline, parent);
        parent->numbered_children += !outline->is_unnumbered;
    }
}

/* Where only the first of an act's several scenes has a heading, and the act none, it is the act's.
 */
static void lift_headings(struct loader *loader, struct outline *outlines)
{
    enum { SEVERAL = 3 };
    struct division *divisions = loader->divisions.items;

    for (int i = 0; i + 1 < loader->divisions.count; i++) {
        const struct outline *act = outline_of(outlines, i);
        if (!divisions[i].heading && act->children >= SEVERAL && act->headed_children == 1 &&
            division_is_scene(divisions[i + 1].type)) {
            divisions[i].heading = divisions[i + 1].heading;
            divisions[i + 1].heading = NULL;
        }
    }
}

/* A lone division around the acts adds nothing to a reference. */
static bool is_wrapper(const struct division *division, const struct outline *outline,
                       const struct outline *parent)
{
    return parent->numbered_children == 1 && !outline->is_unnumbered &&
           (text_equal(division->type, "text") || outline->holds_acts ||
            (outline->children && text_has_word("play part drama edition", division->type)));
}

static struct outline *make_outlines(struct loader *loader)
{
    struct arena *arena = &loader->play->arena;
    struct outline *outlines =
        ARENA_NEW(&loader->scratch, struct outline, loader->divisions.count + 1);

    count_children(loader, outlines);
    lift_headings(loader, outlines);
    outlines->ref = "";
    outlines->title = loader->play->title;
    for (int i = 0; i < loader->divisions.count; i++) {
        const struct division *division = &loader->divisions.items[i];
        struct outline *parent = outline_of(outlines, division->parent);
        struct outline *outline = outline_of(outlines, i);
        if (is_wrapper(division, outline, parent)) {
            outline->ref = parent->ref;
            outline->title = parent->title;
            outline->act_title = parent->act_title;
            continue;
        }
        const char *label = outline->is_unnumbered
                                ? text_id(arena, division->type, "part")
                                : label_of(arena, division, &parent->last_number);
        const char *prefix = *parent->ref ? arena_printf(arena, "%s.", parent->ref) : "";
        outline->ref =
            text_starts_with(label, prefix) ? label : arena_printf(arena, "%s%s", prefix, label);
        outline->title = title_of(arena, division, label, outline);
        outline->act_title = *parent->ref ? parent->title : NULL;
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
    const bool is_act =
        !outline->act_title && (division == NONE || !division_is_scene(divisions[division].type));

    ARRAY_ADD(&play->arena, &play->scenes,
              (struct scene){.ref = unique_ref(loader, refs,
                                               *outline->ref       ? outline->ref
                                               : outline->children ? "0"
                                                                   : "1"),
                             .title = outline->title,
                             .act_title = outline->act_title,
                             .opens_act = is_act || !outline_of(outlines, parent)->has_scene,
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
