/*
 * Hands a source to libxml2, and maps its position back. libxml2 does not get quite the file:
 *  - the declaration is left out, as the text is UTF-8 by now whatever that says;
 *  - a fragment is wrapped in one element, as it may have several at the top;
 *  - in plain text, each byte beyond ASCII is masked. libxml2 is several times slower from the
 *    first such byte of a text on, and we take plain text from the source in any case.
 */
#ifndef EXEUNT_XML_FEED_H
#define EXEUNT_XML_FEED_H

#include <stddef.h>
#include <stdint.h>

#include "base/text.h"
#include "xml/prolog.h"

#define FEED_WRAPPER "end-of-file"

/* Zero all but the source and the prolog. */
struct feed {
    const struct source *source;
    struct prolog prolog;
    size_t fed;
    struct slice plain; /* the next text to mask */
};

/* An xmlInputReadCallback. */
int feed_read(void *data, char *out, int room);
/* The offset in the source of one in what was fed. */
uint32_t feed_offset(const struct feed *feed, size_t fed_offset);
/* Given the end of a tag: how long the text up to the next tag is, if it is plain; else 0. */
size_t feed_plain_length(const char *text);

#endif
