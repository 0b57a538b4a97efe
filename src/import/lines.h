/* Steps through a text line by line, for the readers of text files. */
#ifndef EXEUNT_IMPORT_LINES_H
#define EXEUNT_IMPORT_LINES_H

#include "base/text.h"

/* Reads a line without its newline, and steps past it; false at the end. */
bool line_next(const char **cursor, struct slice *line);
struct slice line_trimmed(struct slice line);
bool line_is_blank(struct slice line);
bool line_starts_with(struct slice line, const char *prefix);
bool line_ends_with(struct slice line, char last);
/* What is left without the first `count` bytes, trimmed. */
struct slice line_after(struct slice line, size_t count);
/* How many of this character it starts with. */
size_t line_run(struct slice line, char c);
/* Whether it is "Key: value" for one of these keys, in any case. */
bool line_has_key(struct slice line, const char *keys, struct slice *value);

#endif
