/* The keys that give the figure in hand a pose, or turn it, while recording. */
#ifndef EXEUNT_UI_POSING_H
#define EXEUNT_UI_POSING_H

#include "ui/session.h"

/* Sits down, at the marker if that has been walked; or stands up. */
void posing_sit(struct session *session);
/* Kneels, lies, hides and stands, in turn. */
void posing_next(struct session *session);
/* Faces the marker if that has been walked; else each of the others on stage in turn. */
void posing_face(struct session *session);

#endif
