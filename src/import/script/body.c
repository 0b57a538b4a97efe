#include "import/script/body.h"

enum { MOST_INTERLUDES = 3 };

struct writer {
    struct pen *pen;
    const struct copy *copy;
    const struct company *company;
    struct script_counts *counts;
    const struct piece *end;
    enum row_role outer; /* the division that is open, or ROW_TEXT */
    bool in_scene;
    bool has_speech; /* since the last heading */
    int act;
    int scene;
};

static bool has_words(const struct piece *piece)
{
    return piece->kind == PIECE_SPOKEN || piece->kind == PIECE_TEXT;
}

static void write_tagged(struct writer *writer, const struct piece *piece)
{
    static const char *const tags[][2] = {
        [PIECE_DIRECTION] = {"<stage>", "</stage>"}, [PIECE_SPEAKER] = {"<speaker>", "</speaker>"},
        [PIECE_HEADING] = {"<head>", "</head>"},     [PIECE_NOTE] = {"<note>", "</note>"},
        [PIECE_FURNITURE] = {"<fw>", "</fw>"},
    };

    writer->counts->directions += piece->kind == PIECE_DIRECTION;
    pen_add(writer->pen, tags[piece->kind][0]);
    pen_words(writer->pen, piece->start, piece->end, false);
    pen_add(writer->pen, tags[piece->kind][1]);
}

static void write_apart(struct writer *writer, const struct piece *piece)
{
    pen_margins(writer->pen, piece->row);
    pen_line(writer->pen, "");
    write_tagged(writer, piece);
}

static bool starts_row(const struct copy *copy, const struct piece *piece)
{
    return piece->start == copy->rows.items[piece->row].start;
}

/* Whether a piece goes on with the paragraph of prose before it. */
static bool goes_on(const struct copy *copy, const struct piece *piece)
{
    const struct row *row = &copy->rows.items[piece->row];

    if (!has_words(piece) && piece->kind != PIECE_DIRECTION)
        return false;
    return !piece->opens ||
           (has_words(piece) && !row->opens && !row->is_verse && has_words(piece - 1));
}

static const struct piece *write_prose(struct writer *writer, const struct piece *piece)
{
    const struct piece *first = piece;

    pen_margins(writer->pen, piece->row);
    pen_line(writer->pen, "<p>");
    do {
        if (piece > first)
            pen_space(writer->pen, piece[-1].end, piece->start);
        if (has_words(piece))
            pen_words(writer->pen, piece->start, piece->end, true);
        else
            write_tagged(writer, piece);
    } while (++piece < writer->end && goes_on(writer->copy, piece));
    pen_add(writer->pen, "</p>");
    return piece;
}

static void open_line(struct writer *writer, int row)
{
    pen_margins(writer->pen, row);
    pen_line(writer->pen, "<l");
    pen_attribute(writer->pen, "n", pen_take_number(writer->pen, row));
    pen_add(writer->pen, ">");
}

static const struct piece *write_verse(struct writer *writer, const struct piece *piece)
{
    const struct copy *copy = writer->copy;
    const struct piece *first = piece;

    open_line(writer, piece->row);
    do {
        if (piece > first)
            pen_space(writer->pen, piece[-1].end, piece->start);
        if (!has_words(piece))
            write_tagged(writer, piece);
        for (int row = piece->row; has_words(piece); row++) {
            const struct row *in = &copy->rows.items[row];
            pen_words(writer->pen, max_int(in->start, piece->start), min_int(in->end, piece->end),
                      true);
            if (in->end >= piece->end)
                break;
            pen_add(writer->pen, "</l>");
            open_line(writer, row + 1);
        }
    } while (++piece < writer->end && !piece->opens && !starts_row(copy, piece));
    pen_add(writer->pen, "</l>");
    return piece;
}

/* Returns the piece after those that it wrote. */
static const struct piece *write_next(struct writer *writer, const struct piece *piece)
{
    if (has_words(piece))
        return writer->copy->rows.items[piece->row].is_verse ? write_verse(writer, piece)
                                                             : write_prose(writer, piece);
    write_apart(writer, piece);
    return piece + 1;
}

static void write_who(struct writer *writer, const struct label *label)
{
    const struct company *company = writer->company;
    const int index = company_alias_of(company, label);
    const struct alias *alias = &company->aliases.items[index];
    const int *parts = alias->parts.count ? alias->parts.items : &index;

    for (int i = 0; i < max_int(alias->parts.count, 1); i++) {
        const struct alias *leader = company_leader(company, parts[i]);
        bool is_new = leader->id != NULL;
        for (int n = 0; n < i; n++)
            is_new &= company_leader(company, parts[n]) != leader;
        if (is_new)
            buffer_printf(&writer->pen->out, "%s#%s", i ? " " : "", leader->id);
    }
}

/* Directions after its last words stand outside a speech, unless it has nothing else. */
static const struct piece *speech_end(const struct writer *writer, const struct piece *speaker)
{
    const struct piece *end = speaker + 1;

    for (const struct piece *piece = end;
         piece < writer->end && piece->kind != PIECE_SPEAKER && piece->kind != PIECE_HEADING;
         piece++)
        if (piece->kind == PIECE_SPOKEN ||
            (piece == end &&
             (!starts_row(writer->copy, piece) || !piece->opens || piece == speaker + 1)))
            end = piece + 1;
    return end;
}

