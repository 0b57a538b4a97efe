/* Turns the bytes of a TEI file into a play. The caller frees it with play_free. */
#ifndef EXEUNT_TEI_TEI_H
#define EXEUNT_TEI_TEI_H

#include "base/buffer.h"
#include "base/error.h"
#include "play/play.h"

/* Far above real use; xml/parse.h has the other limits. */
enum { TEI_CAST_LIMIT = 50000 };

/*
 * Takes the bytes, leaving the buffer empty. `path` is for messages and XInclude.
 * `number` picks a play of a <teiCorpus>, from 1; 0 will do when there is only one.
 */
struct play *tei_load(const char *path, struct buffer *bytes, int number, struct error *error);

#endif
