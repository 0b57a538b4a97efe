#include "import/script/columns.h"

#include <string.h>
#include <unictype.h>

enum { WIDEST_COLUMN = 40 };

/* The bytes before a tab, or of a short line, if they are in capitals or bold; else 0. */
static int name_length(const struct printed_line *line)
{
    int length = (int)strcspn(line->text, "\t");
    bool has_capital = false;

    while (length && line->text[length - 1] == ' ')
        length--;
    for (const char *cursor = line->text; cursor < line->text + length;) {
        const bool is_bold = line->emphasis[cursor - line->text] & EMPHASIS_BOLD;
        const uint32_t c = text_next(&cursor);
        if (length > WIDEST_COLUMN || (uc_is_lower(c) && !is_bold))
            return 0;
        has_capital |= uc_is_alpha(c);
    }
    return has_capital ? length : 0;
}

static bool has_column(const struct trimmed_line *line)
{
    return strchr(line->printed->text, '\t') && name_length(line->printed);
}

static void move_up(struct arena *arena, struct trimmed_line *first, struct trimmed_line *next)
{
    const struct printed_line *upper = first->printed;
    const struct printed_line *lower = next->printed;
    const size_t name = (size_t)name_length(upper);
    const size_t rest = (size_t)name_length(lower);
    struct printed_line *joined = ARENA_NEW(arena, struct printed_line, 1);
    unsigned char *emphasis = arena_alloc(arena, (size_t)upper->length + rest + 1);

    *joined = *upper;
    joined->text = arena_printf(arena, "%.*s %.*s%s", (int)name, upper->text, (int)rest,
                                lower->text, upper->text + name);
    joined->length += (int)rest + 1;
    joined->emphasis = emphasis;
    memset(emphasis, *upper->emphasis, name + rest + 1);
    memcpy(emphasis + name + rest + 1, upper->emphasis + name, (size_t)upper->length - name);
    first->printed = joined;
    first->end = joined->length;
    next->start = (int)(rest + strspn(lower->text + rest, " \t"));
}

void columns_mend(struct arena *arena, struct trimmed_line *lines, int count)
{
    struct map names = {0};
    int opening = 0;
    int within = 0;

    for (int i = 0; i < count; i++) {
        const struct printed_line *line = lines[i].printed;
        if (!has_column(&lines[i]))
            continue;
        ++*(lines[i].opens ? &opening : &within);
        if (lines[i].opens)
            *map_at(arena, &names, arena_substring(arena, line->text, (size_t)name_length(line))) =
                i;
    }
    /* With no gaps between the speeches, the second name is the next speaker's. */
    for (int i = 0; opening > 2 * within && i + 1 < count; i++) {
        const struct printed_line *next = lines[i + 1].printed;
        if (lines[i].opens && !lines[i + 1].opens && has_column(&lines[i]) && name_length(next) &&
            next->indent == lines[i].printed->indent &&
            map_get_n(&names, next->text, (size_t)name_length(next)) == NONE)
            move_up(arena, &lines[i], &lines[i + 1]);
    }
}
