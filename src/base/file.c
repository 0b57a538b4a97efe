#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const size_t size_limit = (size_t)FILE_LIMIT_MIB << 20;

static bool read_up_to(int descriptor, size_t length, struct buffer *bytes)
{
    enum { BLOCK = 64 * 1024 };
    struct stat status;

    if (fstat(descriptor, &status) == 0 && status.st_size > 0)
        buffer_reserve(bytes,
                       (size_t)status.st_size < length ? (size_t)status.st_size + 1 : length);
    while (bytes->length < length) {
        const size_t spare = bytes->capacity - bytes->length;
        const size_t room = spare > 1 ? spare - 1 : BLOCK;
        const size_t wanted = room < length - bytes->length ? room : length - bytes->length;
        const ssize_t count = read(descriptor, buffer_reserve(bytes, wanted), wanted);
        if (count > 0)
            buffer_set_length(bytes, bytes->length + (size_t)count);
        else if (count == 0 || errno != EINTR)
            return count == 0;
    }
    return true;
}

bool file_read_start(const char *path, size_t length, struct buffer *bytes, struct error *error)
{
    const bool is_input = strcmp(path, "-") == 0;
    const int descriptor = is_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    const bool ok = descriptor >= 0 && read_up_to(descriptor, length, bytes);

    if (!ok) {
        error_set(error, path, 0, "cannot read it: %s", strerror(errno));
        buffer_free(bytes);
    }
    if (descriptor >= 0 && !is_input)
        close(descriptor);
    return ok;
}

bool file_read(const char *path, struct buffer *bytes, struct error *error)
{
    if (!file_read_start(path, size_limit + 1, bytes, error))
        return false;
    if (bytes->length <= size_limit)
        return true;
    buffer_free(bytes);
    return error_set(error, path, 0, "the file is larger than the limit of %d MiB; split it",
                     FILE_LIMIT_MIB);
}

bool file_has_bytes(const char *path, struct slice bytes)
{
    struct buffer found = {0};
    struct error ignored = {0};
    const bool holds =
        file_read(path, &found, &ignored) && slices_equal(slice_of_buffer(&found), bytes);

    buffer_free(&found);
    error_free(&ignored);
    return holds;
}

bool file_is_directory(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_regular(const char *path)
{
    struct stat status;

    return !text_equal(path, "-") && stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool file_is_stream(const char *path)
{
    struct stat status;

    return text_equal(path, "-") ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

const char *file_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

char *file_directory(struct arena *arena, const char *path)
{
    const size_t length = (size_t)(file_base_name(path) - path);

    return length ? arena_substring(arena, path, length > 1 ? length - 1 : 1)
                  : arena_string(arena, ".");
}
