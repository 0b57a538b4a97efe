/* Whom a name in a direction may mean. The candidates live in the play's arena. */
#ifndef EXEUNT_READING_CANDIDATES_H
#define EXEUNT_READING_CANDIDATES_H

#include "reading/reader.h"

enum { LONGEST_NAME = 8 };

/* The words of one name, once they have been looked up in the roster. */
struct name {
    const struct word *words[LONGEST_NAME];
    int count;
    bool is_plural;
    bool is_common;
};

void candidates_find(struct reader *reader, const struct name *name, struct mention *mention);

/* "Mrs. G.": those with the title who have a name that starts so. They last as the reader does. */
struct namesakes candidates_by_initial(struct reader *reader, const struct word *title,
                                       const char *initial);

bool words_share_a_character(const struct word *a, const struct word *b);
/* A title or a number cannot be someone by itself, unless a speech prefix says so. */
bool word_can_stand_alone(const struct word *word);

#endif
