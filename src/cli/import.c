/* exeunt import: the TEI of a script, and what was doubtful in it. */
#include <string.h>

#include "base/file.h"
#include "base/replace.h"
#include "cli/commands.h"
#include "editing/opening.h"
#include "import/formats.h"
#include "tei/tei.h"

/* Only a text file has lines to go to. In another, the page and the quoted words lead there. */
static void print_doubts(const struct import *import, const struct imported_play *play,
                         const char *path)
{
    struct error note = {0};

    if (import->notice) {
        error_set(&note, path, 0, "%s", import->notice);
        error_print(&note, "note");
    }
    for (int i = 0; i < play->doubts.count; i++) {
        const struct doubt *doubt = &play->doubts.items[i];
        error_set(&note, path, doubt->line, "%s", doubt->message);
        if (doubt->page && !import->has_file_lines)
            buffer_printf(&note.message, " (page %s)", doubt->page);
        error_print(&note, "note");
    }
    error_free(&note);
}

static void add_count(struct buffer *line, int count, const char *noun)
{
    if (count)
        buffer_printf(line, ", %d %s%s", count, noun, count == 1 ? "" : "s");
}

static void print_summary(const struct import *import, const struct imported_play *play,
                          const char *path, const char *output)
{
    struct buffer line = {0};

    buffer_printf(&line, "%s: \"%s\", from %s", path, play->title, import->format);
    add_count(&line, play->counts.acts, "act");
    add_count(&line, play->counts.scenes, "scene");
    add_count(&line, play->counts.characters, "character");
    buffer_printf(&line, ", %d speech%s", play->counts.speeches,
                  play->counts.speeches == 1 ? "" : "es");
    add_count(&line, play->counts.directions, "direction");
    add_count(&line, play->doubts.count, "doubtful line");
    if (output)
        buffer_printf(&line, "; wrote %s", output);
    text_print_line(stderr, &line);
    buffer_free(&line);
}

/* The viewer saves a script's blocking under the very name that an import is likely to be given. */
static bool holds_performance(const char *path)
{
    struct buffer bytes = {0};
    struct error ignored = {0};
    const bool holds = file_is_regular(path) && file_read(path, &bytes, &ignored) &&
                       strstr(buffer_string(&bytes), "<performance");

    buffer_free(&bytes);
    error_free(&ignored);
    return holds;
}

static bool write_play(const struct imported_play *play, const char *path, const char *output,
                       struct error *error)
{
    if (!output) {
        fwrite(play->tei, 1, play->tei_length, stdout);
        return true;
    }
    if (file_is_same(output, text_equal(path, "-") ? "/dev/stdin" : path))
        return error_set(error, output, 0,
                         "the output would replace the script; give another name");
    if (holds_performance(output))
        return error_set(
            error, output, 0,
            "this holds a performance, whose blocking would be lost; give another name");
    return file_replace(&real_disk, output, (struct slice){play->tei, play->tei_length}, error);
}

static bool is_script(const char *path, const struct buffer *bytes, struct error *error)
{
    struct buffer copy = {0};

    if (format_is_script(path, slice_of_buffer(bytes)))
        return true;
    /* The loader has the words for an empty file, and for XML of another kind. */
    buffer_add(&copy, bytes->data, bytes->length);
    struct play *play = tei_load(path, &copy, 1, error);
    if (play)
        error_set(error, path, 0, "this is TEI already, and every command opens it as it is");
    play_free(play);
    return false;
}

enum status command_import(const struct options *options, struct error *error)
{
    const char *path = options->operands[0];
    const char *output = text_equal(options->output, "-") ? NULL : options->output;
    const struct script_options script_options = opening_script_options(&options->book);
    struct buffer bytes = {0};
    struct import import = {0};
    const struct imported_play *play = NULL;

    if (file_read(path, &bytes, error) && is_script(path, &bytes, error) &&
        import_read(&import, path, slice_of_buffer(&bytes), &script_options, error))
        play = opening_choose(&import, path, options->book.play_number, error);
    const bool ok = play && write_play(play, path, output, error);
    if (ok) {
        fflush(stdout);
        print_doubts(&import, play, path);
        print_summary(&import, play, path, output);
    }
    import_free(&import);
    buffer_free(&bytes);
    return ok ? STATUS_FINE : STATUS_FAILED;
}
