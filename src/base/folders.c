#include "base/folders.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

char *folder_of_user(struct arena *arena, const char *variable, const char *usual)
{
    const char *chosen = getenv(variable);
    const char *home = getenv("HOME");

    if (chosen && *chosen == '/')
        return arena_printf(arena, "%s/exeunt", chosen);
    return home && *home ? arena_printf(arena, "%s/%s/exeunt", home, usual) : NULL;
}

void folders_make_for(char *path)
{
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}
