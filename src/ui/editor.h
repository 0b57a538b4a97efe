/* Runs the user's editor on a file, and waits for it. */
#ifndef EXEUNT_UI_EDITOR_H
#define EXEUNT_UI_EDITOR_H

#include "base/error.h"

bool editor_run(const char *path, int line, struct error *error);

#endif
