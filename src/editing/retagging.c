#include "editing/retagging.h"

#include <string.h>

#include "editing/content.h"
#include "editing/declare.h"
#include "editing/markup.h"
#include "editing/outline.h"
#include "editing/renaming.h"
#include "editing/splitting.h"
#include "play/word.h"
#include "tei/divisions.h"
#include "xml/tags.h"

enum { LONGEST_LABEL = 40 };

struct target {
    struct edit *edit;
    const struct beat *beat;
    struct lineage lineage;
    const struct node *node; /* the paragraph */
    const char *prefix;
    int speech;   /* the level of the <sp> around it, or NONE */
    int division; /* and that of the division, or of what holds the play */
    bool is_whole_speech;
};

static bool is_paragraph(const struct node *node)
{
    return node->tag == TAG_VERSE || node->tag == TAG_HEAD || node_is(node, "p ab trailer");
}

static bool find_paragraph(struct target *target, struct moment at)
{
    const struct play *play = target->edit->play;
    const struct beat *beat = target->beat;
    const bool is_direction = beat->kind == BEAT_DIRECTION;
    const uint32_t offset = !is_direction && beat->line_count
                                ? play->lines.items[beat->first_line + moment_line(play, at)].offset
                                : beat->span.start;
    struct lineage *lineage = &target->lineage;
    const struct node *node = outline_of_file(target->edit);

    for (int depth = 0; node && depth < LENGTH(lineage->nodes); depth++) {
        lineage->nodes[depth] = node;
        if (depth && (is_direction ? node->tag == TAG_DIRECTION : is_paragraph(node)))
            lineage->count = depth + 1;
        for (node = node->children; node && node->element.span.end <= offset;)
            node = node->next;
        node = node && node->element.span.start <= offset ? node : NULL;
    }
    target->speech = NONE;
    for (int i = 0; i + 1 < lineage->count; i++) {
        node = lineage->nodes[i];
        if (node->tag == TAG_SPEECH)
            target->speech = i;
        else if (target->speech == NONE && (node->tag == TAG_DIVISION || node_is(node, "body")))
            target->division = i;
        if (node->tag == TAG_SPEAKER)
            return false;
    }
    return lineage->count && beat->kind != BEAT_MOVE;
}

static const struct node *parent_of(const struct target *target)
{
    return target->lineage.nodes[target->lineage.count - 2];
}

/* The words of a label that was none go back to the paragraph. */
static const char *all_words(const struct target *target)
{
    struct edit *edit = target->edit;
    const struct node *label = target->is_whole_speech
                                   ? node_child(target->lineage.nodes[target->speech], "speaker")
                                   : NULL;
    const char *content = splitting_content(edit, target->node);

    return label ? arena_printf(&edit->arena, "%s %s", splitting_content(edit, label), content)
                 : content;
}

static const char *renamed(const struct target *target, const char *name, const char *content)
{
    const struct element *element = &target->node->element;
    const struct attribute attributes[] = {
        {markup_is_p4(target->edit) ? "id" : "xml:id", element_id(element)}, {0}};

    return markup_element(target->edit, target->prefix, name, attributes, content);
}

static void replace(const struct target *target, const char *markup)
{
    markup_replace(target->edit, target->node->element.span.start, target->node->element.span.end,
                   markup);
}

static void lift(const struct target *target, int level, const char *markup)
{
    splitting_apply(target->edit, &target->lineage,
                    (struct split){.level = level, .markup = markup});
}

static void make_direction(const struct target *target)
{
    const struct lineage *lineage = &target->lineage;
    int level = lineage->count - 1;

    /* It stays where it is, but leaves a speech or a stanza that has nothing else. */
    while (level - 1 > target->division && !splitting_has_before(lineage, level - 1) &&
           !splitting_has_after(lineage, level - 1))
        level--;
    lift(target, level, renamed(target, "stage", all_words(target)));
}

static const struct node *first_content(const struct node *division)
{
    const struct node *node = division->children;

    while (node && (node->tag == TAG_HEAD || node->tag == TAG_BREAK))
        node = node->next;
    return node;
}

/* A file that numbers its divisions, as <div1> and <div2>, may not have a plain one. */
static const char *inner_division(const struct target *target, const struct node *outer)
{
    const char *name = outer->element.name;

    if (node_is(outer, "div1 div2 div3 div4 div5 div6"))
        return arena_printf(&target->edit->arena, "%sdiv%c", target->prefix, name[3] + 1);
    return arena_printf(&target->edit->arena, "%sdiv%s", target->prefix,
                        node_child(outer, "div1") ? "1" : "");
}

