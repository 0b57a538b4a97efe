/* The rows below a beat's own words: what it did, on what evidence, and what is in doubt. */
#ifndef EXEUNT_VIEW_COMMENTARY_H
#define EXEUNT_VIEW_COMMENTARY_H

#include "view/galley.h"

void commentary_set(struct galley *galley, int indent);
/* Says why a <move> gives no movement. */
void commentary_set_idle_move(struct galley *galley, int indent);

#endif
