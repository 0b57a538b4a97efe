#include "tei/directions.h"

#include <string.h>

#include "play/tech.h"

struct reader {
    struct loader *loader;
    struct prose *prose;
    int speech;
    int direction; /* the innermost open one */
    struct nodes *speeches;
};

static enum move_type type_named(const char *type)
{
    if (text_has_word("entrance enter", type))
        return MOVE_ENTRANCE;
    if (text_has_word("exit", type))
        return MOVE_EXIT;
    return text_has_word("onStage", type) ? MOVE_ON_STAGE : MOVE_OTHER;
}

/* A direction that is both an entrance and an exit says nothing about one move in it. */
static enum move_type inherited_type(const struct play *play, int direction)
{
    for (; direction != NONE; direction = play->directions.items[direction].parent) {
        const char *types = play->directions.items[direction].types;
        const bool enters = text_has_word(types, "entrance");
        if (enters != text_has_word(types, "exit"))
            return enters ? MOVE_ENTRANCE : MOVE_EXIT;
    }
    return MOVE_ON_STAGE;
}

static struct indexes inherited_who(const struct reader *reader)
{
    const struct play *play = reader->loader->play;

    for (int i = reader->direction; i != NONE; i = play->directions.items[i].parent)
        if (play->directions.items[i].who.count)
            return play->directions.items[i].who;
    return play_speakers_of(play, reader->speech);
}

/* What has no @perf of its own takes that of the direction around it. Returns whether either has.
 */
static bool read_perf(const struct reader *reader, const struct node *node, struct indexes *in)
{
    const char *perf = node_attribute(node, "perf");

    if ((perf && *perf) || reader->direction == NONE) {
        *in = performances_resolve(reader->loader, perf);
        return perf && *perf;
    }
    const struct direction *outer = &reader->loader->play->directions.items[reader->direction];
    *in = outer->performances;
    return outer->has_perf;
}

static void add_move(struct reader *reader, const struct node *node)
{
    struct loader *loader = reader->loader;
    struct play *play = loader->play;
    const char *type = node_attribute(node, "type");
    struct move move = {
        .type = type && *type ? type_named(type) : inherited_type(play, reader->direction),
        .route = route_parse(&play->arena, &play->landmarks, node_attribute(node, "where")),
        .has_content = node->children || (node->text && !text_equal(node->text, " ")),
        .beat = play->beats.count,
        .direction = reader->direction,
        .element = loader_keep(loader, node),
    };

    move.has_perf = read_perf(reader, node, &move.performances);
    move.who = speakers_resolve(loader, node, "who");
    move.to_whom = speakers_resolve(loader, node, "toWhom");
    if (!move.who.count)
        move.who = inherited_who(reader);
    for (int i = 0; i < move.performances.count; i++)
        play->performances.items[move.performances.items[i]].move_count++;
    ARRAY_ADD(&play->arena, &play->moves, move);
    prose_add_children(reader->prose, node);
}

static const char *types_of(struct arena *arena, const struct node *node)
{
    const char *value = node_attribute(node, "type");
    struct buffer types = {0};
    struct slice type;

    if (!text_equal(node->element.name, "stage"))
        buffer_add_string(&types, node->element.name);
    while (text_next_token(&value, " /", &type)) {
        buffer_separate(&types, " ");
        buffer_add(&types, type.start, type.length);
    }
    const char *result = types.length ? arena_string(arena, types.data) : "";
    buffer_free(&types);
    return result;
}

static void add_direction(struct reader *reader, const struct node *node)
{
    struct loader *loader = reader->loader;
    struct play *play = loader->play;
    const int index = play->directions.count;
    struct direction direction = {
        .types = types_of(&play->arena, node),
        .parent = reader->direction,
        .text_start = prose_offset(reader->prose),
        .element = loader_keep(loader, node),
    };

    direction.has_perf = read_perf(reader, node, &direction.performances);
    for (int i = 0; i < direction.performances.count; i++) {
        struct performance *in = &play->performances.items[direction.performances.items[i]];
        in->direction_count++;
        in->is_rehearsed |= text_equal(direction.types, "tech " TYPE_CUT) ||
                            (direction_is_cue(&direction) && node_attribute(node, "n"));
    }
    direction.who = speakers_resolve(loader, node, "who");
    direction.to_whom = speakers_resolve(loader, node, "toWhom");
    ARRAY_ADD(&play->arena, &play->directions, direction);
    reader->direction = index;
    prose_add_children(reader->prose, node);
    reader->direction = direction.parent;

    struct direction *added = &play->directions.items[index];
    added->text_end = (int)reader->prose->text.length;
    added->text_start = min_int(added->text_start, added->text_end);
}

static bool add_quote(struct reader *reader, const struct node *node)
{
    const int start = prose_offset(reader->prose);

    if (reader->direction == NONE || !text_equal(node->element.name, "said"))
        return false;
    prose_add_children(reader->prose, node);

    struct direction *direction = &reader->loader->play->directions.items[reader->direction];
    direction->quote_start = direction->quote_end ? direction->quote_start : start;
    direction->quote_end = (int)reader->prose->text.length;
    return true;
}

static bool intercept(void *data, const struct node *node)
{
    struct reader *reader = data;

    switch (node->tag) {
    case TAG_MOVE:
        add_move(reader, node);
        return true;
    case TAG_DIRECTION:
        add_direction(reader, node);
        return true;
    case TAG_SPEECH:
        ARRAY_ADD(&reader->loader->scratch, reader->speeches, node);
        return true;
    case TAG_CAST_ITEM:
        prose_add_space(reader->prose);
        prose_add_children(reader->prose, node);
        prose_end_item(reader->prose);
        return true;
    default:
        return node->tag == TAG_ACTOR || add_quote(reader, node);
    }
}

struct beat directions_read(struct loader *loader, struct prose *prose, const struct node *node,
                            int speech, struct nodes *speeches)
{
    struct play *play = loader->play;
    struct reader reader = {loader, prose, speech, NONE, speeches};
    const struct prose outer = *prose;
    struct beat beat = {
        .kind = node->tag == TAG_MOVE ? BEAT_MOVE : BEAT_DIRECTION,
        .span = node->element.span,
        .speech = speech,
        .first_direction = play->directions.count,
        .first_move = play->moves.count,
    };

    prose->intercept = intercept;
    prose->data = &reader;
    if (node->tag == TAG_MOVE)
        add_move(&reader, node);
    else
        add_direction(&reader, node);
    prose->intercept = outer.intercept;
    prose->data = outer.data;

    const int length = (int)prose->text.length;
    beat.text = prose_take(prose, &play->arena);
    beat.direction_count = play->directions.count - beat.first_direction;
    beat.move_count = play->moves.count - beat.first_move;
    beat.id =
        element_id(beat.kind == BEAT_MOVE ? &play->moves.items[beat.first_move].element
                                          : &play->directions.items[beat.first_direction].element);
    /* A divided word can take back a hyphen that a nested direction ended with. */
    for (int i = beat.first_direction; i < play->directions.count; i++) {
        struct direction *direction = &play->directions.items[i];
        direction->text_end = min_int(direction->text_end, length);
        direction->text_start = min_int(direction->text_start, length);
        direction->quote_end = min_int(direction->quote_end, length);
    }
    return beat;
}
