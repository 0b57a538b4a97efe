/* Finds out how a file is encoded, and decodes it. */
#ifndef EXEUNT_XML_ENCODING_H
#define EXEUNT_XML_ENCODING_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/error.h"
#include "play/source.h"

/*
 * Fills in a source that has its `path`, its `bytes` and perhaps its `encoding`. When the file's
 * declaration could not be followed, `warning` is set to a message in the arena.
 */
bool encoding_decode(struct arena *arena, struct source *source, const char **warning,
                     struct error *error);
/* Whether the file is read as UTF-8 only by our leniency: other tools follow its declaration. */
bool encoding_is_misdeclared(struct arena *arena, const struct source *source);

#endif