/* Where there is no division to split, all that stands beside the paragraph becomes two. */
static void divide(const struct target *target, int level, const char *type, const char *head)
{
    struct edit *edit = target->edit;
    const struct node *first = first_content(target->lineage.nodes[level]);
    const struct node *own = target->lineage.nodes[level + 1];
    const struct node *last = own;
    const char *margin = markup_margin(edit, own->element.span);
    const char *name = inner_division(target, target->lineage.nodes[level]);
    const char *start = arena_printf(&edit->arena, "<%s type=\"%s\">", name, type);
    const char *end = arena_printf(&edit->arena, "</%s>", name);
    const bool has_before = first != own || splitting_has_before(&target->lineage, level + 1);

    while (last->next && (last->next->tag != TAG_DIVISION || text_equal(type, "act")))
        last = last->next;
    if (has_before) {
        const uint32_t at =
            first->element.span.start - (uint32_t)strlen(markup_margin(edit, first->element.span));
        markup_replace(edit, at, at, arena_printf(&edit->arena, "%s%s", margin, start));
    }
    lift(target, level + 1,
         arena_printf(&edit->arena, "%s%s%s%s%s", has_before ? end : "", has_before ? margin : "",
                      start, margin, head));
    markup_replace(edit, last->element.span.end, last->element.span.end,
                   arena_printf(&edit->arena, "%s%s", margin, end));
}

static bool is_act(const struct node *node)
{
    return node->tag == TAG_DIVISION && division_is_act(division_type(node));
}

static void make_heading(const struct target *target, bool of_act)
{
    const struct lineage *lineage = &target->lineage;
    const char *head = renamed(target, "head", all_words(target));
    int level = target->division;

    /* Nothing can be put round a <div1>, so it stands for the act. */
    while (of_act && lineage->nodes[level]->tag == TAG_DIVISION && !is_act(lineage->nodes[level]) &&
           !node_is(lineage->nodes[level], "div1"))
        level--;
    const struct node *division = lineage->nodes[level];
    if (division->tag != TAG_DIVISION || (is_act(division) && !of_act))
        divide(target, level, of_act ? "act" : "scene", head);
    else if (first_content(division) == lineage->nodes[level + 1] &&
             !splitting_has_before(lineage, level + 1))
        lift(target, level + 1, head);
    else
        splitting_apply(target->edit, lineage,
                        (struct split){.level = level, .markup = head, .is_within = true});
}

/* The scene that a false heading began runs on from the one before. */
static void end_division(const struct target *target)
{
    struct edit *edit = target->edit;
    const struct node *division = parent_of(target);
    const struct node *previous = NULL;

    if (target->node->next && target->node->next->tag == TAG_HEAD)
        error_set(edit->error, NULL, 0, "another heading follows this one; mark that first");
    if (division->tag != TAG_DIVISION || node_child(division, "head") != target->node ||
        element_id(&division->element))
        return;
    FOR_CHILDREN (sibling, target->lineage.nodes[target->lineage.count - 3])
        previous = sibling->next == division ? sibling : previous;
    if (!previous || !node_is(previous, division->element.name) || !previous->children ||
        !text_equal(division_type(previous), division_type(division)))
        return;
    FOR_CHILDREN (child, previous)
        if (child->tag == TAG_DIVISION || node_is(child, "trailer closer"))
            return;

    const struct span span = division->element.span;
    const uint32_t end = previous->element.span.end;
    const struct span end_tag = {.start = end - (uint32_t)strlen(splitting_end_tag(edit, previous)),
                                 .end = end};
    markup_remove(edit, end_tag);
    markup_remove(edit, (struct span){.start = span.start,
                                      .end = start_tag_at(markup_text(edit), span.start).end});
}

/* How much of a paragraph is the speaker's own name, as "ADA:" is. */
static size_t label_length(struct edit *edit, const char *content, const char *name)
{
    const size_t length = strcspn(content, ".:<&");

    if (length > LONGEST_LABEL || !content[length] || !strchr(".:", content[length]) ||
        !content[length + 1 + strspn(content + length + 1, XML_SPACE)])
        return 0;
    return text_equal(text_key(&edit->arena, arena_substring(&edit->arena, content, length)),
                      text_key(&edit->arena, name))
               ? length + 1
               : 0;
}

/* Whether no word of the speech is spoken before this paragraph, or none at all. */
static bool opens_speech(const struct target *target, struct moment at)
{
    const struct play *play = target->edit->play;

    if (target->speech == NONE || target->beat->kind != BEAT_SPEECH)
        return target->is_whole_speech;
    if (!splitting_has_before(&target->lineage, target->speech))
        return true;
    for (int i = play->speeches.items[target->beat->speech].first_beat; i < at.beat; i++)
        if (play->beats.items[i].kind == BEAT_SPEECH)
            return false;
    return !moment_line(play, at);
}

static const char *as_spoken(const struct target *target, const char *content)
{
    const bool is_verse = target->node->tag == TAG_VERSE || node_is(parent_of(target), "lg");

    return is_paragraph(parent_of(target)) ? content
                                           : renamed(target, is_verse ? "l" : "p", content);
}

