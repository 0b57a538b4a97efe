/*
 * A file is the line below, "base DIGEST", "length BYTES", "at BEAT LINE PERFORMANCE" (which may be
 * missing), "path PATH", an empty line, and the play.
 */
#include "editing/journal.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folders.h"
#include "base/text.h"

static const char signature[] = "exeunt recovery 1\n";

static char *state_directory(struct arena *arena)
{
    return folder_of_user(arena, "XDG_STATE_HOME", ".local/state");
}

static const char *true_path(struct arena *arena, const char *path)
{
    char *resolved = text_equal(path, "-") ? NULL : realpath(path, NULL);
    const char *result = resolved ? arena_string(arena, resolved) : path;

    free(resolved);
    return result;
}

/* How the names of all files for one play start. */
static const char *key_of(struct arena *arena, const struct journal_entry *entry)
{
    const char *path = true_path(arena, entry->path);

    return arena_printf(arena, "%016" PRIx64 "-",
                        text_equal(path, "-") ? entry->base
                                              : slice_digest((struct slice){path, strlen(path)}) +
                                                    (uint64_t)entry->number);
}

/* Without waiting; a negative result means that a living run has it. */
static int lock(const char *file)
{
    const int descriptor = open(file, O_RDONLY | O_CLOEXEC);

    if (descriptor < 0 || flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
        return descriptor;
    close(descriptor);
    return -1;
}

static bool create(struct journal *journal, const struct journal_entry *entry, struct error *error)
{
    struct arena arena = {0};
    char *directory = state_directory(&arena);

    if (!directory)
        return error_set(error, NULL, 0, "neither XDG_STATE_HOME nor HOME is set");
    buffer_printf(&journal->file, "%s/%sXXXXXX", directory, key_of(&arena, entry));
    folders_make_for(journal->file.data);
    journal->lock = mkstemp(journal->file.data);
    if (journal->lock < 0) {
        error_set(error, directory, 0, "cannot write in %s: %s", directory, strerror(errno));
        buffer_free(&journal->file);
    }
    arena_free(&arena);
    return journal->lock >= 0;
}

bool journal_write(struct journal *journal, const struct disk *disk, struct journal_entry entry,
                   struct error *error)
{
    const bool is_first = !journal->file.length;

    if (is_first && !create(journal, &entry, error))
        return false;

    struct arena arena = {0};
    struct buffer content = {0};
    const char *path = true_path(&arena, entry.path);
    buffer_printf(&content, "%sbase %016" PRIx64 "\nlength %zu\nat %d %d %d\npath %.*s\n\n",
                  signature, entry.base, entry.bytes.length, entry.beat, entry.line,
                  entry.performance, (int)strcspn(path, "\n"), path);
    buffer_add(&content, entry.bytes.start, entry.bytes.length);
    const bool ok = file_replace(disk, journal->file.data, slice_of_buffer(&content), error);
    if (ok) {
        close(journal->lock);
        journal->lock = lock(journal->file.data);
    } else if (is_first) {
        journal_remove(journal);
    }
    buffer_free(&content);
    arena_free(&arena);
    return ok;
}

void journal_remove(struct journal *journal)
{
    if (journal->file.length)
        unlink(journal->file.data);
    journal_close(journal);
}

void journal_close(struct journal *journal)
{
    if (journal->file.length && journal->lock >= 0)
        close(journal->lock);
    buffer_free(&journal->file);
}

static void parse_place(const char *line, struct journal_entry *entry)
{
    int *const fields[] = {&entry->beat, &entry->line, &entry->performance};
    char *cursor = line ? strchr(line, ' ') : NULL;

    for (int i = 0; cursor && i < LENGTH(fields); i++)
        *fields[i] = (int)strtol(cursor, &cursor, 10);
}

/* A file of a later version, or one cut short, is passed over and left alone. */
static bool parse(struct arena *arena, const struct buffer *content, struct journal_entry *entry)
{
    const char *text = buffer_string(content);
    const char *end = text_starts_with(text, signature) ? strstr(text, "\n\n") : NULL;
    const char *header = end ? arena_substring(arena, text, (size_t)(end - text)) : "";
    const char *base = strstr(header, "\nbase ");
    const char *length = strstr(header, "\nlength ");

    if (!end || !base || !length)
        return false;
    const size_t left = content->length - (size_t)(end + 2 - text);
    if (strtoull(strchr(length, ' '), NULL, 10) != left)
        return false;
    entry->base = strtoull(strchr(base, ' '), NULL, 16);
    parse_place(strstr(header, "\nat "), entry);
    entry->bytes = (struct slice){arena_substring(arena, end + 2, left), left};
    return true;
}

static bool read_if_ownerless(struct arena *arena, const char *file, struct journal_entry *entry)
{
    const int descriptor = lock(file);
    struct buffer content = {0};
    struct error error = {0};
    const size_t longest = ((size_t)FILE_LIMIT_MIB + 1) << 20;
    const bool ok = descriptor >= 0 && file_read_start(file, longest, &content, &error) &&
                    parse(arena, &content, entry);

    if (descriptor >= 0)
        close(descriptor);
    buffer_free(&content);
    error_free(&error);
    return ok;
}

const char *journal_find(struct arena *arena, struct journal_entry *entry)
{
    const char *directory = state_directory(arena);
    const char *key = key_of(arena, entry);
    const char *newest = NULL;
    DIR *listing = directory ? opendir(directory) : NULL;

    /* cppcheck-suppress readdirCalled ; the reentrant form is deprecated */
    for (const struct dirent *each; listing && (each = readdir(listing));) {
        if (!text_starts_with(each->d_name, key))
            continue;
        const char *file = arena_printf(arena, "%s/%s", directory, each->d_name);
        struct stat status;
        if (stat(file, &status) == 0 && (!newest || status.st_mtime > entry->time) &&
            read_if_ownerless(arena, file, entry)) {
            newest = file;
            entry->time = status.st_mtime;
        }
    }
    if (listing)
        closedir(listing);
    return newest;
}
