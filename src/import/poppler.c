#include "import/poppler.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "base/file.h"

enum { PATIENCE_SECONDS = 60, BLOCK = 64 * 1024, NOT_FOUND = 127, MOST_WORDS = 11 };

extern char **environ; /* NOLINT(readability-redundant-declaration): not in every unistd.h */

/* The PDF comes by standard input, so that no name is taken for an option. */
static const struct command {
    char words[MOST_WORDS][sizeof("pdftohtml")];
} commands[] = {
    [POPPLER_SCRAPS] = {{"pdftohtml", "-xml", "-stdout", "-i", "-hidden", "-zoom", "3", "-enc",
                         "UTF-8", "-", "unused"}},
    [POPPLER_WORDS] = {{"pdftotext", "-bbox", "-enc", "UTF-8", "-", "-"}},
};

/* Returns an errno. */
static int start(pid_t *child, struct command command, FILE *pdf, int output, FILE *complaints)
{
    char *arguments[MOST_WORDS + 1] = {0};
    posix_spawn_file_actions_t actions;

    for (int i = 0; i < MOST_WORDS && *command.words[i]; i++)
        arguments[i] = command.words[i];
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(pdf), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(complaints), STDERR_FILENO);
    const int failure = posix_spawnp(child, command.words[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static bool collect(int descriptor, struct buffer *xml, const char *path, struct error *error)
{
    const time_t deadline = time(NULL) + PATIENCE_SECONDS;
    struct pollfd watched = {.fd = descriptor, .events = POLLIN};

    while (xml->length <= (size_t)FILE_LIMIT_MIB << 20) {
        if (time(NULL) > deadline)
            return error_set(error, path, 0, "poppler has not read the PDF in %d seconds",
                             PATIENCE_SECONDS);
        if (poll(&watched, 1, 1000) <= 0)
            continue;
        const ssize_t count = read(descriptor, buffer_reserve(xml, BLOCK), BLOCK);
        if (count == 0 || (count < 0 && errno != EINTR))
            return true;
        buffer_set_length(xml, xml->length + (size_t)(count > 0 ? count : 0));
    }
    return error_set(error, path, 0,
                     "unpacked, its text is larger than the limit of %d MiB; split it",
                     FILE_LIMIT_MIB);
}

static bool explain_failure(FILE *complaints, const char *path, struct error *error)
{
    char said[BLOCK / 16] = "";

    if (fseek(complaints, 0, SEEK_SET) == 0)
        said[fread(said, 1, sizeof(said) - 1, complaints)] = '\0';
    if (strstr(said, "password") || strstr(said, "not allowed"))
        return error_set(error, path, 0,
                         "the PDF is encrypted; ask for a copy without the password, or for the "
                         "file that it was made from");
    return error_set(error, path, 0,
                     "the PDF is damaged, or was cut short; save or download it again");
}

static bool run(const struct command *command, FILE *pdf, FILE *complaints, struct buffer *xml,
                const char *path, struct error *error)
{
    const char *program = command->words[0];
    int ends[2];
    pid_t child = 0;
    int status = 0;

    if (pipe(ends) != 0)
        return error_set(error, path, 0, "cannot run %s: %s", program, strerror(errno));
    const int failure = start(&child, *command, pdf, ends[1], complaints);
    close(ends[1]);
    const bool is_whole = !failure && collect(ends[0], xml, path, error);
    close(ends[0]);
    if (!failure && !is_whole)
        kill(child, SIGKILL);
    while (!failure && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;

    if (failure == ENOENT || (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND))
        return error_set(error, path, 0,
                         "a PDF is read with %s, which is missing; install poppler-utils", program);
    if (failure)
        return error_set(error, path, 0, "cannot run %s: %s", program, strerror(failure));
    return is_whole && (status == 0 || explain_failure(complaints, path, error));
}

bool poppler_list(enum poppler_listing listing, const char *path, struct slice pdf,
                  struct buffer *xml, struct error *error)
{
    FILE *copy = tmpfile();
    FILE *complaints = tmpfile();
    bool ok = copy && complaints && fwrite(pdf.start, 1, pdf.length, copy) == pdf.length &&
              fseek(copy, 0, SEEK_SET) == 0;

    if (ok)
        ok = run(&commands[listing], copy, complaints, xml, path, error);
    else
        error_set(error, path, 0, "cannot make a temporary copy of it: %s", strerror(errno));
    if (copy)
        fclose(copy);
    if (complaints)
        fclose(complaints);
    return ok;
}
