/*
 * The copy: a manuscript as one text, cut into rows and words, which each step marks up further.
 * Nothing is ever taken out of the text, so no step can lose a word. All lives in one arena.
 * script.c lists the steps.
 */
#ifndef EXEUNT_IMPORT_SCRIPT_COPY_H
#define EXEUNT_IMPORT_SCRIPT_COPY_H

#include "base/map.h"
#include "base/text.h"
#include "import/paragraphs.h"
#include "lexicon/lexicon.h"

/* Beside the bits of enum emphasis: the byte is part of a footnote's mark. */
enum { FACE_MARK = 128 };

enum { TOKEN_INDEX_STEP = 16 };

enum shape { SHAPE_SMALL, SHAPE_CAPITALISED, SHAPE_CAPITALS, SHAPE_INITIAL, SHAPE_NUMBER };

/* A word where it stands. In a script without spaces, each character is one. */
struct token {
    int start;
    int end;
    int word;
    enum shape shape;
};

struct word {
    const char *key;
    uint64_t terms;    /* in the part [script] of the lexicon */
    uint64_t meanings; /* in a direction */
    int count;
    int small_count;   /* how often it has no capital */
    int stop_count;    /* how often a full stop follows */
    int article_count; /* how often an article stands before it */
    int label_count;   /* how often it is in a label */
    bool is_stem;      /* a longer word that could be a name starts so */
    bool is_name;      /* or part of one, of someone who speaks */
    bool starts_name;
};

enum row_role {
    ROW_TEXT,
    ROW_DIRECTION, /* known to be one before its words are weighed */
    ROW_NOTE,
    ROW_CAST,
    ROW_END, /* "Curtain" */
    /* headings */
    ROW_ACT,
    ROW_SCENE,
    ROW_PROLOGUE,
    ROW_EPILOGUE,
    ROW_TITLE, /* by its style alone */
    ROW_CAST_HEADING,
    ROW_MATTER, /* of a preface, notes or the like */
};

/* A printed line. In the text, a newline follows each. */
struct row {
    const struct paragraph *paragraph;
    int start;
    int end;
    int first; /* token */
    int last;  /* one past its tokens */
    int indent;
    int gap;
    int line;
    const char *page;      /* that begins here, or NULL */
    const char *number;    /* that the edition gives this line, or NULL */
    const char *furniture; /* "(MORE)" or the like, printed just before it; or NULL */
    bool opens;            /* a paragraph */
    bool is_full;          /* the next word would not have fitted */
    bool in_bracket;       /* it starts inside one that is closed later */
    bool is_lined;         /* with its neighbours, it is broken and capitalised as only verse is */
    bool is_verse;
    enum row_role role;
    int act; /* the numbers that a heading gives, or 0 */
    int scene;
    int label; /* that it starts with, or NONE */
};

struct bracket {
    int start;
    int end; /* of its row, if it is never closed */
    bool is_closed;
};

/* What stands before a speech: "ADA (softly):" */
struct label {
    int row;
    int start;
    int first; /* the tokens of the name */
    int last;
    int aside_start; /* a direction between the name and the speech; may be empty */
    int aside_end;
    int end;
    int name;
    const char *doubt; /* or NULL */
    bool is_implied;   /* nothing is printed, and the name is that in a direction or heading */
};

/* One spelling of a speaker. */
struct name {
    const char *key;
    int count;
    bool is_known; /* by speaking often enough, in the script's usual way */
    int look;      /* the form_look of its labels if they run in, else 0 */
};

enum piece_kind {
    PIECE_SPOKEN,
    PIECE_DIRECTION,
    PIECE_TEXT, /* that nobody is given to say */
    PIECE_SPEAKER,
    PIECE_HEADING,
    PIECE_NOTE,
    PIECE_FURNITURE,
};

/* What sets a piece off from the rest of its block. */
enum inset { INSET_NONE, INSET_ITALIC, INSET_MARGIN, INSET_ROUND, INSET_SQUARE };

