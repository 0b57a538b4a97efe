/* What several reports say in the same words. The strings live in the paper's arena. */
#ifndef EXEUNT_REPORTS_PHRASES_H
#define EXEUNT_REPORTS_PHRASES_H

#include "reports/breakdown.h"

#define SIGNS_EXPLAINED                                                                                \
    "● is in the markup. The rest are guesses: ○ is read from the text, ◌ is assumed, and ? is " \
    "doubtful."

const char *phrase_line(const struct paper *paper, int beat);
/* NULL where the file has no pages. */
const char *phrase_page(const struct paper *paper, int beat);
/* "34" or "34–36", or NULL. */
const char *phrase_pages(const struct paper *paper, const struct unit *unit);
/* "1.2  Act I · The hall"; in a flat table "1.2 (The hall)", lest 1.10 be taken for 1.1. */
const char *phrase_scene(const struct paper *paper, int scene);
/* "1 line", "2 lines". */
const char *phrase_count(const struct paper *paper, int count, const char *noun);
const char *phrase_roles(const struct paper *paper, struct indexes roles);

struct troupe paper_troupe(const struct paper *paper);
/* The actors, then each role that has none as an actor with a NULL name. Or the order's own. */
struct troupe paper_players(const struct paper *paper, struct indexes company);

/* The scenes, with their pages and lengths. */
struct table *paper_add_scenes(struct paper *paper, const struct breakdown *breakdown);

/* Notes for the foot of a paper. That on cuts is added only if there are some. */
void paper_note_cuts(struct paper *paper);
void paper_note_time(struct paper *paper);
void paper_note_signs(struct paper *paper);

#endif
