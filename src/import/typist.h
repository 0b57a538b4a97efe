/*
 * Types a manuscript out for the reader of a format, and so keeps the promises of paragraphs.h:
 * it trims lines, counts indents, and drops what is empty or unprintable.
 */
#ifndef EXEUNT_IMPORT_TYPIST_H
#define EXEUNT_IMPORT_TYPIST_H

#include "base/error.h"
#include "base/text.h"
#include "import/paragraphs.h"

/* Far above real use. */
enum { TYPIST_LINE_LIMIT = 500000 };

/* Start with {.manuscript = ...}. A reader sets the fields of the first group as it goes. */
struct typist {
    struct manuscript *manuscript;
    struct paragraph form; /* all but the lines and the gap of the paragraph in hand */
    unsigned emphasis;
    int indent;       /* of the line in hand, before the spaces that it starts with */
    int number;       /* of the line in hand; while 0, lines are counted */
    const char *page; /* goes to the next line that is begun */
    int gap;          /* goes to the next paragraph that has a line */

    struct buffer text;
    struct buffer marks; /* the emphasis of each byte of the text */
    int spaces;          /* columns before the first letter */
    const char *line_page;
    struct buffer lines; /* of struct printed_line */
    int total;
    size_t size; /* of all that was added, which a file's counts and lists can multiply */
};

/* A newline in the text is a space. */
void typist_add(struct typist *typist, const char *text, size_t length);
void typist_add_string(struct typist *typist, const char *text);
/* The same, but each run of white space is one space, as on a web page. */
void typist_add_flowing(struct typist *typist, const char *text);
/* The same, but a newline ends the line. */
void typist_add_lines(struct typist *typist, const char *text);
/* Whether nothing has been typed since the last paragraph. */
bool typist_is_idle(const struct typist *typist);
void typist_end_line(struct typist *typist);
/* Returns whether there was one. The form stays as it is. */
bool typist_end_paragraph(struct typist *typist);
/* Types a whole paragraph of one line. */
void typist_declare(struct typist *typist, enum paragraph_kind kind, struct slice text);
/* Ends the last paragraph and frees the typist. Fails past the limit. */
bool typist_finish(struct typist *typist, const char *path, struct error *error);

/* A title or a name, made as clean as a line is; NULL if nothing is left of it. */
const char *typist_clean(struct arena *arena, struct slice text);

#endif
