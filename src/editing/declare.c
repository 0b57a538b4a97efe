#include "editing/declare.h"

#include <string.h>

#include "editing/markup.h"
#include "editing/outline.h"
#include "xml/tags.h"

static const char *id_attribute(const struct edit *edit)
{
    return markup_is_p4(edit) ? "id" : "xml:id";
}

static const char *pointer_to(struct edit *edit, const char *id)
{
    return arena_printf(&edit->arena, "%s%s", markup_is_p4(edit) ? "" : "#", id);
}

/* The model knows only its own play's ids, but they must be unique in all of a corpus. */
static bool file_has_id(struct edit *edit, const char *id)
{
    const struct play *play = edit->play;
    const char *text = markup_text(edit);

    return map_get(&play->anchors_by_id, id) != NONE ||
           strstr(text, arena_printf(&edit->arena, "id=\"%s\"", id)) ||
           strstr(text, arena_printf(&edit->arena, "id='%s'", id));
}

/* Characters and performances that have no id in the file go by one all the same. */
static bool is_made_up_id(const struct play *play, const char *id)
{
    for (int i = 0; i < play->performances.count; i++)
        if (text_equal(play->performances.items[i].id, id))
            return true;
    return map_get(&play->cast_by_id, id) != NONE || text_equal(id, "as-written");
}

/* `is_own` says that the stem is what its future holder goes by already. */
static const char *claim_unused_id(struct edit *edit, const char *stem, bool is_own)
{
    const char *id = stem;

    for (int n = 2; map_get(&edit->declared, id) != NONE || file_has_id(edit, id) ||
                    (!(is_own && id == stem) && is_made_up_id(edit->play, id));
         n++)
        id = arena_printf(&edit->arena, "%s-%d", stem, n);
    *map_at(&edit->arena, &edit->declared, id) = true;
    return id;
}

static void add_person(struct edit *edit, const struct character *character, const char *id)
{
    static const char *const sexes[] = {NULL, "M", "F"};
    const char *prefix = outline_prefix(edit);
    const struct attribute attributes[] = {
        {id_attribute(edit), id},
        /* It keeps the declaration from changing how the script is read. */
        {"role", character->origin == CHARACTER_WALK_ON   ? "walk-on"
                 : character->origin == CHARACTER_SPEAKER ? "speaker"
                                                          : NULL},
        {"sex", markup_is_p4(edit) ? NULL : sexes[character->sex]},
        {0},
    };
    const char *name = markup_element(edit, prefix, character->is_group ? "name" : "persName", NULL,
                                      markup_escaped(edit, character->name));

    buffer_separate(&edit->new_persons, "\n");
    buffer_add_string(&edit->new_persons,
                      markup_element(edit, prefix, character->is_group ? "personGrp" : "person",
                                     attributes, name));
}

/* Someone declared in another file is pointed to there, as where the play first names them. */
static const char *pointer_to_character(struct edit *edit, const struct character *character)
{
    const struct span mention = character->declaration;
    const char *text = markup_text(edit);
    struct attribute_text who;
    struct slice token;

    if (character->origin != CHARACTER_POINTER || !markup_is_editable(mention) ||
        !start_tag_find(text, mention.start, "who", &who))
        return pointer_to(edit, character->id);

    const char *ending = arena_printf(&edit->arena, "#%s", character->id);
    const char *pointers =
        arena_substring(&edit->arena, text + who.value_start, who.value_end - who.value_start);
    while (text_next_token(&pointers, XML_SPACE, &token)) {
        const char *pointer = arena_substring(&edit->arena, token.start, token.length);
        if (text_ends_with(pointer, ending) && !strchr(pointer, '&'))
            return pointer;
    }
    return pointer_to(edit, character->id);
}

/* <role corresp="#guards"> gives a mute part its id, though nothing in the file need have it. */
static bool has_hollow_id(struct edit *edit, const struct character *character)
{
    return character->origin == CHARACTER_DECLARED && !character->speech_count &&
           !file_has_id(edit, character->id);
}

