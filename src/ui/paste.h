/* Pasted text: telling it from typing where the terminal does not, and putting it in a line. */
#ifndef EXEUNT_UI_PASTE_H
#define EXEUNT_UI_PASTE_H

#include <stdbool.h>

#include "base/buffer.h"
#include "view/action.h"

/*
 * Whether characters that came at once are prose, and not a held key or commands typed ahead.
 * `is_in_line`: the first of them go to a prompt. `actions` is NULL where there are none.
 */
bool paste_is_likely(const char *burst, bool is_in_line, const struct user_action *actions);
/* Adds the text, with a space for each run of line breaks or other controls inside it. */
void paste_into_line(struct buffer *line, const char *text);

#endif
