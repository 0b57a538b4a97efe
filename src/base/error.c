#include "base/error.h"

#include <stdio.h>

#include "base/text.h"

bool error_set(struct error *error, const char *file, int line, const char *format, ...)
{
    struct error fresh = {.line = line};
    va_list values;

    buffer_add_string(&fresh.place, file ? file : "exeunt");
    buffer_join_lines(&fresh.place);
    if (file && line > 0)
        buffer_printf(&fresh.place, ":%d", line);
    va_start(values, format);
    buffer_vprintf(&fresh.message, format, values);
    va_end(values);

    /* Only now, as the old message may be among the values. */
    error_free(error);
    *error = fresh;
    return false;
}

bool error_is_set(const struct error *error)
{
    return error->message.length > 0;
}

void error_print(const struct error *error, const char *severity)
{
    struct buffer line = {0};

    buffer_printf(&line, "%s: %s: %s\n", buffer_string(&error->place), severity,
                  buffer_string(&error->message));
    text_print_safe(stderr, buffer_string(&line));
    buffer_free(&line);
}

void error_free(struct error *error)
{
    buffer_free(&error->place);
    buffer_free(&error->message);
    error->line = 0;
}
