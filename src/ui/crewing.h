/* The commands that give parts to actors and cues to departments. They read `session->arguments`.
 */
#ifndef EXEUNT_UI_CREWING_H
#define EXEUNT_UI_CREWING_H

#include "ui/session.h"

void crew_cast(struct session *session);
void crew_uncast(struct session *session);
void crew_cue(struct session *session);
void crew_uncue(struct session *session);

#endif
