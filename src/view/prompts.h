/* Cues and cuts, as the script shows them; and the stretch that is being marked for a cut. */
#ifndef EXEUNT_VIEW_PROMPTS_H
#define EXEUNT_VIEW_PROMPTS_H

#include "view/sheet.h"
#include "view/view.h"

/* Whether a beat is a cue or a mark of a cut, which prompts_write then adds to the open passage. */
bool prompts_has_beat(const struct view *view, int beat);
void prompts_write(const struct view *view, struct sheet *sheet, int beat);
/* Fades or highlights some words of one beat, which stand `shift` further on in the open passage.
 */
void prompts_mark_words(const struct view *view, struct sheet *sheet, struct stretch words,
                        int shift);
/* The banner while a stretch is being marked. */
void prompts_set_banner(const struct view *view, struct sheet *sheet);

#endif
