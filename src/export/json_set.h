/* The fields of the JSON that tell of the set, of bodies, and of how a speech is delivered. */
#ifndef EXEUNT_EXPORT_JSON_SET_H
#define EXEUNT_EXPORT_JSON_SET_H

#include <jansson.h>

#include "staging/staging.h"

/* Each adds its fields to an object. The stage is as the beat leaves it. */
void json_add_scene_set(json_t *object, const struct staging *staging, int scene);
void json_add_beat_set(json_t *object, const struct staging *staging, int beat,
                       const struct stage *stage);
void json_add_movement_set(json_t *object, const struct play *play,
                           const struct movement *movement);

#endif
