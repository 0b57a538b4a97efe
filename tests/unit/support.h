/* What the unit tests share: cmocka, and small plays made from a few lines of markup. */
#ifndef EXEUNT_TESTS_SUPPORT_H
#define EXEUNT_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "staging/book.h"

/* Opens a test. What these helpers hand out in it is freed when it ends. */
#define TEST(name) static void name(void **state __attribute__((unused)))
#define RUN(name) cmocka_unit_test_teardown(name, support_release)
int support_release(void **state);
/* Memory that lasts as long as the test. */
struct arena *test_arena(void);
/* They name the lexicons of the source tree. */
extern const struct book_options test_options;
void assert_contains(const char *text, const char *part);

/*
 * A whole file around a body. It declares ada (Ada), ben (Benedict), cy (Captain Cyrus) and
 * dora (Dora); the performances p1 (Opening) and p2 (Tour); and a sofa at DL.
 */
const char *document_around(const char *language, const char *body);
/* These fail the test if the play is refused. */
struct book *book_of_document(const char *document);
struct book *book_with_sides(const char *document, enum sides sides);
struct book *book_of(const char *body);
/* "LINE: message" for bytes that must be refused. */
const char *refusal_of(const char *bytes, size_t length);

/* By id; NULL is "as written". */
const struct staging *staging_of(const struct book *book, const char *performance);
/* Who is on after a beat, by id in alphabetical order: "ada:UL ben". */
const char *company_after(const struct staging *staging, int beat);
const char *company_at_end(const struct staging *staging);

#endif