const char *declare_character(struct edit *edit, int who)
{
    const struct character *character = &edit->play->cast.items[who];
    const char **id = &edit->character_ids[who];

    if (character->has_id && !has_hollow_id(edit, character))
        return pointer_to_character(edit, character);
    if (!*id) {
        *id = claim_unused_id(edit, character->id, true);
        if (character->origin == CHARACTER_DECLARED && !character->has_id &&
            markup_is_editable(character->declaration))
            markup_set_attribute(edit, character->declaration, id_attribute(edit), *id);
        else
            add_person(edit, character, *id);
    }
    return pointer_to(edit, *id);
}

const char *declare_performance(struct edit *edit, int performance)
{
    const struct performance *declared = &edit->play->performances.items[performance];
    const char **id = &edit->performance_ids[performance];

    if (declared->has_id)
        return pointer_to(edit, declared->id);
    if (!*id) {
        *id = claim_unused_id(edit, declared->id, true);
        markup_set_attribute(edit, declared->element.span, id_attribute(edit), *id);
    }
    return pointer_to(edit, *id);
}

static const char *id_from_label(struct edit *edit, const char *label, const char *kind)
{
    return claim_unused_id(edit, text_id(&edit->arena, label, kind), false);
}

const char *declare_new_character(struct edit *edit, const char *name)
{
    const char *id = id_from_label(edit, name, "character");

    add_person(edit, &(struct character){.name = name}, id);
    return pointer_to(edit, id);
}

static const char *name_element(struct edit *edit, const char *prefix, bool is_group,
                                const char *name)
{
    return markup_element(edit, prefix, is_group ? "name" : "persName", NULL,
                          markup_escaped(edit, name));
}

/* A cast list is printed text, and stays as it is: a <person> is added, the same as its role. */
const char *declare_name(struct edit *edit, int who, const char *name, bool is_first)
{
    const struct character *character = &edit->play->cast.items[who];
    const struct span entry = character->declaration;
    const bool is_group = character->is_group;

    if (markup_is_editable(entry) &&
        start_tag_is(markup_text(edit), entry.start, "person personGrp persona")) {
        const char *added = name_element(edit, markup_prefix(edit, entry), is_group, name);
        const char *pointer = declare_character(edit, who);
        markup_insert_within(edit, entry, is_first ? added : "", is_first ? "" : added);
        return pointer;
    }
    const bool is_known = character->has_id || character->origin == CHARACTER_DECLARED;
    const char *id = is_known ? NULL : claim_unused_id(edit, character->id, true);
    const char *pointer = is_known ? declare_character(edit, who) : pointer_to(edit, id);
    const char *prefix = outline_prefix(edit);
    const char *added = name_element(edit, prefix, is_group, name);
    const char *own = name_element(edit, prefix, is_group, character->name);
    const struct attribute attributes[] = {
        {id_attribute(edit), id}, {"sameAs", is_known ? pointer : NULL}, {0}};

    buffer_separate(&edit->new_persons, "\n");
    buffer_add_string(&edit->new_persons,
                      markup_element(edit, prefix, is_group ? "personGrp" : "person", attributes,
                                     arena_printf(&edit->arena, "%s%s", is_first ? added : own,
                                                  is_first ? own : added)));
    return pointer;
}

/* Or NULL: no <performance> may stand beside an <event>. */
static const struct span *last_performance(const struct play *play)
{
    const int count = play->performances.count;
    const struct element *newest = count ? &play->performances.items[count - 1].element : NULL;

    return newest && text_equal(newest->name, "performance") ? &newest->span : NULL;
}

const char *declare_performance_prefix(struct edit *edit)
{
    const struct span *last = last_performance(edit->play);

    return last ? markup_prefix(edit, *last) : outline_prefix(edit);
}

const char *declare_new_performance(struct edit *edit, const char *label, const char *cast_list)
{
    const struct span *last = last_performance(edit->play);
    const char *id = id_from_label(edit, label, "perf");
    const char *prefix = declare_performance_prefix(edit);
    const struct attribute attributes[] = {{id_attribute(edit), id}, {0}};
    /* TEI wants more in a <performance> than its heading. */
    const char *content =
        arena_printf(&edit->arena, "%s\n%s\n%s",
                     markup_element(edit, prefix, "head", NULL, markup_escaped(edit, label)),
                     markup_element(edit, prefix, "p", NULL, NULL), cast_list ? cast_list : "");
    const char *markup = markup_block(edit, prefix, "performance", attributes, content);

    if (last)
        markup_insert_after(edit, *last, markup);
    else
        outline_add_performance(edit, markup);
    return pointer_to(edit, id);
}

