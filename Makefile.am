AM_CPPFLAGS = -I$(srcdir)/src -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE \
	-DPKGDATADIR='"$(pkgdatadir)"' -DSOURCE_DIRECTORY='"$(abs_srcdir)"' \
	$(LIBXML2_CFLAGS) $(NCURSES_CFLAGS) $(JANSSON_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS = exeunt
noinst_LIBRARIES = libexeunt.a
check_LIBRARIES = tests/libsupport.a
check_PROGRAMS =
TESTS = $(check_PROGRAMS)
EXTRA_DIST = quickstart
CLEANFILES = exeunt-data
dist_man_MANS =
dist_pkgdata_DATA =

libexeunt_a_SOURCES =
exeunt_SOURCES =
exeunt_LDADD = libexeunt.a $(LIBXML2_LIBS) $(NCURSES_LIBS) $(JANSSON_LIBS)
tests_libsupport_a_SOURCES = \
	tests/unit/invariants.c \
	tests/unit/invariants.h \
	tests/unit/support.c \
	tests/unit/support.h
LDADD = tests/libsupport.a libexeunt.a $(LIBXML2_LIBS) $(JANSSON_LIBS) $(CMOCKA_LIBS)

# Lets the program find its data without being installed.
all-local: exeunt-data
exeunt-data:
	$(AM_V_GEN)rm -f $@ && $(LN_S) '$(abs_srcdir)/data' $@

include src/core.am
include src/reading.am
include src/rehearsal.am
include src/teaching.am
include src/viewer.am
include tests/tests.am
