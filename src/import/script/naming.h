/* Finds what to call a play and its characters. */
#ifndef EXEUNT_IMPORT_SCRIPT_NAMING_H
#define EXEUNT_IMPORT_SCRIPT_NAMING_H

#include "import/script/company.h"

/* Gives each character its name, in full where the labels abbreviate it, and its id. */
void naming_characters(struct company *company, const struct extent *extent);
/* Some tokens as printed, but not all in capitals. */
const char *naming_words(const struct copy *copy, struct spelling spelling);
/* From the front matter. These may be NULL. */
const char *naming_title(const struct copy *copy, const struct extent *extent);
const char *naming_author(const struct copy *copy, const struct extent *extent);

#endif
