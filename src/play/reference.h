/* Lines and pages as a company cites them: "1.5.120", "p34". */
#ifndef EXEUNT_PLAY_REFERENCE_H
#define EXEUNT_PLAY_REFERENCE_H

#include "play/play.h"

/*
 * The line that a moment is cited by; NULL in a scene that has none. A direction goes by the line
 * before it, unless it leads up to words, as one within a speech or a recorded move does.
 */
const struct numbered_line *reference_line(const struct play *play, struct moment moment);
/* "1.5.120"; in a scene without lines, "1.5". */
const char *reference_text(struct arena *arena, const struct play *play, struct moment moment);
/* The label of its page, or NULL. */
const char *reference_page(const struct play *play, struct moment moment);
/* "1.5.120, page 34", or the reference alone. */
const char *reference_with_page(struct arena *arena, const struct play *play, struct moment moment);
/* Whether a margin shows the number of this one of the play's lines: every fifth does. */
bool reference_is_shown(const struct play *play, int line);

/* What the user may give as a place. */
enum destination_kind { DESTINATION_NONE, DESTINATION_SCENES, DESTINATION_POINT };

struct destination {
    enum destination_kind kind;
    struct moment at;
    int last_beat; /* of the act, scene or page; else that of `at` */
};

/* A scene "2.3", an act "2", a line "2.3.120", a page "p34", "#id", "start" or "end". */
struct destination reference_find(const struct play *play, const char *where);
/* "120" in this scene; or in another, where the edition's numbers run on from scene to scene. */
struct destination reference_find_line(const struct play *play, int scene, const char *number);
struct destination reference_find_page(const struct play *play, const char *label);
/* For a `where` that was not found: adds which lines or pages there are, if it looks like one. */
bool reference_explain(struct buffer *out, const struct play *play, const char *where);

#endif
