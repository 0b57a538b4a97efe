/* Gathers the words of mixed content as a reader meets them, with white space normalised. */
#ifndef EXEUNT_TEI_PROSE_H
#define EXEUNT_TEI_PROSE_H

#include <stdbool.h>

#include "base/arena.h"
#include "base/buffer.h"
#include "xml/node.h"

/* What is about to be added: an element, the text that opens it, or the text that follows it. */
enum prose_event { PROSE_ELEMENT, PROSE_TEXT, PROSE_TAIL };

/* A zeroed one is ready; its holder frees `text`. */
struct prose {
    struct buffer text;
    /* Sees each element first, and returns true when it has dealt with it. May be NULL. */
    bool (*intercept)(void *data, const struct node *node);
    void *data;
    /* Is told of each event, with the length of the text so far. May be NULL. */
    void (*watch)(void *watcher, const struct node *node, enum prose_event event, int offset);
    void *watcher;

    bool space_is_due;
    bool is_glued;          /* white space counts for nothing until the next word */
    bool after_token;       /* the last thing was a <w>, <pc> or <c> */
    bool spaces_are_marked; /* the file writes <c> </c> between its tokens */
};

void prose_add_children(struct prose *prose, const struct node *node);
void prose_add_space(struct prose *prose);
/* Closes an item of a list with a stop, unless it has punctuation of its own. */
void prose_end_item(struct prose *prose);
void prose_end_line(struct prose *prose);
/* Where the next word will start. */
int prose_offset(const struct prose *prose);
/* Returns the text, copied to the arena, and starts afresh. */
const char *prose_take(struct prose *prose, struct arena *arena);

/* The words of an element, without those of the named descendants. NULL gives "". */
const char *prose_of(struct arena *arena, const struct node *node, const char *left_out);

#endif
