/*
 * What went wrong, and where. A function that can fail takes a zeroed error and fills it;
 * its caller reports it and calls error_free.
 */
#ifndef EXEUNT_BASE_ERROR_H
#define EXEUNT_BASE_ERROR_H

#include <stdbool.h>

#include "base/buffer.h"

struct error {
    struct buffer place;   /* "FILE:LINE", "FILE" or "exeunt" */
    struct buffer message; /* what happened, and what to do about it */
    int line;
};

/* Replaces the error. `file` may be NULL and `line` 0. Returns false, for `return error_set()`. */
bool error_set(struct error *error, const char *file, int line, const char *format, ...)
    PRINTF_LIKE(4, 5);
bool error_is_set(const struct error *error);
/* Writes "FILE:LINE: SEVERITY: message" to standard error, without control characters. */
void error_print(const struct error *error, const char *severity);
void error_free(struct error *error);

#endif
