#include "export/json_set.h"

#include "export/json_values.h"
#include "staging/scenery.h"

static void set_for(json_t *object, const struct play *play, int who, const char *value)
{
    json_t *id = id_of(play, who);

    json_object_set_new(object, json_string_value(id), string_or_null(value));
    json_decref(id);
}

static json_t *pieces_of(const struct set *set)
{
    json_t *pieces = json_array();

    for (int i = 0; i < set->count; i++) {
        const struct set_piece *piece = set->pieces[i];
        json_t *object =
            json_pack("{so so ss ss? ss}", "id", string_or_null(piece->id), "name",
                      string_or_null(piece->name), "kind", piece_kind_name(piece->kind), "area",
                      piece->area ? area_code(piece->area) : NULL, "basis",
                      basis_name(piece->is_encoded ? BASIS_ATTRIBUTE : BASIS_TEXT));
        if (piece->leads_to)
            json_object_set_new(object, "leads_to", string_or_null(piece->leads_to));
        json_array_append_new(pieces, object);
    }
    return pieces;
}

void json_add_scene_set(json_t *object, const struct staging *staging, int scene)
{
    const struct set *set = staging_scene_set(staging, scene);

    json_object_set_new(object, "locale", string_or_null(set->locale));
    json_object_set_new(object, "set", pieces_of(set));
}

static void add_address(json_t *object, const struct play *play, struct address address)
{
    if (address.to_whom.count) {
        json_t *ids = json_array();
        for (int i = 0; i < address.to_whom.count; i++)
            json_array_append_new(ids, id_of(play, address.to_whom.items[i]));
        json_object_set_new(object, "to", ids);
    }
    if (address.is_aside)
        json_object_set_new(object, "aside", json_true());
    if (address.is_off)
        json_object_set_new(object, "off", json_true());
}

/* In the course of a scene. */
static bool changes_set(const struct staging *staging, int beat)
{
    const struct beat *beats = staging->play->beats.items;

    return beat && beats[beat - 1].scene == beats[beat].scene &&
           staging_set(staging, beat) != staging_set(staging, beat - 1);
}

void json_add_beat_set(json_t *object, const struct staging *staging, int beat,
                       const struct stage *stage)
{
    json_t *at = json_object();
    json_t *poses = json_object();

    for (int i = 0; i < stage->count; i++) {
        const struct figure *figure = &stage->figures[i];
        const struct set_piece *piece = staging_piece_of(staging, beat, figure);
        if (piece)
            set_for(at, staging->play, figure->who, piece->id);
        if (figure->pose != POSE_STANDING)
            set_for(poses, staging->play, figure->who, pose_name(figure->pose));
    }
    json_object_set_new(object, "at", at);
    json_object_set_new(object, "poses", poses);
    if (changes_set(staging, beat))
        json_object_set_new(object, "set", pieces_of(staging_set(staging, beat)));
    add_address(object, staging->play, staging_address(staging, beat));
}

void json_add_movement_set(json_t *object, const struct play *play, const struct movement *movement)
{
    const struct facing facing = movement->facing;

    if (movement->door)
        json_object_set_new(object, "by", string_or_null(movement->door->id));
    if (movement->piece)
        json_object_set_new(object, "at", string_or_null(movement->piece->id));
    if (movement->has_pose)
        json_object_set_new(object, "pose", json_string(pose_name(movement->pose)));
    if (facing.is_given)
        json_object_set_new(object, "faces",
                            string_or_null(facing.who == NONE ? place_code(facing.place)
                                                              : play->cast.items[facing.who].id));
}
