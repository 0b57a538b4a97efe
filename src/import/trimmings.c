#include "import/trimmings.h"

#include <string.h>
#include <strings.h>

#include "import/lines.h"

static bool starts_like(const char *text, const char *prefix)
{
    return strncasecmp(text, prefix, strlen(prefix)) == 0;
}

static bool names_gutenberg(const char *text)
{
    return strstr(text, "GUTENBERG") || strstr(text, "Gutenberg");
}

/* The stars of the older mark, "*END*THE SMALL PRINT!", may have been taken for emphasis. */
static bool ends_header(const char *text)
{
    const char *words = text + strspn(text, "* ");

    return (*text == '*' && starts_like(words, "START OF") && names_gutenberg(text)) ||
           (text_starts_with(words, "END") && strstr(words, "THE SMALL PRINT!"));
}

static bool starts_licence(const char *text)
{
    return starts_like(text + strspn(text, "* "), "END") && names_gutenberg(text);
}

static void read_header(struct manuscript *manuscript, int count)
{
    for (int i = 0; i < count; i++) {
        const struct printed_line *line = manuscript->paragraphs.items[i].lines;
        const struct slice text = {line->text, (size_t)line->length};
        struct slice value;
        if (!manuscript->title && line_has_key(text, "Title", &value) && value.length)
            manuscript->title = value.start;
        else if (!manuscript->author && line_has_key(text, "Author", &value) && value.length)
            manuscript->author = value.start;
    }
}

/* Returns the paragraph that has such a line, or NONE. */
static int find_line(const struct manuscript *manuscript, bool (*fits)(const char *), int from,
                     int *line)
{
    for (int i = from; i < manuscript->paragraphs.count; i++)
        for (*line = 0; *line < manuscript->paragraphs.items[i].count; ++*line)
            if (fits(manuscript->paragraphs.items[i].lines[*line].text))
                return i;
    return NONE;
}

static bool is_credit(const char *text)
{
    return starts_like(text, "Produced by") || starts_like(text, "E-text prepared by") ||
           starts_like(text, "This etext was") || starts_like(text, "Transcribed from");
}

/* "Project Gutenberg's Etext of The Lamp" */
static bool read_old_title(struct manuscript *manuscript, const struct paragraph *paragraph)
{
    static const char opening[] = "Etext of ";
    const char *title = strstr(paragraph->lines->text, opening);

    if (!title || paragraph->count > 1 || !names_gutenberg(paragraph->lines->text))
        return false;
    manuscript->title = title + strlen(opening);
    return true;
}

void trim_gutenberg(struct manuscript *manuscript)
{
    struct paragraph *paragraphs = manuscript->paragraphs.items;
    int line = 0;
    int first = find_line(manuscript, ends_header, 0, &line);

    /* The oldest files have their small print at the end. */
    if (first != NONE && (first * 10 < manuscript->paragraphs.count * 9 ||
                          names_gutenberg(paragraphs[first].lines[line].text))) {
        struct paragraph *mark = &paragraphs[first];
        const bool is_wrapped =
            line + 1 < mark->count && (text_ends_with(mark->lines[line + 1].text, "***") ||
                                       text_starts_with(mark->lines[line + 1].text, "Ver."));
        read_header(manuscript, first);
        mark->lines += line + 1 + is_wrapped;
        mark->count -= line + 1 + is_wrapped;
        first += !mark->count;
        first +=
            first < manuscript->paragraphs.count && read_old_title(manuscript, &paragraphs[first]);
        first += first < manuscript->paragraphs.count && is_credit(paragraphs[first].lines->text);
        manuscript->paragraphs.count -= first;
        memmove(paragraphs, paragraphs + first,
                (size_t)manuscript->paragraphs.count * sizeof(*paragraphs));
    }
    const int last = find_line(manuscript, starts_licence, 0, &line);
    if (last != NONE) {
        paragraphs[last].count = line;
        manuscript->paragraphs.count = last + (line > 0);
    }
}

