#include "teaching/working_copy.h"

#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folders.h"
#include "base/replace.h"
#include "base/text.h"

static bool write_new(char *path, struct slice bytes, struct error *error)
{
    folders_make_for(path);
    if (file_replace(&real_disk, path, bytes, error))
        return true;
    return error_set(error, path, 0,
                     "cannot make your copy of the lessons; set XDG_DATA_HOME to a "
                     "directory that you can write to");
}

const char *working_copy_of(struct arena *arena, const char *original, struct error *error)
{
    const char *directory = folder_of_user(arena, "XDG_DATA_HOME", ".local/share");
    const char *name = text_equal(original, "-") ? "lessons" : file_base_name(original);
    struct buffer bytes = {0};

    if (!directory) {
        error_set(error, NULL, 0, "there is nowhere to keep your copy of the lessons; set HOME");
        return NULL;
    }
    if (!text_equal(original, "-") && file_is_same(file_directory(arena, original), directory))
        return original;
    if (!file_read(original, &bytes, error))
        return NULL;

    const size_t stem = strlen(name) - (text_ends_with(name, ".xml") ? strlen(".xml") : 0);
    const struct slice content = slice_of_buffer(&bytes);
    char *path = arena_printf(arena, "%s/%.*s-%08x.xml", directory, (int)stem, name,
                              (uint32_t)slice_digest(content));
    const bool ok = access(path, F_OK) == 0 || write_new(path, content, error);
    buffer_free(&bytes);
    return ok ? path : NULL;
}
