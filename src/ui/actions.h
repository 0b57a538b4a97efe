/* Every key and typed command of the viewer, in one table. */
#ifndef EXEUNT_UI_ACTIONS_H
#define EXEUNT_UI_ACTIONS_H

#include "view/action.h"

extern const struct user_action actions[];

#endif
