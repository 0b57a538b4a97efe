#include "ui/signals.h"

#include <signal.h>
#include <stddef.h>
#include <sys/select.h>
#include <unistd.h>

#include "base/memory.h"

static const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static volatile sig_atomic_t caught;

static void note_signal(int number)
{
    if (!caught || caught == SIGINT)
        caught = number;
}

/* ncurses handles SIGWINCH; holding it back too means that a resize is never slept through. */
static void hold_signals(int how)
{
    sigset_t set;

    sigemptyset(&set);
    sigaddset(&set, SIGWINCH);
    for (int i = 0; i < LENGTH(fatal); i++)
        sigaddset(&set, fatal[i]);
    sigprocmask(how, &set, NULL);
}

static void let_signals_in(void)
{
    hold_signals(SIG_UNBLOCK);
    hold_signals(SIG_BLOCK);
}

static void handle_with(void (*handler)(int))
{
    struct sigaction action = {0};

    action.sa_handler = handler;
    for (int i = 0; i < LENGTH(fatal); i++)
        sigaction(fatal[i], &action, NULL);
}

void signals_catch(void)
{
    hold_signals(SIG_BLOCK);
    handle_with(note_signal);
}

void signals_release(void)
{
    handle_with(SIG_DFL);
    hold_signals(SIG_UNBLOCK);
    if (caught)
        raise(caught);
}

void signals_reset_in_child(void)
{
    caught = 0;
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    signals_release();
}

void signals_wait(int fd, int milliseconds)
{
    const struct timespec timeout = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    sigset_t none;
    fd_set readable;

    sigemptyset(&none);
    FD_ZERO(&readable);
    FD_SET(STDIN_FILENO, &readable);
    if (fd != NONE)
        FD_SET(fd, &readable);
    pselect(max_int(STDIN_FILENO, fd) + 1, &readable, NULL, NULL,
            milliseconds == NONE ? NULL : &timeout, &none);
    let_signals_in(); /* with input ready, pselect returns before any is delivered */
    if (!isatty(STDIN_FILENO))
        note_signal(SIGHUP);
}

int signals_caught(void)
{
    return caught;
}

void signals_forgive_interrupt(void)
{
    let_signals_in();
    if (caught == SIGINT)
        caught = 0;
}
