/* A letter for each character who is needed soon, to pick them by. It lives in an arena. */
#ifndef EXEUNT_VIEW_INITIALS_H
#define EXEUNT_VIEW_INITIALS_H

#include "staging/staging.h"

/*
 * For each character a small letter, or 0. Those in the scene choose first, the largest part
 * first, so that a letter holds for the whole scene. It is an initial if one is free.
 */
const uint32_t *initials_deal(struct arena *arena, const struct staging *staging, int beat);

#endif
