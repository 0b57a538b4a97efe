#include "base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

char *buffer_reserve(struct buffer *buffer, size_t more)
{
    const size_t needed = buffer->length + more + 1;

    if (!buffer->data || needed > buffer->capacity) {
        const size_t doubled = buffer->capacity * 2 + 64;
        buffer->capacity = needed > doubled ? needed : doubled;
        buffer->data = memory_resize(buffer->data, buffer->capacity);
        buffer->data[buffer->length] = '\0';
    }
    return buffer->data + buffer->length;
}

void buffer_set_length(struct buffer *buffer, size_t length)
{
    buffer->length = length;
    if (buffer->data)
        buffer->data[length] = '\0';
}

void buffer_add(struct buffer *buffer, const char *bytes, size_t length)
{
    if (!length)
        return;
    memcpy(buffer_reserve(buffer, length), bytes, length);
    buffer_set_length(buffer, buffer->length + length);
}

void buffer_add_string(struct buffer *buffer, const char *string)
{
    buffer_add(buffer, string, strlen(string));
}

void buffer_add_char(struct buffer *buffer, uint32_t code_point)
{
    enum { LONGEST = 4 };
    const int length = u8_uctomb((uint8_t *)buffer_reserve(buffer, LONGEST), code_point, LONGEST);

    buffer_set_length(buffer, buffer->length + (size_t)max_int(length, 0));
}

void buffer_vprintf(struct buffer *buffer, const char *format, va_list values)
{
    va_list again;

    va_copy(again, values);
    const size_t length = (size_t)max_int(0, vsnprintf(NULL, 0, format, again));
    va_end(again);
    vsnprintf(buffer_reserve(buffer, length), length + 1, format, values);
    buffer_set_length(buffer, buffer->length + length);
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    buffer_vprintf(buffer, format, values);
    va_end(values);
}

void buffer_separate(struct buffer *buffer, const char *separator)
{
    if (buffer->length)
        buffer_add_string(buffer, separator);
}

void buffer_join_lines(struct buffer *buffer)
{
    for (size_t i = 0; i < buffer->length; i++)
        if (buffer->data[i] == '\n')
            buffer->data[i] = ' ';
}

const char *buffer_string(const struct buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

char *buffer_into_arena(struct buffer *buffer, struct arena *arena)
{
    char *string = arena_string(arena, buffer_string(buffer));

    buffer_free(buffer);
    return string;
}

void buffer_clear(struct buffer *buffer)
{
    buffer_set_length(buffer, 0);
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}