/* These are what screenwriting programs print, whatever the language of the script. */
static size_t mark_length(const char *text)
{
    static const char *const marks[] = {"(CONT'D)",    "(CONT’D)", "(CONT'D.)", "(CONT’D.)",
                                        "(CONTINUED)", "(CONT.)",  "(CONTD)",   "(CONT)"};

    for (int i = 0; i < LENGTH(marks); i++)
        if (starts_like(text, marks[i]))
            return strlen(marks[i]);
    return 0;
}

/* Takes the mark out of a line, with the space before it. Returns whether it ended the line. */
static bool remove_mark(struct arena *arena, struct printed_line *line)
{
    const char *mark = strchr(line->text, '(');

    while (mark && !mark_length(mark))
        mark = strchr(mark + 1, '(');
    if (!mark)
        return false;

    size_t start = (size_t)(mark - line->text);
    size_t end = start + mark_length(mark);
    while (start && strchr(" \t", line->text[start - 1]))
        start--;
    end += start ? 0 : strspn(line->text + end, " \t");
    const size_t rest = (size_t)line->length - end;
    char *text = arena_string(arena, line->text);
    unsigned char *emphasis = arena_copy(arena, line->emphasis, (size_t)line->length + 1);
    memmove(text + start, text + end, rest + 1);
    memmove(emphasis + start, emphasis + end, rest + 1);
    line->text = text;
    line->emphasis = emphasis;
    line->length = (int)(start + rest);
    return !rest;
}

struct mending {
    struct printed_line *lines; /* all that are kept, in a row, so that paragraphs can be joined */
    int count;
    const char *page; /* of a line that was dropped */
    bool has_more;    /* the last line was "(MORE)" */
    bool runs_on;     /* the next belongs with the one before that */
};

/* "CONTINUED: (2)", perhaps with the number of the scene in each margin. */
static bool continues_scene(const char *text)
{
    static const char mark[] = "CONTINUED:";
    static const char numbers[] = "0123456789() \t";

    text += strspn(text, numbers);
    return text_starts_with(text, mark) &&
           !text[strlen(mark) + strspn(text + strlen(mark), numbers)];
}

static bool keep_line(struct arena *arena, struct mending *mending, struct printed_line line)
{
    const bool is_more = strcmp(line.text, "(MORE)") == 0;
    const bool is_repeated_name = remove_mark(arena, &line) && line.length && mending->has_more;

    mending->page = line.page ? line.page : mending->page;
    mending->runs_on |= is_repeated_name;
    if (line.length && !continues_scene(line.text)) {
        mending->has_more = is_more;
        if (!is_more && !is_repeated_name) {
            line.page = mending->page;
            mending->page = NULL;
            mending->lines[mending->count++] = line;
            return true;
        }
    }
    return false;
}

void trim_continueds(struct manuscript *manuscript)
{
    struct paragraph *paragraphs = manuscript->paragraphs.items;
    struct mending mending = {0};
    int total = 0;
    int kept = 0;

    for (int i = 0; i < manuscript->paragraphs.count; i++)
        total += paragraphs[i].count;
    mending.lines = ARENA_NEW(&manuscript->arena, struct printed_line, total);
    for (int i = 0; i < manuscript->paragraphs.count; i++) {
        const struct paragraph old = paragraphs[i];
        bool has_begun = false;
        for (int k = 0; k < old.count; k++) {
            if (!keep_line(&manuscript->arena, &mending, old.lines[k]))
                continue;
            if (!has_begun && !(kept && mending.runs_on && manuscript->is_wrapped)) {
                paragraphs[kept] = old;
                paragraphs[kept].lines = &mending.lines[mending.count - 1];
                paragraphs[kept++].count = 0;
            }
            paragraphs[kept - 1].count++;
            has_begun = true;
            mending.runs_on = false;
        }
    }
    manuscript->paragraphs.count = kept;
}
