/* exeunt new: a small play to start from. */
#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "cli/commands.h"

/* Opening with "x" fails if anything has the name, even a link that leads nowhere. */
static bool create(const char *path, const struct buffer *bytes, struct error *error)
{
    FILE *file = fopen(path, "wx");

    if (!file && errno == EEXIST)
        return error_set(error, path, 0, "this exists already, and is kept; choose another name");
    if (!file)
        return error_set(error, path, 0, "cannot create the file: %s", strerror(errno));
    const bool is_written = fwrite(bytes->data, 1, bytes->length, file) == bytes->length;
    if (fclose(file) == 0 && is_written)
        return true;
    error_set(error, path, 0, "cannot write the file: %s", strerror(errno));
    remove(path);
    return false;
}

static void say_what_next(const char *path)
{
    struct buffer line = {0};

    buffer_printf(&line, "Wrote %s. Open it with exeunt, and press e to edit it.", path);
    text_print_line(stdout, &line);
    buffer_free(&line);
}

enum status command_new(const struct options *options, struct error *error)
{
    const char *path = options->operands[0];
    struct arena scratch = {0};
    struct buffer bytes = {0};
    bool ok =
        file_read(arena_printf(&scratch, "%s/new.xml", options->data_directory), &bytes, error);

    if (ok && text_equal(path, "-"))
        fwrite(bytes.data, 1, bytes.length, stdout);
    else if (ok && create(path, &bytes, error))
        say_what_next(path);
    else
        ok = false;
    buffer_free(&bytes);
    arena_free(&scratch);
    return ok ? STATUS_FINE : STATUS_FAILED;
}
