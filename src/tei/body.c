/* Cuts the text of a play into beats, and notes the divisions that they fall in. */
#include <string.h>

#include "tei/directions.h"
#include "tei/divisions.h"
#include "tei/loader.h"
#include "tei/prose.h"
#include "tei/tei.h"

struct body {
    struct loader *loader;
    struct play *play;
    struct prose prose; /* the words of the beat to come */
    enum beat_kind kind;
    const char *id;
    struct span span; /* where it starts */
    int first_line;
    bool in_verse;
    int speech;
    int division;
    const struct node *sole_part; /* see division_sole_part */
    int inset; /* depth in speeches and floating texts, whose divisions are not the play's */
};

static void add_beat(struct body *body, struct beat beat)
{
    beat.scene = body->division;
    ARRAY_ADD(&body->play->arena, &body->play->beats, beat);
}

/* Makes a beat of the words so far. With `always`, even of none. */
static void cut(struct body *body, struct span at, bool always)
{
    struct play *play = body->play;
    const int length = (int)body->prose.text.length;

    while (play->lines.count > body->first_line &&
           play->lines.items[play->lines.count - 1].text_start >= length)
        play->lines.count--;
    if (length || always) {
        struct span span = body->span;
        span.end = at.source == span.source && at.start > span.start ? at.start : span.end;
        if (body->kind == BEAT_SPEECH)
            play->speeches.items[body->speech].has_words |= length > 0;
        add_beat(body, (struct beat){.kind = body->kind,
                                     .id = body->id,
                                     .text = prose_take(&body->prose, &play->arena),
                                     .span = span,
                                     .speech = body->speech,
                                     .first_line = body->first_line,
                                     .line_count = play->lines.count - body->first_line});
    }
    body->first_line = play->lines.count;
}

/* The point just after an element. */
static struct span end_of(const struct body *body, const struct node *node)
{
    struct span span = node->element.span;

    span.line += source_count_lines(&body->play->sources.items[span.source], span.start, span.end);
    span.start = span.end;
    return span;
}

static void start_line(struct body *body, struct span at)
{
    struct play *play = body->play;
    const bool is_first = !body->prose.text.length;
    const bool opens_speech =
        body->speech != NONE && play->speeches.items[body->speech].first_beat == play->beats.count;

    if (is_first && !opens_speech && body->kind != BEAT_HEADING)
        body->span = at;
    const struct line line = {prose_offset(&body->prose), at.start, body->in_verse, false};
    if (play->lines.count > body->first_line &&
        play->lines.items[play->lines.count - 1].text_start >= (int)body->prose.text.length)
        play->lines.count--;
    ARRAY_ADD(&play->arena, &play->lines, line);
}

/* Goes on with the words that follow an element that had beats of its own. */
static void resume_after(struct body *body, const struct node *node)
{
    body->span = end_of(body, node);
    start_line(body, body->span);
    body->play->lines.items[body->play->lines.count - 1].resumes = true;
}

static void read_line(struct body *body, const struct node *node)
{
    const bool was_verse = body->in_verse;

    if (node->tag == TAG_VERSE && was_verse)
        prose_end_line(&body->prose);
    prose_add_space(&body->prose);
    body->in_verse = node->tag == TAG_VERSE;
    start_line(body, node->element.span);
    prose_add_children(&body->prose, node);
    if (body->in_verse)
        prose_end_line(&body->prose);
    prose_add_space(&body->prose);
    body->in_verse = was_verse;
    if (body->span.source == node->element.span.source)
        body->span.end = node->element.span.end;
    if (body->kind == BEAT_TEXT && node->tag != TAG_VERSE && !was_verse)
        cut(body, end_of(body, node), false);
}

static void read_speech(struct body *body, const struct node *node);

static void read_direction(struct body *body, const struct node *node)
{
    struct nodes speeches = {0};

    cut(body, node->element.span, false);
    add_beat(body, directions_read(body->loader, &body->prose, node, body->speech, &speeches));
    for (int i = 0; i < speeches.count; i++)
        read_speech(body, speeches.items[i]);
    resume_after(body, node);
}

