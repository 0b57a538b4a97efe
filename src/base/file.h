/* Reading files, and taking their names apart. */
#ifndef EXEUNT_BASE_FILE_H
#define EXEUNT_BASE_FILE_H

#include <stdbool.h>
#include <stddef.h>

#include "base/arena.h"
#include "base/buffer.h"
#include "base/error.h"
#include "base/text.h"

enum { FILE_LIMIT_MIB = 64 };

/* Reads a whole file, or standard input for "-", into an empty buffer. */
bool file_read(const char *path, struct buffer *bytes, struct error *error);
/* Reads no more than the first `length` bytes. */
bool file_read_start(const char *path, size_t length, struct buffer *bytes, struct error *error);
/* Whether the file can be read, and has exactly these bytes. */
bool file_has_bytes(const char *path, struct slice bytes);
bool file_is_directory(const char *path);
/* Whether it can be read again. "-" and a pipe cannot: opening them would wait for a writer. */
bool file_is_regular(const char *path);
/* Whether it is "-", a pipe or a device. */
bool file_is_stream(const char *path);
/* What follows the last slash. */
const char *file_base_name(const char *path);
/* What comes before the last slash, or ".". */
char *file_directory(struct arena *arena, const char *path);

#endif
