/* Waiting for input, and the signals that end the viewer. They arrive only while it waits. */
#ifndef EXEUNT_UI_SIGNALS_H
#define EXEUNT_UI_SIGNALS_H

void signals_catch(void);
/* Undoes signals_catch. If a signal ended the viewer, the program now dies of it. */
void signals_release(void);
/* For a child process, before it runs another program. */
void signals_reset_in_child(void);

/* Sleeps until there is a key, a signal or data on `fd`, or for so long. Either may be NONE. */
void signals_wait(int fd, int milliseconds);
/* The signal that should end the viewer, or 0. A terminal that has gone away counts as SIGHUP. */
int signals_caught(void);
/* Forgets a SIGINT, waiting or caught. */
void signals_forgive_interrupt(void);

#endif
