#include "ui/editor.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "ui/signals.h"

enum { NOT_EXECUTABLE = 126, NOT_FOUND = 127 }; /* the shell's statuses */

static const char *chosen_editor(void)
{
    static const char *const variables[] = {"VISUAL", "EDITOR"};

    for (int i = 0; i < LENGTH(variables); i++) {
        const char *editor = getenv(variables[i]);
        if (editor && *editor)
            return editor;
    }
    return NULL;
}

/* For the shell, in which $1 is the file and $2 the line. Most editors follow vi. */
static const char *arguments_for(struct arena *arena, const char *editor)
{
    const char *program = file_base_name(arena_substring(arena, editor, strcspn(editor, " ")));

    if (text_has_word("code codium", program))
        return "--goto \"$1:$2\"";
    return text_has_word("subl hx zed", program) ? "\"$1:$2\"" : "\"+$2\" \"$1\"";
}

/* If the editor is suspended, so are we; but ncurses must not repaint over it afterwards. */
static int wait_for(pid_t child)
{
    struct sigaction plain = {0};
    struct sigaction saved;
    int status = 0;

    plain.sa_handler = SIG_DFL;
    sigaction(SIGTSTP, &plain, &saved);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    sigaction(SIGTSTP, &saved, NULL);
    signals_forgive_interrupt();
    return status;
}

static bool never_ran(int status)
{
    return WIFEXITED(status) &&
           (WEXITSTATUS(status) == NOT_EXECUTABLE || WEXITSTATUS(status) == NOT_FOUND);
}

/* The variable may hold options, so a shell reads it; the file's name is only ever a parameter. */
bool editor_run(const char *path, int line, struct error *error)
{
    struct arena arena = {0};
    const char *chosen = chosen_editor();
    const char *editor = chosen ? chosen : "\"$(command -v nano || echo vi)\"";
    const char *script = arena_printf(&arena, "%s %s", editor, arguments_for(&arena, editor));
    const char *file = arena_printf(&arena, "%s%s", strchr("-+", *path) ? "./" : "", path);
    const char *number = arena_printf(&arena, "%d", line);
    const pid_t child = fork();

    if (child == 0) {
        signals_reset_in_child();
        execl("/bin/sh", "sh", "-c", script, "sh", file, number, (char *)NULL);
        _exit(NOT_FOUND);
    }
    const int status = child > 0 ? wait_for(child) : 0;
    if (child < 0)
        error_set(error, NULL, 0, "Cannot start the editor: %s.", strerror(errno));
    else if (never_ran(status))
        error_set(error, NULL, 0,
                  "Cannot run %s. Set EDITOR, or edit %s in another window: it reloads when saved.",
                  chosen ? chosen : "nano or vi", path);
    arena_free(&arena);
    return !error_is_set(error);
}
