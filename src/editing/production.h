/*
 * All that is recorded of a production besides its moves: performances and notes.
 * Each function adds to an edit, or sets its error. draft.h says what each does for the user.
 */
#ifndef EXEUNT_EDITING_PRODUCTION_H
#define EXEUNT_EDITING_PRODUCTION_H

#include "editing/edit.h"
#include "play/moment.h"

void production_add_performance(struct edit *edit, const char *label, int model);
void production_rename_performance(struct edit *edit, int performance, const char *label);
void production_add_note(struct edit *edit, struct slot slot, int performance, const char *text);
void production_delete_note(struct edit *edit, struct slot slot, int performance);
/* Puts a <tech> at a moment, after whatever else happens there. */
void production_insert(struct edit *edit, struct slot slot, const char *markup);

#endif
