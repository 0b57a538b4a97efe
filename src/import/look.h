/* How a style makes text look, in a word processor or on a web page. */
#ifndef EXEUNT_IMPORT_LOOK_H
#define EXEUNT_IMPORT_LOOK_H

#include "import/typist.h"

/* Lengths are in twips. */
enum { TWIPS_IN_INCH = 1440, TWIPS_IN_COLUMN = TWIPS_IN_INCH / 10, LOOK_TAB_LIMIT = 8 };

struct tab_stop {
    int position;
    enum alignment alignment;
};

struct look {
    const char *style; /* lasts as long as the manuscript */
    unsigned emphasis;
    bool is_hidden;
    enum alignment alignment;
    int level;
    bool starts_page;
    bool ends_page;
    int page_number; /* that the page which it starts is given, or 0 */
    int left;        /* of every line */
    int first;       /* added for the first line */
    struct tab_stop tabs[LOOK_TAB_LIMIT];
    int tab_count;
};

void look_emphasise(struct look *look, enum emphasis emphasis, bool is_on);
void look_add_tab(struct look *look, int position, const char *alignment);
enum alignment look_alignment(const char *word);
/* "1.5cm" or "2em"; a bare number is twips already. NULL is 0. */
int look_length(const char *length);
/* Applies a property of CSS, or its namesake in OpenDocument. */
void look_set(struct look *look, const char *property, const char *value);

/* Gives the typist the form and the indent of a paragraph that starts here. */
void look_begin(struct typist *typist, const struct look *look);
void look_break_line(struct typist *typist, const struct look *look);
/* A tab before the first letter of a line moves it to the next stop. */
void look_tab(struct typist *typist, const struct look *look);

#endif