static const struct piece *write_speech(struct writer *writer, const struct piece *piece)
{
    const struct piece *end = speech_end(writer, piece);
    const struct label *label = &writer->copy->labels.items[piece->label];
    bool is_empty = true;

    writer->counts->speeches++;
    writer->has_speech = true;
    pen_margins(writer->pen, piece->row);
    pen_open(writer->pen, "<sp who=\"");
    write_who(writer, label);
    pen_add(writer->pen, label->is_implied ? "\" cert=\"low\">" : "\">");

    /* The number of the row is that of its line of verse. */
    struct row *row = &writer->copy->rows.items[piece->row];
    const char *number = piece + 1 < end && piece[1].row == piece->row
                             ? pen_take_number(writer->pen, piece->row)
                             : NULL;
    if (!label->is_implied)
        write_apart(writer, piece);
    row->number = number ? number : row->number;
    for (piece++; piece < end; piece = write_next(writer, piece))
        is_empty = is_empty && !has_words(piece) && piece->kind != PIECE_DIRECTION;
    if (is_empty)
        pen_line(writer->pen, "<p/>");
    pen_close(writer->pen, "</sp>");
    return piece;
}

static void close_scene(struct writer *writer)
{
    if (writer->in_scene)
        pen_close(writer->pen, "</div>");
    writer->in_scene = false;
}

static void close_outer(struct writer *writer)
{
    close_scene(writer);
    if (writer->outer)
        pen_close(writer->pen, "</div>");
    writer->outer = ROW_TEXT;
}

static void open_division(struct writer *writer, const char *type, int number)
{
    pen_open(writer->pen, "<div");
    pen_attribute(writer->pen, "type", type);
    if (number)
        buffer_printf(&writer->pen->out, " n=\"%d\"", number);
    pen_add(writer->pen, ">");
}

static void open_act(struct writer *writer, int ordinal)
{
    close_outer(writer);
    writer->outer = ROW_ACT;
    writer->act = ordinal ? ordinal : writer->act + 1;
    writer->scene = 0;
    writer->counts->acts++;
    open_division(writer, "act", writer->act);
}

/* "ACT I" before each of its scenes, or a bare "SCENE" before the first, opens nothing new. */
static bool repeats_division(const struct writer *writer, const struct piece *piece)
{
    if (piece->role == ROW_ACT)
        return writer->outer == ROW_ACT && piece->ordinal == writer->act &&
               piece + 1 < writer->end && piece[1].role == ROW_SCENE;
    return piece->role == ROW_SCENE && !piece->ordinal &&
           !writer->copy->rows.items[piece->row].paragraph->level &&
           ((!writer->has_speech && writer->in_scene) || piece + 1 == writer->end);
}

/* One that has no number counts on, unless the next has that number itself. */
static int scene_number(const struct writer *writer, const struct piece *heading)
{
    const struct piece *next = heading + 1;

    if (heading->ordinal)
        return heading->ordinal;
    for (int passed = 0; next < writer->end && passed < MOST_INTERLUDES && !next->ordinal; next++)
        passed += next->kind == PIECE_HEADING;
    return next < writer->end && next->role == ROW_SCENE && next->ordinal == writer->scene + 1
               ? 0
               : writer->scene + 1;
}

static const struct piece *write_heading(struct writer *writer, const struct piece *piece)
{
    const struct piece *first = piece;

    if (repeats_division(writer, piece) && piece++->role == ROW_SCENE) {
        pen_margins(writer->pen, first->row);
        pen_line(writer->pen, "<label>");
        pen_words(writer->pen, first->start, first->end, false);
        pen_add(writer->pen, "</label>");
        return piece;
    }
    if (piece->role == ROW_ACT) {
        open_act(writer, piece->ordinal);
    } else if (piece->role == ROW_SCENE) {
        if (piece->act && (piece->act != writer->act || writer->outer != ROW_ACT))
            open_act(writer, piece->act);
        if (writer->outer != ROW_ACT && !writer->in_scene && writer->has_speech)
            close_outer(writer);
        close_scene(writer);
        writer->in_scene = true;
        const int number = scene_number(writer, piece);
        writer->scene = number ? number : writer->scene;
        writer->counts->scenes++;
        open_division(writer, "scene", number);
    } else if (piece->role == ROW_PROLOGUE && writer->outer == ROW_ACT && !writer->has_speech &&
               !writer->in_scene) {
        writer->in_scene = true;
        open_division(writer, "prologue", 0);
    } else {
        close_outer(writer);
        writer->outer = piece->role;
        open_division(writer, piece->role == ROW_PROLOGUE ? "prologue" : "epilogue", 0);
    }
    writer->has_speech = false;
    while (first <= piece)
        write_apart(writer, first++);
    return first;
}

void body_write(struct pen *pen, const struct company *company, const struct extent *extent,
                struct script_counts *counts)
{
    const struct piece *pieces = pen->copy->pieces.items;
    struct writer writer = {pen, pen->copy, company, counts, .end = pieces + extent->last_piece};

    pen_open(pen, "<body>");
    for (const struct piece *piece = pieces + extent->first_piece; piece < writer.end;) {
        if (piece->kind == PIECE_HEADING)
            piece = write_heading(&writer, piece);
        else if (piece->kind == PIECE_SPEAKER)
            piece = write_speech(&writer, piece);
        else
            piece = write_next(&writer, piece);
    }
    close_outer(&writer);
    pen_close(pen, "</body>");
}
