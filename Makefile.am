AM_CPPFLAGS = -I$(srcdir)/src $(FEATURE_CPPFLAGS) \
	-DPKGDATADIR='"$(pkgdatadir)"' -DSOURCE_DIRECTORY='"$(abs_srcdir)"' \
	$(LIBXML2_CFLAGS) $(NCURSES_CFLAGS) $(JANSSON_CFLAGS) $(LIBZIP_CFLAGS) $(UCHARDET_CFLAGS) \
	$(CMOCKA_CFLAGS)
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS = exeunt
libexeunt_libs = $(LIBXML2_LIBS) $(JANSSON_LIBS) $(LIBZIP_LIBS) $(UCHARDET_LIBS)
exeunt_LDADD = libexeunt.a $(libexeunt_libs) $(NCURSES_LIBS)
exeunt_SOURCES =

# All that needs no terminal, so that the tests can link it.
noinst_LIBRARIES = libexeunt.a
libexeunt_a_SOURCES =
check_PROGRAMS =

# Each folder lists its sources and its unit tests.
include src/base/files.am
include src/play/files.am
include src/xml/files.am
include src/lexicon/files.am
include src/import/files.am
include src/tei/files.am
include src/reading/files.am
include src/inference/files.am
include src/staging/files.am
include src/check/files.am
include src/teaching/files.am
include src/editing/files.am
include src/reports/files.am
include src/plan/files.am
include src/view/files.am
include src/export/files.am
include src/ui/files.am
include src/cli/files.am

dist_pkgdata_DATA = data/demo.xml data/new.xml data/tutorial.xml
lexicondir = $(pkgdatadir)/lexicons
dist_lexicon_DATA = \
	data/lexicons/de.lexicon \
	data/lexicons/en.lexicon \
	data/lexicons/es.lexicon \
	data/lexicons/fr.lexicon \
	data/lexicons/grc.lexicon \
	data/lexicons/it.lexicon \
	data/lexicons/ja.lexicon \
	data/lexicons/la.lexicon \
	data/lexicons/nl.lexicon \
	data/lexicons/no.lexicon \
	data/lexicons/ru.lexicon \
	data/lexicons/sv.lexicon
bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = data/completion/exeunt.bash
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = data/completion/_exeunt
dist_man_MANS = man/exeunt.1 man/exeunt-lexicon.5 man/exeunt-rehearsal.7 man/exeunt-scripts.7 \
	man/exeunt-tei.7
EXTRA_DIST = quickstart src/README

# Lets the program find its data without being installed.
CLEANFILES = exeunt-data
all-local: exeunt-data
exeunt-data:
	$(AM_V_GEN)rm -f $@ && $(LN_S) '$(abs_srcdir)/data' $@

include tests/tests.am
