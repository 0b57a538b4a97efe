/* Going from doubt to doubt, and saying who is really on stage. */
#ifndef EXEUNT_UI_SETTLING_H
#define EXEUNT_UI_SETTLING_H

#include "ui/session.h"

void settle_next_by_length(struct session *session);
void settle_next_in_play(struct session *session);
/* For the character in question, or the one chosen in the panel. It takes an enum correction_kind.
 */
void settle_answer(struct session *session, int kind);
/* Says that all who are in doubt here are as they are shown. */
void settle_confirm_all(struct session *session);
/* Corrects the play at this moment, and says what came of it. */
bool settle_correct(struct session *session, struct correction correction);

#endif
