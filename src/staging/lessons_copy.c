/* The student's working copy of a file of lessons. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "staging/lessons.h"

static char *data_directory(struct arena *arena)
{
    const char *chosen = getenv("XDG_DATA_HOME");
    const char *home = getenv("HOME");

    if (chosen && *chosen == '/')
        return arena_printf(arena, "%s/exeunt", chosen);
    return home && *home ? arena_printf(arena, "%s/.local/share/exeunt", home) : NULL;
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;

    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* FNV-1a. It names students' files, so it must never change. */
static uint32_t fingerprint(const struct buffer *bytes)
{
    uint32_t hash = 2166136261U;

    for (size_t i = 0; i < bytes->length; i++)
        hash = (hash ^ (unsigned char)bytes->data[i]) * 16777619U;
    return hash;
}

static bool write_new(struct arena *arena, char *path, const struct buffer *bytes)
{
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
    char *partial = arena_printf(arena, "%s.XXXXXX", path);
    const int descriptor = mkstemp(partial);
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (!file)
        return false;
    const bool is_whole = fwrite(buffer_string(bytes), 1, bytes->length, file) == bytes->length;
    const bool ok = fclose(file) == 0 && is_whole && rename(partial, path) == 0;
    const int cause = errno;
    unlink(partial);
    errno = cause;
    return ok;
}

const char *lessons_working_copy(struct arena *arena, const char *original, struct error *error)
{
    const char *directory = data_directory(arena);
    const char *name = text_equal(original, "-") ? "lessons" : file_base_name(original);
    struct buffer bytes = {0};

    if (!directory) {
        error_set(error, NULL, 0, "there is nowhere to keep your copy of the lessons; set HOME");
        return NULL;
    }
    if (!text_equal(original, "-") && is_same_file(file_directory(arena, original), directory))
        return original;
    if (!file_read(original, &bytes, error))
        return NULL;

    const size_t stem = strlen(name) - (text_ends_with(name, ".xml") ? strlen(".xml") : 0);
    char *path =
        arena_printf(arena, "%s/%.*s-%08x.xml", directory, (int)stem, name, fingerprint(&bytes));
    const bool ok = access(path, F_OK) == 0 || write_new(arena, path, &bytes) ||
                    error_set(error, path, 0,
                              "cannot make your copy of the lessons: %s; set XDG_DATA_HOME to a "
                              "directory that you can write to",
                              strerror(errno));
    buffer_free(&bytes);
    return ok ? path : NULL;
}
