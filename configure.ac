AC_PREREQ([2.69])
AC_INIT([exeunt], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([.aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S

PKG_CHECK_MODULES([LIBXML2], [libxml-2.0 >= 2.9])
PKG_CHECK_MODULES([NCURSES], [ncursesw])
# The Makefile sets the feature macros for all files alike.
NCURSES_CFLAGS=$(echo "$NCURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//')
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.10])
PKG_CHECK_MODULES([CMOCKA], [cmocka])
AC_SEARCH_LIBS([u8_check], [unistring])
AC_CHECK_HEADERS([sys/inotify.h])

AC_SUBST([WARNING_CFLAGS], ["-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion \
-Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wcast-qual -Wwrite-strings -Wvla -Wundef"])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