/* A <speaker> is no part of the speech, but the directions in it are. */
static void read_directions_in(struct body *body, const struct node *node)
{
    FOR_CHILDREN (child, node)
        if (child->tag == TAG_DIRECTION || child->tag == TAG_MOVE)
            read_direction(body, child);
        else if (child->tag != TAG_UNSPOKEN)
            read_directions_in(body, child);
}

/* Reads an element as beats of another kind, then returns to the kind around it. */
static void read_as(struct body *body, const struct node *node, enum beat_kind kind, const char *id,
                    int speech)
{
    const struct body outer = *body;
    const int first_beat = body->play->beats.count;

    body->kind = kind;
    body->id = id;
    body->speech = speech;
    body->in_verse = false;
    body->span = node->element.span;
    body->inset++;
    start_line(body, body->span);
    prose_add_children(&body->prose, node);
    const struct span end = {.start = node->element.span.end, .source = node->element.span.source};
    cut(body, end, kind == BEAT_SPEECH && body->play->beats.count == first_beat);
    body->inset--;
    body->kind = outer.kind;
    body->id = outer.id;
    body->speech = outer.speech;
    body->in_verse = outer.in_verse;
    if (outer.speech != NONE || !text_equal(node->tail, " "))
        resume_after(body, node);
}

static const char *label_of(struct body *body, const struct node *sp)
{
    const char *label = "";

    FOR_CHILDREN (child, sp) {
        if (child->tag != TAG_SPEAKER)
            continue;
        const char *words = prose_of(&body->play->arena, child, DIRECTION_NAMES);
        label = *label ? arena_printf(&body->play->arena, "%s %s", label, words) : words;
    }
    return label;
}

static void read_speech(struct body *body, const struct node *node)
{
    struct play *play = body->play;

    cut(body, node->element.span, false);
    struct speech speech = {.label = label_of(body, node),
                            .first_beat = play->beats.count,
                            .element = loader_keep(body->loader, node)};
    speech.who = speakers_of(body->loader, node, speech.label);
    ARRAY_ADD(&play->arena, &play->speeches, speech);
    read_as(body, node, BEAT_SPEECH, element_id(&speech.element), play->speeches.count - 1);
}

static void read_heading(struct body *body, const struct node *node)
{
    struct play *play = body->play;

    cut(body, node->element.span, false);
    read_as(body, node, BEAT_HEADING, arena_string(&play->arena, element_id(&node->element)), NONE);

    struct division *division =
        body->division == NONE ? NULL : &body->loader->divisions.items[body->division];
    const struct beat *last = play->beats.count ? &play->beats.items[play->beats.count - 1] : NULL;
    if (!division || !last || last->scene != body->division || body->inset ||
        division->speeches_before < play->speeches.count)
        return;
    /* The first act often repeats the play's title above its own. */
    if (!division->heading || header_is_title(body->loader, division->heading))
        division->heading = prose_of(&play->arena, node, "stage");
}

static void open_division(struct body *body, const struct node *node, const char *type)
{
    struct loader *loader = body->loader;
    int parent = body->division;

    /* An act inside an act is a misplaced end tag. */
    if (parent != NONE && text_has_word("act", type) &&
        text_has_word("act", loader->divisions.items[parent].type))
        parent = loader->divisions.items[parent].parent;
    cut(body, node->element.span, false);
    ARRAY_ADD(&loader->scratch, &loader->divisions,
              (struct division){type, node_attribute(node, "n"), NULL, parent,
                                body->play->speeches.count, node->tag == TAG_MILESTONE});
    body->division = loader->divisions.count - 1;
    body->span = node->element.span;
}

static const char *current_type(const struct body *body)
{
    return body->division == NONE ? NULL : body->loader->divisions.items[body->division].type;
}

static void read_division(struct body *body, const struct node *node)
{
    const int outer = body->division;
    const int first_beat = body->play->beats.count;
    const struct node *const sole_part = body->sole_part;

    if (division_is_cast_page(node)) {
        FOR_CHILDREN (child, node)
            if (child->tag == TAG_DIRECTION || child->tag == TAG_MOVE)
                read_direction(body, child);
        return;
    }
    const bool is_unit = !body->inset && division_is_played(node) &&
                         !division_is_part_of(node, current_type(body), node == sole_part);
    if (is_unit)
        open_division(body, node, division_type(node));
    body->sole_part = is_unit || node == sole_part ? division_sole_part(node) : NULL;
    prose_add_children(&body->prose, node);
    body->sole_part = sole_part;
    if (is_unit) {
        cut(body, end_of(body, node), body->play->beats.count == first_beat);
        body->division = outer;
    }
}

