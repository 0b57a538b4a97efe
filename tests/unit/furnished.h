/* Small plays with a set, in the shorthand of shorthand.h, and with no place in their header. */
#ifndef EXEUNT_TESTS_FURNISHED_H
#define EXEUNT_TESTS_FURNISHED_H

#include "shorthand.h"
#include "staging/scenery.h"

const struct staging *staged(const char *language, const char *script);
/* "door>hall L, table" */
const char *names_in(const struct set *set);
/* The doors, windows and furniture of a setting, with its own words' sides: "door L, seat". */
const char *kinds_in(const char *language, const char *setting);
/* In order of entrance: "ada:DL@sofa sitting, ben". */
const char *bodies_at_end(const struct staging *staging);

#define assert_set(language, setting, expected) \
    assert_string_equal(kinds_in(language, setting), expected)

#endif
