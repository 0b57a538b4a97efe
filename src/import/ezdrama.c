/* The marks of ezdrama: # a heading, @ a speaker, $ and % directions, ^ the cast, ~ verse. */
#include <string.h>

#include "import/lines.h"
#include "import/readers.h"

bool ezdrama_fits(const char *text)
{
    int lines = 0;
    int speakers = 0;
    int own_marks = 0;

    for (struct slice line; line_next(&text, &line);) {
        line = line_trimmed(line);
        if (!line.length)
            continue;
        const bool is_speaker = *line.start == '@';
        const size_t level = line_run(line, '#');
        lines++;
        speakers += is_speaker;
        own_marks += strchr("$%^", *line.start) || line_starts_with(line, "@title ") ||
                     (level && level < line.length && line.start[level] != ' ') ||
                     (is_speaker && (line_ends_with(line, ':') || line_ends_with(line, '.')));
    }
    return speakers && speakers * 50 > lines && own_marks && own_marks * 50 > speakers;
}

static bool read_header(struct typist *typist, struct slice line)
{
    struct manuscript *manuscript = typist->manuscript;
    const struct slice value = line_after(line, strcspn(line.start, " \n"));

    if (line_starts_with(line, "@title "))
        manuscript->title = typist_clean(&manuscript->arena, value);
    else if (line_starts_with(line, "@author "))
        manuscript->author = typist_clean(&manuscript->arena, value);
    else if (line_starts_with(line, "@subtitle "))
        typist_declare(typist, PARAGRAPH_NOTE, value);
    else
        return false;
    return true;
}

void ezdrama_read(struct typist *typist, const char *text)
{
    enum paragraph_kind speech = PARAGRAPH_PROSE;
    enum paragraph_kind running = PARAGRAPH_NOTE; /* of a line that has no mark */

    for (struct slice line; line_next(&text, &line); typist->number++) {
        line = line_trimmed(line);
        const char *sign = line.length ? strchr("#@$%^~", *line.start) : NULL;
        if (sign || !line.length || running == PARAGRAPH_PROSE)
            typist_end_paragraph(typist);
        if (!line.length || read_header(typist, line))
            continue;

        const int level = (int)line_run(line, '#');
        if (sign)
            line = line_after(line, (size_t)max_int(level, 1));
        typist->form.level = level;
        switch (sign ? *sign : 0) {
        case '#':
        case '^':
            typist_declare(typist, level ? PARAGRAPH_HEADING : PARAGRAPH_NOTE, line);
            running = level ? PARAGRAPH_DIRECTION : PARAGRAPH_CAST;
            continue;
        case '@':
            typist_declare(typist, PARAGRAPH_SPEAKER, line);
            running = speech = PARAGRAPH_PROSE;
            continue;
        case '%':
            typist_declare(typist, PARAGRAPH_PARENTHETICAL, line);
            continue;
        case '$':
            running = PARAGRAPH_DIRECTION;
            break;
        case '~':
            running = speech = speech == PARAGRAPH_PROSE ? PARAGRAPH_VERSE : PARAGRAPH_PROSE;
            break;
        default:
            break;
        }
        typist->form.kind = running;
        typist_add(typist, line.start, line.length);
        typist_end_line(typist);
    }
}
