/*
 * Small plays in shorthand, for tests of reading. The parts of a script stand between bars:
 *
 *     [Enter Ada.]           a direction
 *     ben: Bye. [Exit.]      a speech, with any directions in it
 *     # SCENE II. Ada.       the heading of a new scene
 *
 * Any other markup passes through. The cast is that of document_around.
 */
#ifndef EXEUNT_TESTS_SHORTHAND_H
#define EXEUNT_TESTS_SHORTHAND_H

#include "support.h"

/* The body of a play. */
const char *markup_of(const char *script);
/* A script with so many more speeches of Ada's between its two parts. */
const char *with_talk(const char *before, int speeches, const char *after);
/*
 * Every movement in order: "+ada:L ~ada:C>R -ada". A cross to someone ends in "@ben". One that is
 * assumed from a speech ends in "?", from a scene in "/", and one that is encoded in "!". What
 * the words say of poses and pieces alone is left to furnished.h.
 */
const char *trace_of(const struct staging *staging);
const char *trace_in(const char *language, const char *script);
/* In English. */
const char *trace(const char *script);

#define assert_trace(script, expected) assert_string_equal(trace(script), expected)
#define assert_trace_in(language, script, expected) \
    assert_string_equal(trace_in(language, script), expected)

#endif