/* A cast list at the head of a scene says who is in it, and a <set> where it plays. */
static bool read_opening(struct body *body, const struct node *node)
{
    const bool is_direction = body->division != NONE && body->speech == NONE &&
                              (node->tag == TAG_SET || division_is_scene(current_type(body)));

    if (is_direction)
        read_direction(body, node);
    return is_direction || node->tag == TAG_CAST_LIST;
}

/* The heading of a song is not that of the scene. */
static void read_inset(struct body *body, const struct node *node)
{
    body->inset++;
    prose_add_children(&body->prose, node);
    body->inset--;
}

/* Where acts and scenes are only milestones, each runs to the next of its rank or above. */
static void read_milestone(struct body *body, const struct node *node)
{
    const char *unit = node_attribute(node, "unit");
    const struct division *divisions = body->loader->divisions.items;

    if (!text_has_word("act scene", unit))
        unit = node_attribute(node, "type");
    if (!text_has_word("act scene", unit))
        return;
    cut(body, node->element.span, false);
    while (body->division != NONE && divisions[body->division].is_milestone &&
           (text_has_word("act", unit) || text_has_word("scene", divisions[body->division].type)))
        body->division = divisions[body->division].parent;
    if (body->division == NONE || !text_has_word(unit, divisions[body->division].type))
        open_division(body, node, unit);
    resume_after(body, node);
}

/* Of the front and back matter, only what is performed. */
static void read_matter(struct body *body, const struct node *node)
{
    FOR_CHILDREN (child, node) {
        const bool is_played = division_is_played_in_matter(child);
        if (child->tag == TAG_DIVISION && is_played)
            read_division(body, child);
        else if (child->tag == TAG_SPEECH)
            read_speech(body, child);
        else if (child->tag == TAG_DIVISION || is_played || node_is(child, "include"))
            read_matter(body, child);
    }
}

static bool intercept(void *data, const struct node *node)
{
    struct body *body = data;

    /* The play will be refused, so the rest can be passed over. */
    if (body->play->cast.count > TEI_CAST_LIMIT)
        return true;
    switch (node->tag) {
    case TAG_SPEECH:
        read_speech(body, node);
        return true;
    case TAG_SPEAKER:
        read_directions_in(body, node);
        return body->speech != NONE;
    case TAG_DIRECTION:
    case TAG_MOVE:
        read_direction(body, node);
        return true;
    case TAG_HEAD:
        if (body->speech == NONE)
            read_heading(body, node);
        else
            read_line(body, node);
        return true;
    case TAG_VERSE:
    case TAG_BLOCK:
        read_line(body, node);
        return true;
    case TAG_TEXT:
    case TAG_DIVISION:
        read_division(body, node);
        return true;
    case TAG_MILESTONE:
        read_milestone(body, node);
        return true;
    case TAG_INSET:
        read_inset(body, node);
        return true;
    case TAG_SET:
    case TAG_CAST_LIST:
        return read_opening(body, node);
    case TAG_MATTER:
        read_matter(body, node);
        return true;
    case TAG_FIGURE:
        return !division_has_action(node);
    case TAG_HEADER:
    case TAG_PERSON_LIST:
    case TAG_PERSON:
    case TAG_CAST_ITEM:
    case TAG_PERFORMANCE:
    case TAG_PLACE:
    case TAG_TAG_USAGE:
        return true;
    default:
        return false;
    }
}

void body_read(struct loader *loader, const struct node *tei)
{
    struct body body = {.loader = loader,
                        .play = loader->play,
                        .kind = BEAT_TEXT,
                        .span = tei->element.span,
                        .speech = NONE,
                        .division = NONE};

    body.prose = (struct prose){
        .intercept = intercept, .data = &body, .watch = signs_watch, .watcher = loader};
    prose_add_children(&body.prose, tei);
    cut(&body, (struct span){.start = tei->element.span.end, .source = tei->element.span.source},
        false);
    buffer_free(&body.prose.text);
}
