/* Turns changes to a source's text into changes to its bytes, in the file's own encoding. */
#ifndef EXEUNT_EDITING_SPLICE_H
#define EXEUNT_EDITING_SPLICE_H

#include "base/error.h"
#include "base/patch.h"
#include "play/source.h"

struct splice {
    uint32_t start; /* in the source's `text` */
    uint32_t end;
    const char *text; /* UTF-8 markup; what the encoding lacks becomes a character reference */
};

/*
 * The splices must be in order. The patch lives in the arena. It is refused unless the patched
 * bytes decode to exactly the text that was meant.
 */
bool splices_encode(struct arena *arena, const struct source *source, const struct splice *splices,
                    int count, struct patch *patch, struct error *error);

#endif
