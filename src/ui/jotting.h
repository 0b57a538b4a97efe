/* A move jotted down in a few keys: m, a letter for who, and the code of the place. */
#ifndef EXEUNT_UI_JOTTING_H
#define EXEUNT_UI_JOTTING_H

#include "ui/session.h"

void jot_move(struct session *session);

#endif
