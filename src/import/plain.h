/* Reads plain text. */
#ifndef EXEUNT_IMPORT_PLAIN_H
#define EXEUNT_IMPORT_PLAIN_H

#include "import/typist.h"

void plain_read(struct typist *typist, const char *text);

#endif
