AC_PREREQ([2.69])
AC_INIT([exeunt], [1.1.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([.aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-pax -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S

m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config is missing; install the package pkgconf])])
PKG_PROG_PKG_CONFIG

# All that is missing is named at once, so that one round of installing is enough.
missing=
AC_DEFUN([EXEUNT_MISSING], [missing="$missing
  $1 (Debian: $2, Fedora: $3)"])
AS_IF([test -z "$PKG_CONFIG"], [EXEUNT_MISSING([pkg-config], [pkgconf], [pkgconf-pkg-config])])
PKG_CHECK_MODULES([LIBXML2], [libxml-2.0 >= 2.9], [],
    [EXEUNT_MISSING([libxml2 2.9 or later], [libxml2-dev], [libxml2-devel])])
PKG_CHECK_MODULES([NCURSES], [ncursesw], [],
    [EXEUNT_MISSING([ncurses with wide characters], [libncurses-dev], [ncurses-devel])])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.10], [],
    [EXEUNT_MISSING([Jansson 2.10 or later], [libjansson-dev], [jansson-devel])])
PKG_CHECK_MODULES([LIBZIP], [libzip >= 1.0], [],
    [EXEUNT_MISSING([libzip], [libzip-dev], [libzip-devel])])
PKG_CHECK_MODULES([UCHARDET], [uchardet], [],
    [EXEUNT_MISSING([uchardet], [libuchardet-dev], [uchardet-devel])])
AC_CHECK_HEADER([unistr.h], [AC_SEARCH_LIBS([u8_check], [unistring], [have_unistring=yes])])
AS_IF([test -z "$have_unistring"],
    [EXEUNT_MISSING([libunistring], [libunistring-dev], [libunistring-devel])])
AS_IF([test -n "$missing"], [AC_MSG_ERROR([install these, then run configure again:$missing])])

AC_CHECK_PROG([PDFTOHTML], [pdftohtml], [yes])
AS_IF([test -z "$PDFTOHTML"],
    [AC_MSG_WARN([pdftohtml is missing (Debian, Fedora: poppler-utils); only PDF scripts need it])])

# In strict C11, glibc and musl hide POSIX until a macro asks for it. On the BSDs and macOS that
# same macro hides SIGWINCH and flock, which are there without it.
AC_MSG_CHECKING([which macros show POSIX and the usual extensions])
AC_SUBST([FEATURE_CPPFLAGS], ["-D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE"])
given_cflags=$CFLAGS
CFLAGS="$CFLAGS -std=c11 $FEATURE_CPPFLAGS"
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#include <signal.h>
#include <sys/file.h>]], [[return SIGWINCH + LOCK_EX;]])], [], [FEATURE_CPPFLAGS=])
CFLAGS=$given_cflags
AC_MSG_RESULT([${FEATURE_CPPFLAGS:-none}])
# Those hold for all files alike.
NCURSES_CFLAGS=$(echo "$NCURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//')
AC_SEARCH_LIBS([exp], [m])
# Outside glibc, iconv may be a library of its own.
AC_SEARCH_LIBS([iconv_open], [iconv])

PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes],
    [AC_MSG_WARN([cmocka is missing (Debian: libcmocka-dev); only "make check" needs it])])
AM_CONDITIONAL([HAVE_CMOCKA], [test -n "$have_cmocka"])

AC_CHECK_HEADERS([sys/inotify.h])

AC_SUBST([WARNING_CFLAGS], ["-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion \
-Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wcast-qual -Wwrite-strings -Wvla -Wundef"])

# Automake cannot parse a function of make in TESTS, but does not look inside a substitution.
AC_SUBST([E2E_TESTS], ['$(filter %_test.py,$(e2e_files))'])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
