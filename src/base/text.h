/* UTF-8 text: stepping through it, measuring it, folding it, and printing it safely. */
#ifndef EXEUNT_BASE_TEXT_H
#define EXEUNT_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "base/arena.h"
#include "base/buffer.h"

enum { TEXT_REPLACEMENT = 0xFFFD };

/* A run of bytes in some longer string. */
struct slice {
    const char *start;
    size_t length;
};

struct slice slice_of_buffer(const struct buffer *buffer);
bool slices_equal(struct slice a, struct slice b);
/* FNV-1a. Files that users keep are named by it, so it must never change. */
uint64_t slice_digest(struct slice bytes);

/* Reads one code point and steps past it. A stray byte reads as TEXT_REPLACEMENT. */
uint32_t text_next(const char **cursor);
/* Where the last code point before `end` starts; `start` when there is none. */
const char *text_previous(const char *start, const char *end);
/* How many bytes its first so many characters take. */
size_t text_span(const char *text, int count);
/* How many bytes come before the first that is not ASCII. */
size_t text_ascii_length(const char *text, size_t length);
/* How many code points start among these bytes. */
int text_count_chars(const char *text, size_t length);

/* Whether a terminal would act on the character: controls and bidirectional overrides. */
bool text_is_control(uint32_t c);
/* Columns on a terminal. A control counts one, for the sign that stands in for it. */
int text_char_width(uint32_t c);
int text_width(const char *text);
int text_width_n(const char *text, size_t length);

/* Adds the text without case or accents, for comparing and searching. */
void text_fold(struct buffer *out, const char *text, size_t length);
/* The text folded, with single spaces for all that is not a letter or digit: a name's key. */
char *text_key(struct arena *arena, const char *text);
/* Its key as an id that XML would accept; `kind` goes before one that has no first letter. */
char *text_id(struct arena *arena, const char *name, const char *kind);
/* Finds already folded words in a text. The match is in the text's own bytes. */
bool text_find(const char *text, const char *folded, struct slice *match);
/* "FIRST PLAYER" as "First Player"; text with any small letter is copied as it is. */
char *text_uncapitalised(struct arena *arena, const char *text);

/* Steps to the next run of characters outside `separators`; false at the end. */
bool text_next_token(const char **cursor, const char *separators, struct slice *token);
/* Whether a list of words with spaces between holds this one, whatever its ASCII case. */
bool text_has_word(const char *list, const char *word);
/* A copy of these bytes without the spaces around them. */
char *text_trimmed(struct arena *arena, const char *start, size_t length);
/* What follows the first `end`; the end of the text if it has none. */
const char *text_past(const char *text, const char *end);
/* Whether it is NULL, or ASCII white space alone. */
bool text_is_blank(const char *text);
bool text_starts_with(const char *text, const char *prefix);
bool text_ends_with(const char *text, const char *suffix);
/* The id that a pointer names: "#ada" and "ada" both give "ada". */
const char *text_without_hash(const char *pointer);
/* Equality that takes NULL, which equals nothing. */
bool text_equal(const char *a, const char *b);

/* Adds or prints the text with each control character but a newline replaced. */
void text_add_safe(struct buffer *out, const char *text);
void text_print_safe(FILE *stream, const char *text);
/* Prints it safely as one line, whatever newlines an id or a path put in it, and clears it. */
void text_print_line(FILE *stream, struct buffer *line);

#endif
