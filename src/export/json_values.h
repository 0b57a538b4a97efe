/* Values that every part of the JSON is made of. */
#ifndef EXEUNT_EXPORT_JSON_VALUES_H
#define EXEUNT_EXPORT_JSON_VALUES_H

#include <jansson.h>

#include "play/play.h"

/* Also for what is not the play's text, such as a file's name, and so may hold anything. */
json_t *string_or_null(const char *text);
json_t *id_of(const struct play *play, int character);

#endif
