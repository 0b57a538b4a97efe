/* The actions that concern the file: saving, reloading, recovering, and leaving with care. */
#ifndef EXEUNT_UI_FILING_H
#define EXEUNT_UI_FILING_H

#include "ui/session.h"

/* Saves to `session->arguments`, or to the draft's own file; then makes the request. */
void file_save(struct session *session, int request);
/* Makes the request, after asking about unsaved edits. */
void file_leave(struct session *session, int request);
void file_abandon(struct session *session);
void file_edit(struct session *session);
/* Where the editor is to open. */
struct span file_edit_span(const struct view *view);

void file_reload(struct session *session);
/* After the file may have been written by someone else. Unsaved edits hold a reload back. */
void file_notice_change(struct session *session);
/* On opening: offers the TEI file beside a script, and then the recovery. */
void file_make_offers(struct session *session);

#endif
