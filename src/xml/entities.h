/* The named entities that old TEI files take from DTDs, which we never load. */
#ifndef EXEUNT_XML_ENTITIES_H
#define EXEUNT_XML_ENTITIES_H

#include <stdint.h>

/* The character that an ISO or HTML entity stands for, or 0. */
uint32_t entity_character(const char *name);

#endif
