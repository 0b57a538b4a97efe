/* What the tests of the readers share: a manuscript written out so that a test can quote it. */
#ifndef EXEUNT_TESTS_MANUSCRIPTS_H
#define EXEUNT_TESTS_MANUSCRIPTS_H

#include "support.h"

#include "base/text.h"
#include "import/paragraphs.h"

/*
 * A paragraph is a line, with " / " between its own lines. Before it stand its kind, its
 * "h1", "centre" or "right", and its "r1c2" in a table, each with a colon. Before a line stand its
 * page, as "[3]", and its indent, as ">5 ". Emphasis is /italic/, *bold*, _underlined_, =capitals=
 * and ^raised^.
 */
const char *transcript_of(const struct manuscript *manuscript);

/* These read the bytes as a file of that name. A refusal comes back as "refused: why". */
const char *read_bytes_as(const char *name, struct slice bytes);
const char *read_as(const char *name, const char *text);
/* Without its paragraphs. */
const struct manuscript *last_manuscript(void);

/* A ZIP archive of name, content, name, content and so on, to a NULL. */
struct slice zip_of(const char *const *parts);
#define ZIP(...) zip_of((const char *const[]){__VA_ARGS__, NULL})

#endif
