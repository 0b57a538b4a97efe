/* What a key can ask for. The table of actions is the UI's; the key bar and the help show it. */
#ifndef EXEUNT_VIEW_ACTION_H
#define EXEUNT_VIEW_ACTION_H

#include <stdbool.h>

struct session;

/* The viewer is in one of these at a time. They are bits, so that an action can list several. */
enum mode {
    MODE_WATCH = 1 << 0,
    MODE_LESSON = 1 << 1,
    MODE_COMPARE = 1 << 2,
    MODE_RECORD = 1 << 3,
    MODE_PANEL = 1 << 4,
    MODE_CHART = 1 << 5,
    MODE_FINDINGS = 1 << 6,
    MODE_HELP = 1 << 7,
    MODE_SETTLE = 1 << 8,
    MODE_MARK = 1 << 9,
};

/*
 * A row without keys is a heading in the help, whose `argument` is the modes in which the help
 * opens there. A row without `help` ends the table.
 */
struct user_action {
    const char *keys;                     /* their names, with spaces between */
    unsigned modes;                       /* none for a command that is typed after ":" */
    void (*run)(struct session *session); /* or else the next, with `argument` */
    void (*run_with)(struct session *session, int argument);
    int argument;
    const char *label; /* for the help, if the entry speaks for other keys too; else NULL */
    const char *help;
    const char *hint; /* for the key bar: the keys, a space, and a word or two */
    unsigned hinted_modes;
    bool is_spare_hint; /* it gets only the room that the others leave */
};

#endif
