/* Guesses the label that each row would start with, if it had one, before any habit is known. */
#ifndef EXEUNT_IMPORT_SCRIPT_GUESSES_H
#define EXEUNT_IMPORT_SCRIPT_GUESSES_H

#include "import/script/label.h"

enum { LONGEST_STEM = 12 };

/* For each row, its likeliest proposal or NULL, in the copy's arena. Also marks the stems of names.
 */
struct proposal **guesses_make(struct copy *copy);
bool guesses_may_start_label(const struct copy *copy, int row);
/* Whether a token could be part of a name: "Servant", "2", or a word that always has a capital. */
bool guesses_is_namelike(const struct copy *copy, int token);
/* "Scene:", "Enter" and the like are nobody. */
bool guesses_is_nobody(const struct copy *copy, const struct label *label);

#endif
