/* The marks that stand for emphasis in a text file: _this_, *this* and **this**. */
#ifndef EXEUNT_IMPORT_EMPHASIS_H
#define EXEUNT_IMPORT_EMPHASIS_H

#include "import/typist.h"

enum dialect { DIALECT_PLAIN, DIALECT_MARKDOWN, DIALECT_FOUNTAIN };

/*
 * Types a passage, within which marks pair up; one that has no partner is text. Each newline ends
 * a line, and adds one to the typist's line number.
 */
void emphasis_type(struct typist *typist, struct slice passage, enum dialect dialect);

#endif
