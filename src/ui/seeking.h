/* Finding the place by line or page, and reading what the editor says there. */
#ifndef EXEUNT_UI_SEEKING_H
#define EXEUNT_UI_SEEKING_H

#include "ui/session.h"

/* A scene, a line, a page or an id, as --at takes them. */
void seek_place(struct session *session, const char *where);
void seek_line(struct session *session);
void seek_page(struct session *session);
/* Opens the next note, variant or deletion, or shows more of a long one that is open. */
void seek_remark(struct session *session, int step);
void seek_open_remark(struct session *session, int index);

#endif
