/*
 * One sitting with one play: keys, clicks and time go in, and the view changes. It knows no
 * terminal. A session owns its draft and its view.
 */
#ifndef EXEUNT_UI_SESSION_H
#define EXEUNT_UI_SESSION_H

#include "editing/draft.h"
#include "view/view.h"

/* What only the event loop can do. */
enum request { REQUEST_NONE, REQUEST_QUIT, REQUEST_OTHER_PLAY, REQUEST_EDITOR };

/* A move that is being given a key at a time. */
struct jotting {
    int who;
    enum move_type type;
    const char *depth; /* "U", "D" or "" */
};

struct session {
    struct draft *draft;
    struct view view;
    enum request request;
    bool has_other_plays;
    bool is_placed_by_options; /* so no bookmark may move it */
    int rest;                  /* the milliseconds since the last key, as far as they matter */
    int dwell;                 /* while playing, the milliseconds left at this beat */

    /* While `view.prompt` is set, one of these three is. */
    void (*take_line)(struct session *session, const char *line);
    void (*take_answer)(struct session *session, bool is_yes);
    void (*take_key)(struct session *session, const char *key);
    struct jotting jotting;
    struct buffer last_line;
    void (*with_performance)(struct session *session); /* to go on, once one is chosen */
    struct buffer held_line; /* a command that waits for a performance to be chosen */

    int key_position;      /* which of the running action's keys was pressed, from 0 */
    const char *arguments; /* what was typed after the running command */

    struct buffer save_path; /* while saving waits for an answer; empty for the draft's own */
    enum request after_save;
};

/* Takes the book. The session must be zeroed but for settings. */
void session_init(struct session *session, struct book *book, struct staging_options options);
void session_free(struct session *session);

/* A key is a character, or a name such as "Enter", "→" or "Ctrl-R". */
void session_key(struct session *session, const char *key);
/* Text for the line that is being typed, and otherwise nothing. */
void session_paste(struct session *session, const char *text);
/* `under` is the pen of the cell that the pointer is on. */
void session_click(struct session *session, struct pen under);
void session_wheel(struct session *session, struct pen under, int step);

/* The milliseconds until something changes by itself, or NONE when nothing will. */
int session_delay(const struct session *session);
void session_pass_time(struct session *session, int milliseconds);

#endif
