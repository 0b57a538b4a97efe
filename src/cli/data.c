/* Finds the data files, whether the program is installed, staged under DESTDIR, or just built. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "cli/commands.h"

/* The real path of the program, found as the shell found it; or NULL. The caller frees. */
static char *locate(struct arena *arena, const char *program)
{
    const char *folders = getenv("PATH");
    struct slice folder;

    if (strchr(program, '/'))
        return realpath(program, NULL);
    while (text_next_token(&folders, ":", &folder)) {
        const char *path =
            arena_printf(arena, "%.*s/%s", (int)folder.length, folder.start, program);
        if (access(path, X_OK) == 0)
            return realpath(path, NULL);
    }
    return NULL;
}

const char *find_data_directory(struct arena *arena, const char *program)
{
    /* The build leaves a link of the first name beside the program. */
    static const char *const beside[] = {"exeunt-data", "../share/exeunt"};
    const char *chosen = getenv("EXEUNT_DATA");

    if (chosen && *chosen)
        return chosen;

    char *real = locate(arena, program);
    const char *folder = real ? file_directory(arena, real) : NULL;
    free(real);
    for (int i = 0; folder && i < LENGTH(beside); i++) {
        const char *path = arena_printf(arena, "%s/%s", folder, beside[i]);
        if (file_is_directory(path))
            return path;
    }
    return PKGDATADIR;
}
