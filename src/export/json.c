#include "export/json.h"

#include <jansson.h>

#include "base/text.h"
#include "export/json_set.h"
#include "export/json_values.h"
#include "play/reference.h"
#include "play/tech.h"
#include "staging/cue.h"

enum { FORMAT = 1 };

static json_t *characters_of(const struct play *play)
{
    json_t *characters = json_array();

    for (int i = 0; i < play->cast.count; i++)
        json_array_append_new(characters, json_pack("{so so}", "id", id_of(play, i), "name",
                                                    string_or_null(play->cast.items[i].name)));
    return characters;
}

static json_t *performance_of(const struct play *play, const struct performance *performance)
{
    json_t *cast = json_array();

    for (int i = 0; i < performance->cast.count; i++) {
        const struct casting *casting = &performance->cast.items[i];
        json_array_append_new(
            cast,
            json_pack("{so ss ss}", "who",
                      casting->character == NONE ? json_null() : id_of(play, casting->character),
                      "role", casting->role, "actor", casting->actor));
    }
    return json_pack("{so so so so so}", "id", string_or_null(performance->id), "label",
                     string_or_null(performance->label), "date", string_or_null(performance->date),
                     "place", string_or_null(performance->venue), "cast", cast);
}

static json_t *scene_of(const struct staging *staging, int index)
{
    const struct scene *scene = &staging->play->scenes.items[index];
    json_t *object = json_pack("{so so}", "ref", string_or_null(scene->ref), "title",
                               string_or_null(scene->title));

    json_add_scene_set(object, staging, index);
    return object;
}

static json_t *front_of(const struct staging *staging, const struct line_up *line_up)
{
    const struct play *play = staging->play;
    const int chosen = staging->options.performance;
    json_t *performances = json_array();
    json_t *scenes = json_array();

    for (int i = 0; i < play->performances.count; i++)
        json_array_append_new(performances, performance_of(play, &play->performances.items[i]));
    for (int i = 0; i < play->scenes.count; i++)
        json_array_append_new(scenes, scene_of(staging, i));
    return json_pack(
        "{si so so so so so so so}", "format", FORMAT, "title", string_or_null(play->title),
        "performance",
        string_or_null(chosen == AS_WRITTEN ? NULL : play->performances.items[chosen].id),
        "character", line_up->roles.count == 1 ? id_of(play, line_up->roles.items[0]) : json_null(),
        "actor", string_or_null(line_up->is_actor ? line_up->name : NULL), "characters",
        characters_of(play), "performances", performances, "scenes", scenes);
}

static json_t *who_of(const struct play *play, const struct beat *beat)
{
    struct indexes who = play_speakers(play, beat);
    json_t *ids = json_array();

    if (beat->kind == BEAT_DIRECTION)
        who = play->directions.items[beat->first_direction].who;
    else if (beat->kind == BEAT_MOVE)
        who = play->moves.items[beat->first_move].who;
    for (int i = 0; i < who.count; i++)
        json_array_append_new(ids, id_of(play, who.items[i]));
    return ids;
}

static json_t *types_of(const struct staging *staging, int beat)
{
    struct buffer list = {0};
    json_t *types = json_array();
    struct slice type;

    staging_add_types(staging, beat, &list);
    for (const char *cursor = buffer_string(&list); text_next_token(&cursor, " ", &type);)
        json_array_append_new(types, json_stringn(type.start, type.length));
    buffer_free(&list);
    return types;
}

static json_t *move_of(const struct play *play, const struct movement *movement)
{
    json_t *route = json_array();

    for (int i = 0; i < movement->route.count; i++)
        json_array_append_new(route, string_or_null(place_code(movement->route.places[i])));
    json_t *move = json_pack("{so ss so ss}", "who", id_of(play, movement->who), "type",
                             move_type_name(movement->type), "route", route, "basis",
                             basis_name(movement->basis));
    if (movement->route.count && movement->route_basis != movement->basis)
        json_object_set_new(move, "route_basis", json_string(basis_name(movement->route_basis)));
    if (movement->words_end > movement->words_start)
        json_object_set_new(
            move, "words",
            json_stringn(play->beats.items[movement->beat].text + movement->words_start,
                         (size_t)(movement->words_end - movement->words_start)));
    json_add_movement_set(move, play, movement);
    return move;
}

static json_t *doubtful_of(const struct staging *staging, int beat)
{
    const struct indexes doubts = staging->beats[beat].doubts;
    json_t *ids = json_array();

    for (int i = 0; i < doubts.count; i++)
        json_array_append_new(ids,
                              id_of(staging->play, staging->doubts.items[doubts.items[i]].who));
    return ids;
}

static void add_reference(json_t *object, const struct play *play, int beat)
{
    const struct moment start = {beat, 0};
    struct arena arena = {0};

    json_object_set_new(object, "ref", string_or_null(reference_text(&arena, play, start)));
    json_object_set_new(object, "page", string_or_null(reference_page(play, start)));
    arena_free(&arena);
}

static void add_tech(json_t *object, const struct staging *staging, int beat)
{
    const struct play *play = staging->play;
    struct buffer label = {0};

    json_object_set_new(object, "cut", json_boolean(staging->beats[beat].is_cut));
    if (!beat_is_cue(play, beat))
        return;
    cue_label_describe(&label, cue_label_at(play, beat));
    json_object_set_new(object, "cue", string_or_null(label.data));
    buffer_free(&label);
}

static json_t *beat_of(const struct staging *staging, int index, const struct stage *stage,
                       const struct line_up *line_up)
{
    const struct play *play = staging->play;
    const struct beat *beat = &play->beats.items[index];
    json_t *moves = json_array();
    json_t *on_stage = json_object();

    FOR_MOVEMENTS (each, staging, index, index)
        if (line_up_takes_in(line_up, each->who))
            json_array_append_new(moves, move_of(play, each));
    for (int i = 0; i < stage->count; i++) {
        json_t *id = id_of(play, stage->figures[i].who);
        json_object_set_new(on_stage, json_string_value(id),
                            string_or_null(place_code(stage->figures[i].place)));
        json_decref(id);
    }
    json_t *object = json_pack(
        "{ss so si si so so so so so so}", "kind", beat_kind_name(beat->kind), "id",
        string_or_null(beat->id), "scene", beat->scene, "line", beat->span.line, "text",
        string_or_null(beat->text), "who", who_of(play, beat), "types", types_of(staging, index),
        "moves", moves, "on_stage", on_stage, "doubtful", doubtful_of(staging, index));
    json_add_beat_set(object, staging, index, stage);
    add_reference(object, play, index);
    add_tech(object, staging, index);
    return object;
}

static void dump(FILE *out, json_t *value, size_t flags)
{
    json_dumpf(value, out, flags);
    json_decref(value);
}

/* A beat at a time, and a beat to a line: the whole would be many times the play's size. */
bool json_export(FILE *out, const struct handout *handout, struct error *error)
{
    const struct staging *staging = handout->staging;
    struct stage stage = stage_new(staging->play);
    const char *separator = "\n";

    (void)error;
    fputc('{', out);
    dump(out, front_of(staging, &handout->line_up), JSON_EMBED);
    fputs(", \"beats\": [", out);
    for (int i = 0; i < staging->play->beats.count && !ferror(out); i++) {
        staging_step(staging, i, &stage);
        if (!handout->is_wanted[i])
            continue;
        fputs(separator, out);
        dump(out, beat_of(staging, i, &stage, &handout->line_up), 0);
        separator = ",\n";
    }
    fputs("\n]}\n", out);
    stage_free(&stage);
    return true;
}
