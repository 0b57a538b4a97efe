AM_CPPFLAGS = -I$(srcdir)/src -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE \
	-DPKGDATADIR='"$(pkgdatadir)"' -DSOURCE_DIRECTORY='"$(abs_srcdir)"' \
	$(LIBXML2_CFLAGS) $(NCURSES_CFLAGS) $(JANSSON_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS = exeunt
exeunt_LDADD = libexeunt.a $(LIBXML2_LIBS) $(NCURSES_LIBS) $(JANSSON_LIBS)
exeunt_SOURCES = \
	src/ui/loop.c src/ui/loop.h \
	src/ui/picking.c src/ui/picking.h \
	src/ui/terminal.c src/ui/terminal.h \
	src/cli/check.c \
	src/cli/commands.h \
	src/cli/data.c \
	src/cli/diff.c \
	src/cli/export.c \
	src/cli/main.c \
	src/cli/open.c \
	src/cli/options.c src/cli/options.h \
	src/cli/show.c \
	src/cli/view.c

# All that needs no terminal, so that the tests can link it.
noinst_LIBRARIES = libexeunt.a
libexeunt_a_SOURCES = \
	src/base/arena.c src/base/arena.h \
	src/base/buffer.c src/base/buffer.h \
	src/base/error.c src/base/error.h \
	src/base/file.c src/base/file.h \
	src/base/folders.c src/base/folders.h \
	src/base/map.c src/base/map.h \
	src/base/memory.c src/base/memory.h \
	src/base/patch.c src/base/patch.h \
	src/base/replace.c src/base/replace.h \
	src/base/text.c src/base/text.h \
	src/play/area.c src/play/area.h \
	src/play/place.c src/play/place.h \
	src/play/play.c src/play/play.h \
	src/play/prefix.c src/play/prefix.h \
	src/play/source.c src/play/source.h \
	src/tei/body.c \
	src/tei/cast.c \
	src/tei/catalogue.c src/tei/catalogue.h \
	src/tei/compat.h \
	src/tei/declare.c src/tei/declare.h \
	src/tei/directions.c src/tei/directions.h \
	src/tei/divisions.c src/tei/divisions.h \
	src/tei/doubles.c \
	src/tei/dtd.c \
	src/tei/edit.c src/tei/edit.h \
	src/tei/encoding.c src/tei/encoding.h \
	src/tei/entities.c src/tei/entities.h \
	src/tei/faults.c \
	src/tei/feed.c src/tei/feed.h \
	src/tei/header.c \
	src/tei/include.c src/tei/include.h \
	src/tei/lines.c src/tei/lines.h \
	src/tei/loader.h \
	src/tei/moves.c src/tei/moves.h \
	src/tei/names.c \
	src/tei/node.c src/tei/node.h \
	src/tei/outline.c src/tei/outline.h \
	src/tei/parse.c src/tei/parse.h \
	src/tei/parser.h \
	src/tei/performances.c \
	src/tei/prolog.c src/tei/prolog.h \
	src/tei/prose.c src/tei/prose.h \
	src/tei/scenes.c \
	src/tei/speakers.c \
	src/tei/splice.c src/tei/splice.h \
	src/tei/tags.c src/tei/tags.h \
	src/tei/tei.c src/tei/tei.h \
	src/reading/candidates.c src/reading/candidates.h \
	src/reading/clauses.c \
	src/reading/company.c \
	src/reading/habits.c \
	src/reading/language.c src/reading/language.h \
	src/reading/lexicon.c src/reading/lexicon.h \
	src/reading/mentions.c \
	src/reading/outlook.c src/reading/outlook.h \
	src/reading/phrases.c \
	src/reading/places.c \
	src/reading/queries.c \
	src/reading/reader.h \
	src/reading/reading.c src/reading/reading.h \
	src/reading/roles.c \
	src/reading/roster.c src/reading/roster.h \
	src/reading/routes.c \
	src/reading/sentence.h \
	src/reading/subjects.c \
	src/reading/walk_ons.c \
	src/reading/words.c \
	src/staging/blocking.c src/staging/blocking.h \
	src/staging/book.c src/staging/book.h \
	src/staging/cue.c src/staging/cue.h \
	src/staging/differences.c src/staging/differences.h \
	src/staging/draft.c src/staging/draft.h \
	src/staging/draft_file.c \
	src/staging/draft_parts.h \
	src/staging/explanation.c src/staging/explanation.h \
	src/staging/explanation_guesses.c \
	src/staging/explanation_parts.h \
	src/staging/explanation_places.c \
	src/staging/findings.c src/staging/findings.h \
	src/staging/findings_continuity.c \
	src/staging/findings_form.c \
	src/staging/findings_ids.c \
	src/staging/findings_pointers.c \
	src/staging/findings_rules.h \
	src/staging/findings_spelling.c src/staging/findings_spelling.h \
	src/staging/fold.c src/staging/fold.h \
	src/staging/from_markup.c \
	src/staging/from_scene.c \
	src/staging/from_speech.c \
	src/staging/from_text.c \
	src/staging/journal.c src/staging/journal.h \
	src/staging/lessons.c src/staging/lessons.h \
	src/staging/lessons_copy.c \
	src/staging/lessons_slips.c src/staging/lessons_slips.h \
	src/staging/moment.c src/staging/moment.h \
	src/staging/presence.c src/staging/presence.h \
	src/staging/production.c src/staging/production.h \
	src/staging/referents.c \
	src/staging/stage.c src/staging/stage.h \
	src/staging/staging.c src/staging/staging.h \
	src/staging/steps.c src/staging/steps.h \
	src/view/action.h \
	src/view/banner.c src/view/banner.h \
	src/view/bars.c src/view/bars.h \
	src/view/census.c src/view/census.h \
	src/view/charset.c src/view/charset.h \
	src/view/chart_pane.c src/view/chart_pane.h \
	src/view/colours.c src/view/colours.h \
	src/view/figures.c src/view/figures.h \
	src/view/findings_page.c src/view/findings_page.h \
	src/view/grid.c src/view/grid.h \
	src/view/help_page.c src/view/help_page.h \
	src/view/labels.c src/view/labels.h \
	src/view/layout.c src/view/layout.h \
	src/view/lists.c src/view/lists.h \
	src/view/marker.c src/view/marker.h \
	src/view/markup_pane.c src/view/markup_pane.h \
	src/view/panel.c src/view/panel.h \
	src/view/path.c src/view/path.h \
	src/view/picker.c src/view/picker.h \
	src/view/plan.c src/view/plan.h \
	src/view/screen.c src/view/screen.h \
	src/view/script.c src/view/script.h \
	src/view/script_pane.c src/view/script_pane.h \
	src/view/sheet.c src/view/sheet.h \
	src/view/stage_pane.c src/view/stage_pane.h \
	src/view/travel.c src/view/travel.h \
	src/view/view.c src/view/view.h \
	src/export/annotated.c src/export/annotated.h \
	src/export/csv.c src/export/csv.h \
	src/export/guesses.c src/export/guesses.h \
	src/export/handout.c src/export/handout.h \
	src/export/html.c src/export/html.h \
	src/export/json.c src/export/json.h \
	src/export/page.c src/export/page.h \
	src/export/page_front.c \
	src/export/page_stage.c \
	src/export/page_style.c \
	src/ui/actions.c src/ui/actions.h \
	src/ui/browsing.c src/ui/browsing.h \
	src/ui/change.c src/ui/change.h \
	src/ui/completion.c src/ui/completion.h \
	src/ui/editor.c src/ui/editor.h \
	src/ui/filing.c src/ui/filing.h \
	src/ui/modes.c src/ui/modes.h \
	src/ui/prompt.c src/ui/prompt.h \
	src/ui/recording.c src/ui/recording.h \
	src/ui/session.c src/ui/session.h \
	src/ui/signals.c src/ui/signals.h \
	src/ui/typed.c src/ui/typed.h \
	src/ui/watcher.c src/ui/watcher.h

dist_pkgdata_DATA = data/demo.xml data/tutorial.xml
lexicondir = $(pkgdatadir)/lexicons
dist_lexicon_DATA = \
	data/lexicons/de.lexicon \
	data/lexicons/en.lexicon \
	data/lexicons/es.lexicon \
	data/lexicons/fr.lexicon \
	data/lexicons/it.lexicon \
	data/lexicons/ja.lexicon \
	data/lexicons/no.lexicon \
	data/lexicons/ru.lexicon \
	data/lexicons/sv.lexicon
bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = data/completion/exeunt.bash
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = data/completion/_exeunt
dist_man_MANS = man/exeunt.1 man/exeunt-lexicon.5 man/exeunt-tei.7
EXTRA_DIST = quickstart src/README

# Lets the program find its data without being installed.
CLEANFILES = exeunt-data
all-local: exeunt-data
exeunt-data:
	$(AM_V_GEN)rm -f $@ && $(LN_S) '$(abs_srcdir)/data' $@

include tests/tests.am
