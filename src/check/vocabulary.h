/* The names of the elements of TEI P5 4.12, as its schema tei_all lists them. */
#ifndef EXEUNT_CHECK_VOCABULARY_H
#define EXEUNT_CHECK_VOCABULARY_H

#include <stdbool.h>

bool vocabulary_has(const char *name);
/* The element that a name which TEI lacks was most likely meant for, or NULL. */
const char *vocabulary_nearest(const char *name);
/* The same, if it is one that a play is made of and the name is but a slip away from it. */
const char *vocabulary_nearest_in_drama(const char *name);

#endif