/* Whether a heading holds the label and nothing else: no markup, comment or entity of the editor's.
 */
static bool is_bare_label(struct edit *edit, uint32_t head, const char *label)
{
    const char *text = markup_text(edit);
    const struct start_tag tag = start_tag_at(text, head);
    const char *content = text + tag.end;
    const char *escaped = markup_escaped(edit, label);

    return !tag.is_empty && text_starts_with(content, escaped) &&
           text_starts_with(content + strlen(escaped), "</");
}

void declare_label(struct edit *edit, int performance, const char *label)
{
    const struct performance *declared = &edit->play->performances.items[performance];
    const struct span element = declared->element.span;
    const char *text = markup_text(edit);

    if (!markup_may_change(edit, element))
        return;
    const char *words = markup_escaped(edit, label);
    const char *head = markup_element(edit, markup_prefix(edit, element), "head", NULL, words);
    const struct start_tag tag = start_tag_at(text, element.start);
    const struct span first = {.start = skip_blanks(text, tag.end)};

    if (tag.is_empty || text_starts_with(text + first.start, "</") || text[first.start] != '<')
        markup_insert_within(edit, element, head, "");
    else if (start_tag_is(text, first.start, "head") &&
             is_bare_label(edit, first.start, declared->label))
        markup_set_words(edit, first, words);
    else
        markup_insert_before(edit, first, head);
}

const char *declare_place(struct edit *edit, const char *name, enum area area)
{
    int *index = map_at(&edit->arena, &edit->places_by_name, name);

    if (*index != NONE)
        return edit->place_pointers.items[*index];

    const char *prefix = outline_prefix(edit);
    const char *stem = text_id(&edit->arena, name, "place");
    /* A number would make it "door-2", which may be what another piece goes by. */
    const bool is_taken = file_has_id(edit, stem) || is_made_up_id(edit->play, stem);
    const char *id = claim_unused_id(
        edit, is_taken ? arena_printf(&edit->arena, "place-%s", stem) : stem, false);
    const struct attribute attributes[] = {
        {id_attribute(edit), id},
        {"n", area ? area_code(area) : NULL},
        {0},
    };
    const char *content =
        markup_element(edit, prefix, "placeName", NULL, markup_escaped(edit, name));

    buffer_separate(&edit->new_places, "\n");
    buffer_add_string(&edit->new_places,
                      markup_element(edit, prefix, "place", attributes, content));
    *index = edit->place_pointers.count;
    ARRAY_ADD(&edit->arena, &edit->place_pointers, pointer_to(edit, id));
    return edit->place_pointers.items[*index];
}

static const char *declare_credit(struct edit *edit, const char *usual_id, const char *deed,
                                  const char *name)
{
    const struct play *play = edit->play;
    const int anchor = map_get(&play->anchors_by_id, usual_id);

    if (anchor != NONE && text_equal(play->anchors.items[anchor].element, "respStmt"))
        return pointer_to(edit, usual_id);

    const char *id = claim_unused_id(edit, usual_id, false);
    const char *prefix = outline_prefix(edit);
    const struct attribute attributes[] = {{id_attribute(edit), id}, {0}};
    const char *content =
        arena_printf(&edit->arena, "%s\n%s", markup_element(edit, prefix, "resp", NULL, deed),
                     markup_element(edit, prefix, "name", NULL, name));

    outline_add_credit(edit, markup_block(edit, prefix, "respStmt", attributes, content));
    return pointer_to(edit, id);
}

const char *declare_program(struct edit *edit, enum extent extent)
{
    return declare_credit(edit, extent == EXTENT_WHOLE ? CREDIT_PROGRAM : CREDIT_TRACK,
                          "Moves inferred from the text by", CREDIT_PROGRAM);
}

const char *declare_corrector(struct edit *edit)
{
    return declare_credit(edit, CREDIT_CORRECTOR, "Who is on stage corrected by", "a reader");
}

void declare_finish(struct edit *edit)
{
    if (edit->new_persons.length)
        outline_add_persons(edit, edit->new_persons.data);
    if (edit->new_places.length)
        outline_add_place(edit, edit->new_places.data);
    buffer_free(&edit->new_persons);
    buffer_free(&edit->new_places);
}
