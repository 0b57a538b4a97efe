/* Gives each character one colour for the whole play. */
#ifndef EXEUNT_VIEW_COLOURS_H
#define EXEUNT_VIEW_COLOURS_H

#include <stdint.h>

#include "staging/staging.h"

/* An enum colour for each character, sparing those who meet from sharing one. The caller frees. */
uint8_t *colours_deal(const struct staging *staging);
/* Orders characters by how much they speak, the largest part first. */
void sort_by_size_of_part(const struct play *play, int *company, int count);

#endif
