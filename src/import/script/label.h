/* Reads what may be a label, and says in what form it is printed. It knows no script's habits. */
#ifndef EXEUNT_IMPORT_SCRIPT_LABEL_H
#define EXEUNT_IMPORT_SCRIPT_LABEL_H

#include "import/script/copy.h"

/* What sets a name off from the speech. */
enum closing {
    CLOSING_NONE,
    CLOSING_ROW, /* nothing but the end of the row */
    CLOSING_STOP,
    CLOSING_COLON,
    CLOSING_DASH,
    CLOSING_GAP,     /* a tab, or several spaces */
    CLOSING_FACE,    /* the end of its capitals, italics or bold */
    CLOSING_BRACKET, /* of a pair that holds nothing but the name: "[Ada]" */
    CLOSING_COUNT
};

enum placing { PLACING_RUN_IN, PLACING_ABOVE, PLACING_APART, PLACING_COUNT };

/* Bits: how the name is printed. With none, it looks like any other words. */
enum lettering {
    LETTERING_CAPITALS = 1,
    LETTERING_ITALIC = 2,
    LETTERING_BOLD = 4,
    LETTERING_LED = 8, /* by a sign: "- Ada -" */
    LETTERING_SMALL = 16,
    LETTERING_BLENDED =
        32, /* the words after it are in italics or bold too, so those mark nothing */
    LETTERING_COUNT = 64
};

struct form {
    unsigned lettering;
    enum closing closing;
    enum placing placing;
    bool opens; /* a paragraph */
};

enum { FORM_COUNT = LETTERING_COUNT * CLOSING_COUNT * PLACING_COUNT * 2, MOST_PROPOSALS = 10 };

struct proposal {
    struct label label;
    struct form form;
    bool is_qualified; /* its aside has no brackets: "ADA, softly." */
    bool has_comma;
};

int form_index(struct form form);
/* A number for its lettering and closing alone; never 0. */
int form_look(struct form form);
bool form_is_marked(struct form form);
bool form_is_lettered_like(struct form form, struct form other);
/* The labels that may start at a token of a row, the shortest first. Their names are NONE. */
int label_propose(const struct copy *copy, int row, int first,
                  struct proposal proposals[MOST_PROPOSALS]);
/* The label of a row that its format declares to be one. */
struct label label_declared(const struct copy *copy, int row);
/* The name that these tokens spell, or NONE. */
int label_find_name(const struct copy *copy, int first, int last);
int label_add_name(struct copy *copy, int first, int last);
/* Puts these labels, which are in order, in the place of the copy's. */
void label_replace_all(struct copy *copy, struct label *labels, int count);
/* Gives each word its count in the labels as they now are. */
void label_count_words(struct copy *copy);

#endif