/* A stretch of a play's body. Only punctuation lies between one and the next. */
struct piece {
    enum piece_kind kind;
    int start;
    int end;
    int row;      /* where it starts */
    bool opens;   /* it is the first of its block, not the rest of a line */
    bool is_sure; /* of its kind */
    enum inset inset;
    int label;          /* of a speaker */
    enum row_role role; /* these three are a heading's */
    int ordinal;
    int act; /* where the heading of a scene gives that too, else 0 */
};

/* One play of the book, in rows: front matter, body, back matter. */
struct extent {
    int front;
    int body;
    int back;
    int end;
    int first_piece;
    int last_piece; /* one past */
};

struct query {
    int row;
    const char *message;
};

struct copy {
    struct arena *arena;
    const struct manuscript *manuscript;
    const char *text;
    unsigned char *face; /* for each byte */
    int length;
    ARRAY(struct row) rows;
    ARRAY(struct token) tokens; /* and, uncounted, an empty one at the end */
    int *token_index;           /* the first token from each multiple of TOKEN_INDEX_STEP bytes */
    ARRAY(struct bracket) brackets; /* the outermost */
    ARRAY(struct word) words;
    struct map words_by_key;

    struct vocabulary terms; /* of all languages */
    struct lexicon lexicon;  /* of its own */
    const char *language;

    ARRAY(struct label) labels;
    ARRAY(struct name) names;
    struct map names_by_key;
    ARRAY(struct extent) extents;
    ARRAY(struct piece) pieces;
    ARRAY(struct query) queries; /* the doubts, in no order */
};

static inline struct word *copy_word(const struct copy *copy, int token)
{
    return &copy->words.items[copy->tokens.items[token].word];
}

static inline unsigned copy_face(const struct copy *copy, int token)
{
    return copy->face[copy->tokens.items[token].start];
}

static inline bool row_is_heading(const struct row *row)
{
    return row->role >= ROW_ACT;
}

static inline bool row_is_division(const struct row *row)
{
    return row->role >= ROW_ACT && row->role <= ROW_EPILOGUE;
}

/* It hardly ever stands without a stop, as "Bened." does not. */
static inline bool word_is_abbreviation(const struct word *word)
{
    return word->is_stem && 8 * word->stop_count >= 7 * word->count;
}

/* It stands hardly anywhere but in labels. */
static inline bool word_is_only_label(const struct word *word)
{
    return word_is_abbreviation(word) ||
           (word->label_count && word->count <= word->label_count + word->label_count / 8);
}

/* The first token, or bracket, that starts at or after an offset. */
int copy_token_at(const struct copy *copy, int offset);
int copy_bracket_at(const struct copy *copy, int offset);
int copy_row_at(const struct copy *copy, int offset);
/* These step over white space and the marks of footnotes, but not past the bound. */
int copy_skip(const struct copy *copy, int offset, int end);
int copy_skip_back(const struct copy *copy, int start, int offset);
uint32_t copy_char(const struct copy *copy, int offset);
/* Whether any of these signs stands in a stretch. */
bool copy_has_any(const struct copy *copy, int start, int end, const char *characters);
bool copy_has_tokens(const struct copy *copy, int start, int end);
bool copy_ends_sentence(const struct copy *copy, int start, int end);
/* Whether the row goes on with a sentence that did not fit in the one before. */
bool copy_runs_on(const struct copy *copy, int row);
/* These are of some tokens. Names in capitals may stand upright among italics. */
bool copy_is_italic(const struct copy *copy, int first, int last);
bool copy_is_capitals(const struct copy *copy, int first, int last);
/* A stretch with single spaces, and without the marks of footnotes. */
char *copy_string(const struct copy *copy, int start, int end);
/* Notes a doubt. The message follows the first words of the stretch. */
void copy_query(struct copy *copy, int start, int end, const char *message);

#endif
