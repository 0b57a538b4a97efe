/* What the tests of editing share: a draft of a file in a folder that lasts for one test. */
#ifndef EXEUNT_TESTS_DRAFTS_H
#define EXEUNT_TESTS_DRAFTS_H

#include "support.h"

#include "editing/draft.h"

enum { P1, P2 };

/* A draft, with where its viewer stands and its last error. */
struct desk {
    struct draft *draft;
    struct moment at;
    struct error error;
};

/* The folder also holds the recovery files. */
#define RUN_AT_DESK(name) cmocka_unit_test_setup_teardown(name, desk_setup, desk_teardown)
int desk_setup(void **state);
int desk_teardown(void **state);

const char *path_of(const char *name);
struct slice slice_of(const char *text);
void write_file(const char *name, struct slice bytes);
struct slice file_content(const char *name);
/* Hidden files count. */
int files_in(const char *name);

/* "-" takes its bytes from play.xml. */
struct desk *desk_open(const char *name);
/* Writes play.xml, and opens it. */
struct desk *desk_of_document(const char *document);
struct desk *desk_of(const char *body);
/* As when the program is killed. */
void desk_close(struct desk *desk);

const struct play *play_at(const struct desk *desk);
const char *message_at(const struct desk *desk);
bool try_block(struct desk *desk, int performance, const char *who, enum move_type type,
               const char *where);
/* In P1; these fail the test if they are refused. */
void block(struct desk *desk, const char *who, enum move_type type, const char *where);
void unblock(struct desk *desk, const char *who);
/* The whole file as it would be saved, and what is between <body> and </body>. */
const char *text_at(const struct desk *desk);
const char *body_at(const struct desk *desk);
/* Every movement, in words: "ada enters UL; ada exits". */
const char *movements_in(const struct book *book, int performance);

#endif
