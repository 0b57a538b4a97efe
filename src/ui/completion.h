/* Names in typed commands: finding whom they mean, and completing them with Tab. */
#ifndef EXEUNT_UI_COMPLETION_H
#define EXEUNT_UI_COMPLETION_H

#include "view/view.h"

/* Extends what is typed as far as it is certain, and lists the choices that remain. */
void completion_extend(struct view *view);
/* The character whom the words at the cursor name, or begin to, or NONE. Steps past them. */
int completion_take_character(const struct play *play, const char **cursor);
/* The same, but for NONE it says why, and lists the candidates. */
int completion_take_name(struct view *view, const char **cursor);

#endif
