/* A viewer without a terminal: keys go in, and the screen comes out as text. One runs at a time. */
#ifndef EXEUNT_TESTS_VIEWER_H
#define EXEUNT_TESTS_VIEWER_H

#include "support.h"
#include "ui/session.h"

#define RUN_VIEWER(name) cmocka_unit_test_teardown(name, viewer_release)
int viewer_release(void **state);

/* Opens document_around(body), or a whole document, on a screen of 80 by 24. */
struct session *view_body(const char *body);
struct session *view_document(const char *document);
void resize(int width, int height);

/* Names of keys, with spaces between; each comes after a pause, and its walk is left to run. */
void press(const char *keys);
/* Each character as a key; "\n" is Enter and "\t" is Tab. */
void type(const char *text);
/* On the first place where the screen has this text. */
void click_on(const char *text);

/* With the figures at rest. */
const char *screen(void);
/* As it stands, perhaps in the middle of a walk. */
const char *frame(void);
/* Some rows of the screen. */
const char *rows(int first, int count);
/* Who is on stage now: "ada:UL ben". */
const char *company(void);
/* The text of the current beat. */
const char *current_text(void);
const char *message(void);
void assert_lacks(const char *text, const char *part);

#endif
