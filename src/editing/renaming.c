#include "editing/renaming.h"

#include <string.h>

#include "editing/declare.h"
#include "editing/markup.h"
#include "editing/outline.h"
#include "xml/node.h"
#include "xml/tags.h"

static const char pointing[] = "who toWhom corresp sameAs ref active passive mutual";

struct repointing {
    struct edit *edit;
    int who;
    int into;
    const char *pointer; /* to `into`; NULL merely to count */
    struct span skipped; /* an element that is being removed */
    int count;
};

static int character_at(const struct play *play, struct slice pointer)
{
    const char *hash = memchr(pointer.start, '#', pointer.length);
    const char *id = hash ? hash + 1 : pointer.start;

    return map_get_n(&play->cast_by_id, id, pointer.length - (size_t)(id - pointer.start));
}

static void repoint_attribute(struct repointing *job, const struct node *node,
                              const struct attribute *attribute)
{
    struct buffer pointers = {0};
    const int before = job->count;
    bool has_into = false;
    struct slice pointer;

    for (const char *at = attribute->value; text_next_token(&at, XML_SPACE, &pointer);) {
        const int who = character_at(job->edit->play, pointer);
        const bool is_either = who == job->who || (who != NONE && who == job->into);
        job->count += who == job->who;
        if (who == job->who && job->pointer)
            pointer = (struct slice){job->pointer, strlen(job->pointer)};
        if (!is_either || !has_into) {
            buffer_separate(&pointers, " ");
            buffer_add(&pointers, pointer.start, pointer.length);
        }
        has_into |= is_either;
    }
    if (job->count > before && job->pointer)
        markup_set_attribute(job->edit, node->element.span, attribute->name,
                             buffer_string(&pointers));
    buffer_free(&pointers);
}

static void repoint(struct repointing *job, const struct node *parent)
{
    const struct span root = job->edit->play->root;

    FOR_CHILDREN (node, parent) {
        const struct span span = node->element.span;
        if (span.end <= root.start || span.start >= root.end ||
            (span.start == job->skipped.start && span.end == job->skipped.end))
            continue;
        for (const struct attribute *each = node->element.attributes; each && each->name; each++)
            if (text_has_word(pointing, each->name))
                repoint_attribute(job, node, each);
        repoint(job, node);
    }
}

static bool is_person(struct edit *edit, struct span entry)
{
    return markup_is_editable(entry) &&
           start_tag_is(markup_text(edit), entry.start, "person personGrp persona");
}

/* A speech that is theirs only by its label is now theirs by pointer. */
static void point_speeches(struct edit *edit, int who, const char *pointer)
{
    const struct play *play = edit->play;

    for (int i = 0; i < play->speeches.count; i++) {
        const struct speech *speech = &play->speeches.items[i];
        const char *given = element_attribute(&speech->element, "who");
        if (!indexes_have(speech->who, who) || !markup_may_change(edit, speech->element.span) ||
            (given && *given))
            continue;
        if (speech->who.count == 1)
            markup_set_attribute(edit, speech->element.span, "who", pointer);
    }
}

/* The node that has the element among its children, or NULL. */
static const struct node *holder_of(const struct node *parent, struct span span)
{
    FOR_CHILDREN (node, parent)
        if (node->element.span.start <= span.start && span.start < node->element.span.end)
            return node->element.span.start == span.start ? parent : holder_of(node, span);
    return NULL;
}

static bool has_only_names(const struct node *person)
{
    FOR_CHILDREN (child, person)
        if (!node_is(child, "persName name") || element_id(&child->element))
            return false;
    return true;
}

/* Nothing but a name may be lost with a <person>, and its list may not be left empty. */
static bool may_remove(struct edit *edit, struct span entry)
{
    const struct node *top = is_person(edit, entry) ? outline_of_file(edit) : NULL;
    const struct node *list = top ? holder_of(top, entry) : NULL;
    bool has_others = false;

    for (const struct node *node = list ? list->children : NULL; node; node = node->next) {
        if (node->element.span.start != entry.start)
            has_others |= node->tag == TAG_PERSON;
        else if (!has_only_names(node))
            return false;
    }
    return has_others;
}

void renaming_join(struct edit *edit, int who, int into)
{
    const struct character *character = &edit->play->cast.items[who];
    const struct span entry = character->declaration;

    if (who == into) {
        error_set(edit->error, NULL, 0, "those are one character already");
        return;
    }
    const struct node *top = outline_of_file(edit);
    const bool is_removed = may_remove(edit, entry);
    const bool is_listed = character->origin == CHARACTER_DECLARED || is_person(edit, entry);
    struct repointing job = {
        .edit = edit,
        .who = who,
        .into = into,
        .pointer = declare_name(edit, into, character->name, false),
        .skipped = is_listed ? entry : (struct span){0},
    };

    if (top)
        repoint(&job, top);
    point_speeches(edit, who, job.pointer);
    if (is_removed)
        markup_remove(edit, entry);
    else if (is_listed)
        markup_set_attribute(edit, entry, "sameAs", job.pointer);
}

void renaming_rename(struct edit *edit, int who, const char *name)
{
    const struct play *play = edit->play;
    const int namesake = play_find_character(play, name);

    if (!*text_key(&edit->arena, name))
        error_set(edit->error, NULL, 0, "a character needs a name");
    else if (text_equal(name, play->cast.items[who].name))
        error_set(edit->error, NULL, 0, "that is their name already");
    else if (namesake != NONE && namesake != who)
        error_set(edit->error, NULL, 0, "there is a %s already; :join makes the two one",
                  play->cast.items[namesake].name);
    else
        point_speeches(edit, who, declare_name(edit, who, name, true));
}

void renaming_forget(struct edit *edit, int who)
{
    const struct character *character = &edit->play->cast.items[who];
    struct repointing job = {.edit = edit, .who = who, .into = NONE};

    if (character->speech_count != 1 || !may_remove(edit, character->declaration))
        return;
    repoint(&job, outline_of_file(edit));
    if (job.count <= 1)
        markup_remove(edit, character->declaration);
}
