/*
 * The characters of an xml:id. Schema validators keep to the lists of XML 1.0's fourth edition,
 * which lack whole scripts and every variant form, such as "１" and "º".
 */
#ifndef EXEUNT_BASE_NCNAME_H
#define EXEUNT_BASE_NCNAME_H

#include <stdbool.h>
#include <stdint.h>

#include "base/buffer.h"

bool ncname_may_start(uint32_t c);
/* Adds the character if an id may hold it; else its plain form, or failing that its number. */
void ncname_add(struct buffer *out, uint32_t c);

#endif
