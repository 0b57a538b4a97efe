/* The typed commands that mend a wrong guess: :join, :rename and :mark. */
#ifndef EXEUNT_UI_MENDS_H
#define EXEUNT_UI_MENDS_H

#include "ui/session.h"

void mend_join(struct session *session);
void mend_rename(struct session *session);
void mend_mark(struct session *session);

#endif
