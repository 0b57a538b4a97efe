/*
 * What a production writes into the script as <tech>, besides notes: cues for the departments,
 * and the marks at which a cut starts and ends.
 */
#ifndef EXEUNT_PLAY_TECH_H
#define EXEUNT_PLAY_TECH_H

#include "base/text.h"
#include "play/play.h"

#define TYPE_CUT "cut"

enum cut_mark { NO_CUT_MARK, CUT_START, CUT_END };

enum cut_mark beat_cut_mark(const struct play *play, int beat);
/* Its @subtype. */
const char *cut_mark_name(enum cut_mark mark);

/* A <sound>, or a <tech> that is no note, no mark of a cut and no change to the set. */
bool direction_is_cue(const struct direction *direction);
bool beat_is_cue(const struct play *play, int beat);

/* What a cue is called: "LX 12" is the department and the number. Either may be empty. */
struct cue_label {
    struct slice department;
    const char *number;
};

/* Where @n names no department, the type of the cue does. */
struct cue_label cue_label_of(const struct direction *cue);
/* Of a beat that is a cue. */
struct cue_label cue_label_at(const struct play *play, int beat);
void cue_label_describe(struct buffer *out, struct cue_label label);
/* TEI's @type for a department, as stage managers abbreviate them: "light" for LX. */
const char *cue_type_of(const char *department);

#endif