/* The paragraph begins a speech of its own, which takes the rest of any that it was in. */
static void start_speech(const struct target *target, struct retagging retagging,
                         const char *pointer)
{
    struct edit *edit = target->edit;
    const char *content = splitting_content(edit, target->node);
    const size_t length = label_length(
        edit, content,
        retagging.who == NONE ? retagging.name : edit->play->cast.items[retagging.who].name);
    const char *label = length ? markup_element(edit, target->prefix, "speaker", NULL,
                                                arena_substring(&edit->arena, content, length))
                               : "";
    const char *start = arena_printf(&edit->arena, "<%ssp who=\"%s\">%s", target->prefix,
                                     markup_escaped(edit, pointer), label);

    content += length ? length + strspn(content + length, XML_SPACE) : 0;
    if (target->speech != NONE && splitting_has_before(&target->lineage, target->speech))
        splitting_apply(edit, &target->lineage,
                        (struct split){.level = target->speech,
                                       .markup = as_spoken(target, content),
                                       .start_tag = start});
    else
        lift(target, target->speech == NONE ? target->division + 1 : target->speech,
             arena_printf(&edit->arena, "%s%s</%ssp>", start,
                          renamed(target, target->node->tag == TAG_VERSE ? "l" : "p", content),
                          target->prefix));
}

static void make_speech(const struct target *target, struct moment at, struct retagging retagging)
{
    struct edit *edit = target->edit;
    const struct indexes speakers = play_speakers(edit->play, target->beat);
    const bool is_spoken = target->beat->kind == BEAT_SPEECH;
    const bool is_theirs = retagging.who != NONE && indexes_have(speakers, retagging.who) &&
                           (!is_spoken || speakers.count == 1);

    if (is_theirs && is_spoken) {
        error_set(edit->error, NULL, 0, "this is their speech already");
        return;
    }
    if (!is_theirs) {
        const char *pointer = retagging.who == NONE ? declare_new_character(edit, retagging.name)
                                                    : declare_character(edit, retagging.who);
        if (!opens_speech(target, at)) {
            start_speech(target, retagging, pointer);
            return;
        }
        markup_set_attribute(edit, target->lineage.nodes[target->speech]->element.span, "who",
                             pointer);
    }
    if (!is_spoken)
        replace(target, as_spoken(target, splitting_content(edit, target->node)));
}

/* A heading may have an epigraph after it, and "End of Act 1" may stand after the act's scenes. */
static bool may_be_content(const struct target *target)
{
    const struct span span = target->node->element.span;

    if (!node_is(target->node, "head trailer") ||
        !node_is(parent_of(target), CONTENT_DIVISIONS " body"))
        return true;
    return content_takes_direction(target->lineage.nodes[0],
                                   target->node->tag == TAG_HEAD ? span.end : span.start);
}

static bool may_retag(const struct target *target, enum retag kind)
{
    static const enum beat_kind kinds[] = {BEAT_DIRECTION, BEAT_HEADING, BEAT_HEADING, BEAT_TEXT,
                                           BEAT_SPEECH};
    static const char *const names[] = {"a direction", "a heading", "a heading", "mere text", ""};
    struct edit *edit = target->edit;

    if (node_attribute(target->node, "perf"))
        return error_set(edit->error, NULL, 0,
                         "this belongs to a performance, and not to the script");
    if (kinds[kind] == target->beat->kind && kind != RETAG_SPEECH)
        return error_set(edit->error, NULL, 0, "this paragraph is %s already", names[kind]);
    if (kinds[kind] != BEAT_HEADING && !may_be_content(target))
        return error_set(edit->error, NULL, 0, "TEI allows no such thing at this edge of a scene");
    return markup_may_change(edit, target->node->element.span);
}

void retagging_apply(struct edit *edit, struct moment at, struct retagging retagging)
{
    struct target target = {.edit = edit, .beat = &edit->play->beats.items[at.beat]};

    if (!markup_may_change(edit, target.beat->span))
        return;
    target.node =
        find_paragraph(&target, at) ? target.lineage.nodes[target.lineage.count - 1] : NULL;
    if (!target.node || node_child(target.node, "p l lg sp")) {
        if (!error_is_set(edit->error))
            error_set(edit->error, NULL, 0,
                      "this is no paragraph of its own, so it cannot be marked");
        return;
    }
    if (!may_retag(&target, retagging.kind))
        return;
    const struct indexes speakers = play_speakers(edit->play, target.beat);
    target.prefix = markup_prefix(edit, target.node->element.span);
    target.is_whole_speech = target.speech != NONE &&
                             !splitting_has_before(&target.lineage, target.speech) &&
                             !splitting_has_after(&target.lineage, target.speech);
    if (target.beat->kind == BEAT_HEADING)
        end_division(&target);
    if (target.is_whole_speech && speakers.count == 1 && retagging.kind != RETAG_SPEECH)
        renaming_forget(edit, speakers.items[0]);

    if (retagging.kind == RETAG_SPEECH)
        make_speech(&target, at, retagging);
    else if (retagging.kind == RETAG_DIRECTION)
        make_direction(&target);
    else if (retagging.kind == RETAG_TEXT)
        lift(&target, target.division + 1, renamed(&target, "p", all_words(&target)));
    else
        make_heading(&target, retagging.kind == RETAG_ACT);
}
