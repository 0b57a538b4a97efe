/* The bottom row as a line to type in, or as a question. */
#ifndef EXEUNT_UI_PROMPT_H
#define EXEUNT_UI_PROMPT_H

#include "ui/session.h"

/* The prompts and questions are borrowed. Esc closes either without a call. */
void prompt_open(struct session *session, const char *prompt,
                 void (*take_line)(struct session *session, const char *line));
void prompt_ask(struct session *session, const char *question,
                void (*take_answer)(struct session *session, bool is_yes));
/* Stays open, and hands over every key but Esc, until another prompt opens or it is closed. */
void prompt_for_key(struct session *session, const char *prompt,
                    void (*take_key)(struct session *session, const char *key));
void prompt_close(struct session *session);
/* Whether such a question is waiting for its answer. */
bool prompt_is_asking(const struct session *session);
/* Whether a line is being typed. */
bool prompt_takes_text(const struct session *session);
void prompt_key(struct session *session, const char *key);

/* Types or erases at the end of a line. False for a key that does neither. */
bool prompt_edit_line(struct buffer *line, const char *key);

#endif
