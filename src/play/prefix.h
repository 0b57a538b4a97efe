/* A speech prefix is a name, and sometimes a direction after it. */
#ifndef EXEUNT_PLAY_PREFIX_H
#define EXEUNT_PLAY_PREFIX_H

#include <stddef.h>

/* The bytes of the name in "Ada, at the door", "Ada (aside)" and "ADA sits down". */
size_t prefix_name_length(const char *prefix);

#endif
