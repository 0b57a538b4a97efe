#include "import/look.h"

#include <ctype.h>
#include <string.h>

enum { FARTHEST = 100 * TWIPS_IN_INCH, USUAL_TAB_COLUMNS = 5 };

void look_emphasise(struct look *look, enum emphasis emphasis, bool is_on)
{
    look->emphasis = is_on ? look->emphasis | emphasis : look->emphasis & ~(unsigned)emphasis;
}

enum alignment look_alignment(const char *word)
{
    if (text_has_word("center", word))
        return ALIGN_CENTRE;
    return text_has_word("right end", word) ? ALIGN_RIGHT : ALIGN_LEFT;
}

void look_add_tab(struct look *look, int position, const char *alignment)
{
    if (look->tab_count < LOOK_TAB_LIMIT)
        look->tabs[look->tab_count++] = (struct tab_stop){position, look_alignment(alignment)};
}

/* Not strtod, which in many a locale would stop at the point. */
int look_length(const char *length)
{
    static const struct {
        const char *names;
        double twips;
    } units[] = {{"in", 1440}, {"cm", 567},     {"mm", 56.7},   {"pt", 20},
                 {"px", 15},   {"em rem", 240}, {"ex ch", 120}, {"%", 90}};
    double value = 0;
    double place = 1;

    if (!length)
        return 0;
    const char *at = length + (*length == '-');
    for (; isdigit((unsigned char)*at); at++)
        value = value < FARTHEST ? value * 10 + (*at - '0') : value;
    for (at += *at == '.'; isdigit((unsigned char)*at); at++) {
        place /= 10;
        value += (*at - '0') * place;
    }
    for (int i = 0; *at && i < LENGTH(units); i++)
        value *= text_has_word(units[i].names, at) ? units[i].twips : 1;
    return (*length == '-' ? -1 : 1) * (value < FARTHEST ? (int)value : FARTHEST);
}

void look_set(struct look *look, const char *property, const char *value)
{
    static const struct {
        const char *property;
        const char *values;
        enum emphasis emphasis;
    } switches[] = {
        {"font-style", "italic oblique", EMPHASIS_ITALIC},
        {"font-weight", "bold bolder 600 700 800 900", EMPHASIS_BOLD},
        {"font-variant", "small-caps all-small-caps", EMPHASIS_CAPITALS},
        {"text-transform", "uppercase", EMPHASIS_CAPITALS},
        {"text-decoration", "underline", EMPHASIS_UNDERLINE},
        {"text-underline-style", "solid", EMPHASIS_UNDERLINE},
        {"vertical-align", "super", EMPHASIS_RAISED},
    };

    for (int i = 0; i < LENGTH(switches); i++)
        if (strcmp(property, switches[i].property) == 0)
            look_emphasise(look, switches[i].emphasis, text_has_word(switches[i].values, value));
    if (strcmp(property, "text-position") == 0)
        look_emphasise(look, EMPHASIS_RAISED,
                       text_starts_with(value, "super") || (*value > '0' && *value <= '9'));
    else if (strcmp(property, "text-align") == 0 || strcmp(property, "float") == 0)
        look->alignment = look_alignment(value);
    else if (strcmp(property, "margin-left") == 0)
        look->left = look_length(value);
    else if (strcmp(property, "text-indent") == 0)
        look->first = look_length(value);
    else if (strcmp(property, "display") == 0)
        look->is_hidden = text_has_word("none", value);
}

static int columns(int twips)
{
    return max_int(0, (twips + TWIPS_IN_COLUMN / 2) / TWIPS_IN_COLUMN);
}

void look_begin(struct typist *typist, const struct look *look)
{
    typist->form.style = look->style;
    typist->form.alignment = look->alignment;
    typist->form.level = look->level;
    typist->form.hanging = columns(look->left);
    typist->indent = columns(look->left + look->first);
}

void look_break_line(struct typist *typist, const struct look *look)
{
    const bool is_empty = !typist->text.length;

    typist_end_line(typist);
    /* Two breaks make a blank line, which parts paragraphs as well as any. */
    if (is_empty) {
        typist_end_paragraph(typist);
        typist->gap++;
    }
    typist->indent = columns(look->left);
}

void look_tab(struct typist *typist, const struct look *look)
{
    if (typist->text.length) {
        typist_add_string(typist, "\t");
        return;
    }
    const int here = min_int(typist->indent + typist->spaces, columns(FARTHEST));
    struct tab_stop next = {columns(look->left) > here ? look->left : FARTHEST, ALIGN_LEFT};
    for (int i = 0; i < look->tab_count; i++)
        if (columns(look->tabs[i].position) > here && look->tabs[i].position < next.position)
            next = look->tabs[i];
    typist->spaces = 0;
    typist->indent = next.position < FARTHEST ? columns(next.position)
                                              : here + USUAL_TAB_COLUMNS - here % USUAL_TAB_COLUMNS;
    if (next.alignment != ALIGN_LEFT)
        typist->form.alignment = next.alignment;
}
