/* ncurses with wide characters, and stand-ins for what the old one in macOS lacks. */
#ifndef EXEUNT_UI_CURSES_COMPAT_H
#define EXEUNT_UI_CURSES_COMPAT_H

#define NCURSES_WIDECHAR 1
#if defined(__APPLE__) && !defined(_XOPEN_SOURCE_EXTENDED)
#define _XOPEN_SOURCE_EXTENDED 1
#endif

#include <curses.h>

#ifndef A_ITALIC
#define A_ITALIC A_NORMAL
#endif

#define WHEEL_UP BUTTON4_PRESSED
#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
/* With four buttons, the fifth is reported as one of these, depending on the version. */
#define WHEEL_DOWN (BUTTON2_PRESSED | REPORT_MOUSE_POSITION)
#endif

#endif
