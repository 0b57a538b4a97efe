/* The steps that mark up a copy, each in the file of its name. They run in this order. */
#ifndef EXEUNT_IMPORT_SCRIPT_STEPS_H
#define EXEUNT_IMPORT_SCRIPT_STEPS_H

#include "import/script/copy.h"

/* Makes the text and its rows, and finds which rows are full. */
void rows_set(struct copy *copy);
/* Finds the marks of footnotes, the brackets and the tokens. */
void tokens_cut(struct copy *copy);
/* Gives rows the roles that they show by themselves: headings, footnotes, "Curtain". */
void roles_give(struct copy *copy);
/* Finds the labels that start rows, by the habits that the script shows. */
void speakers_find(struct copy *copy);
/* Drops the labels that only list people, and adds those in the middle of a row. */
void turns_check(struct copy *copy);
/* Where nobody has a label, takes the speakers from the rubrics. */
void rubrics_find(struct copy *copy);
/* Finds the cast lists that have a heading, and drops the labels outside any dialogue. */
void dialogue_find(struct copy *copy);
/* Finds where each play begins and ends. */
void extents_find(struct copy *copy);
/* Makes acts and scenes of the titles in the bodies. */
void titles_find(struct copy *copy);
/* Finds the rows that are plainly verse, and so hardly directions. */
void verse_find_lined(struct copy *copy);
/* Cuts the bodies into pieces. An empty one stands, uncounted, after the last. */
void pieces_cut(struct copy *copy);
/* Decides which pieces are directions. */
void weighing_decide(struct copy *copy);
/* Gives a speaker to the words that open a scene without one. */
void openers_find(struct copy *copy);
/* Decides which rows are verse. */
void verse_find(struct copy *copy);

#endif
