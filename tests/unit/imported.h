/* Imports a script that a test spells out. Each import also checks that no word was lost. */
#ifndef EXEUNT_TESTS_IMPORTED_H
#define EXEUNT_TESTS_IMPORTED_H

#include "support.h"

/* These take plain text, or HTML if it starts so, and fail the test if it is refused. */
const char *tei_of(const char *script);
/* The beats of its only play: "# ACT I | {Enter Ada.} | ada: Well. / A second line of verse." */
const char *outline_of(const char *script);
/* The id of each speech's speaker: "ada ben ada+ben". */
const char *turns_of(const char *script);
/* Its doubts, each as "LINE: note\n". */
const char *notes_of(const char *script);
/* The titles of its plays, with " | " between. */
const char *titles_of(const char *script);

#define assert_outline(script, outline) assert_string_equal(outline_of(script), outline)
#define assert_speakers(script, speakers) assert_string_equal(turns_of(script), speakers)

/* Enough to show a script's habits. */
#define TALK "ADA. Is it you?\n\nBEN. It is.\n\nADA. Are you wet?\n\nBEN. I am.\n\n"
#define TALKED "ada: Is it you? | ben: It is. | ada: Are you wet? | ben: I am."

#endif
