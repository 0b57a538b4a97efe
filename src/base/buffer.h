/*
 * A string of bytes that grows on the heap, always ended by a NUL.
 * A zeroed buffer is empty and ready; its holder calls buffer_free.
 */
#ifndef EXEUNT_BASE_BUFFER_H
#define EXEUNT_BASE_BUFFER_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "base/arena.h"
#include "base/memory.h"

struct buffer {
    char *data; /* NULL until something is added: read it with buffer_string */
    size_t length;
    size_t capacity;
};

/* Makes room for `more` bytes and returns where they go; buffer_set_length then counts them. */
char *buffer_reserve(struct buffer *buffer, size_t more);
void buffer_set_length(struct buffer *buffer, size_t length);
void buffer_add(struct buffer *buffer, const char *bytes, size_t length);
void buffer_add_string(struct buffer *buffer, const char *string);
/* Adds one code point as UTF-8. */
void buffer_add_char(struct buffer *buffer, uint32_t code_point);
void buffer_printf(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(struct buffer *buffer, const char *format, va_list values) PRINTF_LIKE(2, 0);
/* Adds the separator unless the buffer is empty. */
void buffer_separate(struct buffer *buffer, const char *separator);
/* Turns each newline into a space. */
void buffer_join_lines(struct buffer *buffer);
const char *buffer_string(const struct buffer *buffer);
/* Copies the string into an arena, and frees the buffer. */
char *buffer_into_arena(struct buffer *buffer, struct arena *arena);
void buffer_clear(struct buffer *buffer);
void buffer_free(struct buffer *buffer);

#endif
