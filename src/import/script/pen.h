/* Writes indented XML, and the copy's words into it with all that stood in their margins. */
#ifndef EXEUNT_IMPORT_SCRIPT_PEN_H
#define EXEUNT_IMPORT_SCRIPT_PEN_H

#include "import/script/copy.h"

/* Start with the copy, and the first row to be written. The holder frees `out`. */
struct pen {
    const struct copy *copy;
    int row; /* the first whose margins are still to be written */
    int depth;
    struct buffer out;
};

/* Starts a line, and adds markup as it is given. */
void pen_line(struct pen *pen, const char *markup);
void pen_add(struct pen *pen, const char *markup);
/* Adds ` name="value"`, unless the value is NULL. */
void pen_attribute(struct pen *pen, const char *name, const char *value);
/* These put a tag on a line of its own, and indent what is between. */
void pen_open(struct pen *pen, const char *tag);
void pen_close(struct pen *pen, const char *tag);
/* A line with an element that holds only this text; nothing if that is NULL. */
void pen_element(struct pen *pen, const char *name, const char *text);
/* The page breaks up to the start of a row, each on a line of its own. */
void pen_margins(struct pen *pen, int row);
/* The edition's number of a row, for the caller to write; or NULL. */
const char *pen_take_number(struct pen *pen, int row);
/* A stretch of the text. Its italics are marked if they are emphasis, and not just its look. */
void pen_words(struct pen *pen, int start, int end, bool has_emphasis);
/* Goes from one stretch to the next in the same element, with a space if one is printed. */
void pen_space(struct pen *pen, int start, int end);

#endif
