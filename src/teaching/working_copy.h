/* The student's working copy of a file of lessons. */
#ifndef EXEUNT_TEACHING_WORKING_COPY_H
#define EXEUNT_TEACHING_WORKING_COPY_H

#include "base/arena.h"
#include "base/error.h"

/*
 * The path of the student's copy of a file of lessons, in $XDG_DATA_HOME/exeunt, or NULL.
 * It is made once and never overwritten; a changed original gets a copy of its own.
 */
const char *working_copy_of(struct arena *arena, const char *original, struct error *error);

#endif
