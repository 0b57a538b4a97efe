#include "tei/declare.h"

#include <string.h>

#include "tei/parse.h"
#include "tei/tags.h"

static const char program_name[] = "exeunt";
static const char program_in_part[] = "exeunt-track";

static bool is_p4(const struct edit *edit)
{
    const struct play *play = edit->play;

    return start_tag_is(play->sources.items[play->root.source].text, play->root.start, "TEI.2");
}

static const char *id_attribute(const struct edit *edit)
{
    return is_p4(edit) ? "id" : "xml:id";
}

static const char *pointer_to(struct edit *edit, const char *id)
{
    return arena_printf(&edit->arena, "%s%s", is_p4(edit) ? "" : "#", id);
}

/* The model knows only its own play's ids, but they must be unique in all of a corpus. */
static bool file_has_id(struct edit *edit, const char *id)
{
    const struct play *play = edit->play;
    const char *text = play->sources.items[0].text;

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

static const struct node *node_at(const struct node *node, struct span span)
{
    FOR_CHILDREN (child, node) {
        if (child->element.span.start == span.start && child->tag == TAG_TEI)
            return child;
        const struct node *inner = child->tag == TAG_CORPUS ? node_at(child, span) : NULL;
        if (inner)
            return inner;
    }
    return NULL;
}

/* The play's <TEI>, or the nameless node around a fragment. The model keeps no header. */
static const struct node *outline(struct edit *edit)
{
    if (edit->outline_owner || !edit_may_change(edit, edit->play->root))
        return edit->outline;

    const struct source *source = &edit->play->sources.items[0];
    struct buffer bytes = {0};
    struct error error = {0};
    struct parse_job job = {.play = play_new(), .arena = &edit->arena, .error = &error};

    edit->outline_owner = job.play;
    buffer_add(&bytes, source->bytes.data, source->bytes.length);
    const struct node *top =
        parse_add_source(&job, source->path, &bytes) == NONE ? NULL : parse_source(&job, 0);
    const struct node *tei = top ? node_at(top, edit->play->root) : NULL;
    edit->outline = tei ? tei : top;
    if (!top)
        error_set(edit->error, source->path, error.line, "%s", buffer_string(&error.message));
    error_free(&error);
    return edit->outline;
}

static const struct node *last_child(const struct node *parent, const char *names)
{
    const struct node *last = NULL;

    FOR_CHILDREN (child, parent)
        if (!names || node_is(child, names))
            last = child;
    return last;
}

/* Adds children after all the others, or before the first that TEI wants after them. */
static void add_children(struct edit *edit, const struct node *parent, const char *markup,
                         const char *followers)
{
    const struct node *follower = node_child(parent, followers);

    if (follower)
        edit_insert_before(edit, follower->element.span, markup);
    else if (parent->children)
        edit_insert_after(edit, last_child(parent, NULL)->element.span, markup);
    else
        edit_insert_within(edit, parent->element.span, "", markup);
}

/* A fragment has no proper place, so this only keeps one root element if there is one. */
static void add_to_fragment(struct edit *edit, const struct node *top, const char *markup)
{
    const struct node *first = top->children;
    const bool is_root = !first->next && first->tag != TAG_DIRECTION && first->tag != TAG_MOVE;

    if (is_root)
        edit_insert_within(edit, first->element.span, "", markup);
    else
        edit_insert_after(edit, last_child(top, NULL)->element.span, markup);
}

static const char *wrapped(struct edit *edit, const char *prefix, const char *name,
                           const struct attribute *attributes, const char *markup)
{
    struct buffer content = {0};
    struct slice line;

    while (text_next_token(&markup, "\n", &line))
        buffer_printf(&content, "\n\t%.*s", (int)line.length, line.start);
    buffer_add_string(&content, "\n");
    const char *element = edit_element(edit, prefix, name, attributes, content.data);
    buffer_free(&content);
    return element;
}

static const char *root_prefix(struct edit *edit)
{
    const struct node *top = outline(edit);

    return top ? edit_prefix(edit, (*top->element.name ? top : top->children)->element.span) : "";
}

/* Where the header keeps a kind of declaration. */
struct register_names {
    const char *description;
    const char *list;
};

static const struct register_names persons = {"particDesc", "listPerson"};
static const struct register_names places = {"settingDesc", "listPlace"};

static void add_to_header(struct edit *edit, const struct node *top, struct register_names names,
                          const char *markup)
{
    const char *prefix = root_prefix(edit);
    const struct node *header = node_child(top, "teiHeader");
    const struct node *profile = node_child(header, "profileDesc");
    const struct node *description = node_child(profile, names.description);
    const struct node *list = node_child(description, names.list);

    if (list) {
        add_children(edit, list, markup, "relation listRelation");
        return;
    }
    if (!is_p4(edit))
        markup = wrapped(edit, prefix, names.list, NULL, markup);
    /* A description holds either paragraphs or lists. */
    if (description && !node_child(description, "p ab")) {
        add_children(edit, description, markup, "particLinks");
        return;
    }
    const char *described = wrapped(edit, prefix, names.description, NULL, markup);
    if (profile)
        add_children(edit, profile, described, "settingDesc textClass");
    else if (header)
        add_children(edit, header, wrapped(edit, prefix, "profileDesc", NULL, described),
                     "revisionDesc");
    else if (top->tag == TAG_TEI)
        add_children(edit, top, wrapped(edit, prefix, "standOff", NULL, markup), "text");
    else
        add_to_fragment(edit, top, markup);
}

static void add_person(struct edit *edit, const struct character *character, const char *id)
{
    static const char *const sexes[] = {NULL, "M", "F"};
    const char *prefix = root_prefix(edit);
    const struct attribute attributes[] = {
        {id_attribute(edit), id},
        /* It keeps the declaration from changing how the script is read. */
        {"role", character->origin == CHARACTER_WALK_ON   ? "walk-on"
                 : character->origin == CHARACTER_SPEAKER ? "speaker"
                                                          : NULL},
        {"sex", is_p4(edit) ? NULL : sexes[character->sex]},
        {0},
    };
    const char *name = edit_element(edit, prefix, character->is_group ? "name" : "persName", NULL,
                                    edit_escaped(edit, character->name));

    buffer_separate(&edit->new_persons, "\n");
    buffer_add_string(
        &edit->new_persons,
        edit_element(edit, prefix, character->is_group ? "personGrp" : "person", attributes, name));
}

/* Someone declared in another file is pointed to there, as where the play first names them. */
static const char *pointer_to_character(struct edit *edit, const struct character *character)
{
    const struct span mention = character->declaration;
    const char *text = edit->play->sources.items[0].text;
    struct attribute_text who;
    struct slice token;

    if (character->origin != CHARACTER_POINTER || !span_is_editable(mention) ||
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

const char *declare_character(struct edit *edit, int who)
{
    const struct character *character = &edit->play->cast.items[who];
    const char **id = &edit->character_ids[who];

    if (character->has_id)
        return pointer_to_character(edit, character);
    if (!*id) {
        *id = claim_unused_id(edit, character->id, true);
        if (character->origin == CHARACTER_DECLARED && span_is_editable(character->declaration))
            edit_set_attribute(edit, character->declaration, id_attribute(edit), *id);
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
        edit_set_attribute(edit, declared->element.span, id_attribute(edit), *id);
    }
    return pointer_to(edit, *id);
}

static const char *id_from_label(struct edit *edit, const char *label, const char *kind)
{
    char *stem = text_key(&edit->arena, label);

    for (char *space = stem; (space = strchr(space, ' '));)
        *space = '-';
    if (!*stem || strchr("0123456789", *stem))
        stem = arena_printf(&edit->arena, "%s%s%s", kind, *stem ? "-" : "", stem);
    return claim_unused_id(edit, stem, false);
}

static void add_first_performance(struct edit *edit, const struct node *top, const char *markup)
{
    const struct node *text = top->tag == TAG_TEXT ? top : node_child(top, "text");
    const struct node *front = node_child(text, "front");

    if (front)
        add_children(edit, front, markup, "trailer closer signed postscript");
    else if (text)
        add_children(edit, text, wrapped(edit, root_prefix(edit), "front", NULL, markup),
                     "body group include back");
    else
        add_to_fragment(edit, top, markup);
}

const char *declare_new_performance(struct edit *edit, const char *label)
{
    const struct play *play = edit->play;
    const struct span *last =
        play->performances.count
            ? &play->performances.items[play->performances.count - 1].element.span
            : NULL;
    const char *id = id_from_label(edit, label, "perf");
    const char *prefix = last ? edit_prefix(edit, *last) : root_prefix(edit);
    const struct attribute attributes[] = {{id_attribute(edit), id}, {0}};
    /* TEI wants more in a <performance> than its heading. */
    const char *content = arena_printf(
        &edit->arena, "%s\n%s", edit_element(edit, prefix, "head", NULL, edit_escaped(edit, label)),
        edit_element(edit, prefix, "p", NULL, NULL));
    const char *markup = wrapped(edit, prefix, "performance", attributes, content);

    if (last)
        edit_insert_after(edit, *last, markup);
    else if (outline(edit))
        add_first_performance(edit, outline(edit), markup);
    return pointer_to(edit, id);
}

/* Whether a heading holds the label and nothing else: no markup, comment or entity of the editor's.
 */
static bool is_bare_label(struct edit *edit, uint32_t head, const char *label)
{
    const char *text = edit->play->sources.items[0].text;
    const struct start_tag tag = start_tag_at(text, head);
    const char *content = text + tag.end;
    const char *escaped = edit_escaped(edit, label);

    return !tag.is_empty && text_starts_with(content, escaped) &&
           text_starts_with(content + strlen(escaped), "</");
}

void declare_label(struct edit *edit, int performance, const char *label)
{
    const struct performance *declared = &edit->play->performances.items[performance];
    const struct span element = declared->element.span;
    const char *text = edit->play->sources.items[0].text;

    if (!edit_may_change(edit, element))
        return;
    const char *words = edit_escaped(edit, label);
    const char *head = edit_element(edit, edit_prefix(edit, element), "head", NULL, words);
    const struct start_tag tag = start_tag_at(text, element.start);
    const struct span first = {.start = skip_blanks(text, tag.end)};

    if (tag.is_empty || text_starts_with(text + first.start, "</") || text[first.start] != '<')
        edit_insert_within(edit, element, head, "");
    else if (start_tag_is(text, first.start, "head") &&
             is_bare_label(edit, first.start, declared->label))
        edit_set_words(edit, first, words);
    else
        edit_insert_before(edit, first, head);
}

void declare_place(struct edit *edit, const char *name, enum area area)
{
    const char *prefix = root_prefix(edit);
    const struct attribute attributes[] = {
        {id_attribute(edit), id_from_label(edit, name, "place")},
        {"n", area_code(area)},
        {0},
    };
    const char *content = edit_element(edit, prefix, "placeName", NULL, edit_escaped(edit, name));

    if (outline(edit))
        add_to_header(edit, outline(edit), places,
                      edit_element(edit, prefix, "place", attributes, content));
}

const char *declare_program(struct edit *edit, enum extent extent)
{
    const char *program_id = extent == EXTENT_WHOLE ? program_name : program_in_part;
    const struct play *play = edit->play;
    const int anchor = map_get(&play->anchors_by_id, program_id);

    if (anchor != NONE && text_equal(play->anchors.items[anchor].element, "respStmt"))
        return pointer_to(edit, program_id);

    const char *id = claim_unused_id(edit, program_id, false);
    const char *prefix = root_prefix(edit);
    const struct node *titles = node_find(node_child(outline(edit), "teiHeader"), "titleStmt");
    const struct attribute attributes[] = {{id_attribute(edit), id}, {0}};
    const char *content =
        arena_printf(&edit->arena, "%s\n%s",
                     edit_element(edit, prefix, "resp", NULL, "Moves inferred from the text by"),
                     edit_element(edit, prefix, "name", NULL, program_name));

    if (titles)
        add_children(edit, titles, wrapped(edit, prefix, "respStmt", attributes, content), "");
    return pointer_to(edit, id);
}

enum extent program_extent(const struct element *element)
{
    const char *resp = element_attribute(element, "resp");

    if (!resp || !text_starts_with(resp + (*resp == '#'), program_name))
        return EXTENT_NONE;
    return strstr(resp, program_in_part) ? EXTENT_TRACK : EXTENT_WHOLE;
}

void declare_finish(struct edit *edit)
{
    if (edit->new_persons.length && outline(edit))
        add_to_header(edit, outline(edit), persons, edit->new_persons.data);
    buffer_free(&edit->new_persons);
    play_free(edit->outline_owner);
}
