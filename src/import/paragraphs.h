/*
 * A manuscript: a script as it looks on the page, whatever file it came in. The reader of each
 * format reports what it sees and guesses nothing; what a paragraph means is worked out later.
 * A manuscript owns all that it points to. A zeroed one is empty and ready.
 */
#ifndef EXEUNT_IMPORT_PARAGRAPHS_H
#define EXEUNT_IMPORT_PARAGRAPHS_H

#include <stdbool.h>

#include "base/arena.h"

/* Bits. */
enum emphasis {
    EMPHASIS_ITALIC = 1,
    EMPHASIS_BOLD = 2,
    EMPHASIS_UNDERLINE = 4,
    EMPHASIS_CAPITALS = 8, /* shown as capitals or small capitals, however they were typed */
    EMPHASIS_RAISED = 16,  /* superscript: the mark of a footnote, or the end of "Mlle" */
};

/*
 * A line as the file breaks it. Its text is valid UTF-8, never empty, with no space at either end
 * and no control character but the tab. Tabs and runs of spaces inside it are kept, for they set a
 * name or a line number apart. Marks of emphasis, such as _these_, are taken out.
 */
struct printed_line {
    const char *text;
    const unsigned char *emphasis; /* the bits for each byte of the text; never NULL */
    int length;
    int indent;       /* from the left margin, in typewriter columns of a tenth of an inch */
    int number;       /* of the line in a text file, from 1; in others, a count of the lines */
    const char *page; /* the number of the page that begins with this line, else NULL */
};

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* What the format itself says that a paragraph is. A mere style is no such declaration. */
enum paragraph_kind {
    PARAGRAPH_UNDECLARED,
    PARAGRAPH_HEADING,       /* of an act or a scene; see `level` */
    PARAGRAPH_SPEAKER,       /* a name, perhaps with "(O.S.)" or "(singing)"; never "(CONT'D)" */
    PARAGRAPH_PROSE,         /* spoken by the last speaker; may hold "(directions)" */
    PARAGRAPH_VERSE,         /* the same, each line a line of verse */
    PARAGRAPH_PARENTHETICAL, /* a direction inside a speech, which goes on after it */
    PARAGRAPH_DIRECTION,     /* ends the speech, unless PROSE or VERSE follows */
    PARAGRAPH_CAST,          /* each line is an entry of the cast list */
    PARAGRAPH_NOTE,          /* a footnote, a synopsis, a comment: kept, but no part of the play */
};

/*
 * In a text file, the lines between two blank ones; in a PDF, those between two gaps. So a script
 * typed without blank lines is one long paragraph. A Word footnote comes last, as a note. In a word
 * processor's file or a web page, a paragraph has a second line only after a forced break.
 */
struct paragraph {
    const struct printed_line *lines; /* at least one */
    int count;
    enum paragraph_kind kind;
    enum alignment alignment; /* a text file has only indents */
    int level;                /* of a heading by kind or by style, from 1; else 0 */
    const char *style;        /* a word processor's name for it, or an HTML class; else "" */
    int hanging;              /* the indent of what wraps to a further line, where it is known */
    int gap;                  /* blank lines, or empty paragraphs, before it */
    int row;                  /* in a table, counted through the file from 1; else 0 */
    int cell;                 /* in that row, from 1; else 0 */
};

struct manuscript {
    struct arena arena;
    const char *format; /* for people: "plain text", "Word", "PDF" */
    const char *title;  /* these three are NULL unless the file declares them */
    const char *author;
    const char *language; /* as a code, "en" or "en-GB"; a word processor's is not to be trusted */
    const char *guessed_encoding; /* of a text file that is not Unicode and does not say; or NULL */
    bool is_wrapped;              /* a line may end just because it was full, as in text and PDF */
    bool is_declared;    /* every paragraph has its kind, though "ACT ONE" may be a direction */
    bool has_file_lines; /* a line's `number` is one that an editor can go to */
    ARRAY(struct paragraph) paragraphs;
};

static inline void manuscript_free(struct manuscript *manuscript)
{
    arena_free(&manuscript->arena);
    *manuscript = (struct manuscript){0};
}

#endif
