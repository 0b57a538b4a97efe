#include "xml/prolog.h"

#include <string.h>
#include <strings.h>

#include "base/arena.h"
#include "base/text.h"
#include "xml/node.h"

static const char *skip_space(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

const char *prolog_skip_aside(const char *text)
{
    if (text_starts_with(text, "<!--"))
        return text_past(text + strlen("<!--"), "-->");
    if (text_starts_with(text, "<![CDATA["))
        return text_past(text, "]]>");
    return text_starts_with(text, "<?") ? text_past(text + strlen("<?"), "?>") : text;
}

static bool is_declaration(const char *text)
{
    return text_starts_with(text, "<?xml") && text[5] && strchr(" \t\r\n?", text[5]);
}

const char *prolog_encoding(struct arena *arena, const char *text)
{
    text = skip_space(text);
    if (!is_declaration(text))
        return NULL;

    const char *name = strstr(arena_substring(arena, text, strcspn(text, ">")), "encoding");
    if (!name)
        return NULL;
    name += strlen("encoding");
    name += strspn(name, " \t\r\n=\"'");
    /* No slash: iconv would take what follows one as an option. */
    const size_t length = strcspn(name, "\"' ?/");
    return length ? arena_substring(arena, name, length) : NULL;
}

static const char *skip_doctype(const char *text)
{
    bool in_subset = false;

    while (*text && (in_subset || *text != '>')) {
        const char *after = prolog_skip_aside(text);
        if (*text == '"' || *text == '\'')
            after = text_past(text + 1, *text == '"' ? "\"" : "'");
        else if (*text == '[' || *text == ']')
            in_subset = *text == '[';
        text = after > text ? after : text + 1;
    }
    return text + (*text == '>');
}

const char *prolog_first_element(const char *text)
{
    for (const char *before = NULL; text != before;) {
        before = text;
        text = prolog_skip_aside(skip_space(text));
        if (strncasecmp(text, "<!DOCTYPE", strlen("<!DOCTYPE")) == 0)
            text = skip_doctype(text);
    }
    return text;
}

bool prolog_read(const struct source *source, struct prolog *prolog, struct error *error)
{
    const char *start = skip_space(source->text);
    const char *first = prolog_first_element(start);
    const int line = 1 + source_count_lines(source, 0, (size_t)(first - source->text));

    if (!*start)
        return error_set(error, source->path, 1,
                         "the file is empty; give a script, or a play in TEI XML");
    if (*first != '<')
        return error_set(error, source->path, line,
                         "this is not XML: there is %s where the first element should be; give a "
                         "play in TEI XML",
                         *first ? "text" : "nothing");

    struct arena scratch = {0};
    const char *name = arena_substring(&scratch, first + 1, strcspn(first + 1, " \t\r\n/>"));
    const char *colon = strchr(name, ':');
    const enum tag tag = tag_named(colon ? colon + 1 : name);
    const bool is_page = text_has_word("html meta", name) ||
                         strncasecmp(start, "<!DOCTYPE html", strlen("<!DOCTYPE html")) == 0;
    arena_free(&scratch);
    if (is_page)
        return error_set(error, source->path, line,
                         "this is a web page (HTML), not a TEI file; download the play's raw XML");

    prolog->declaration_end =
        is_declaration(start) ? (size_t)(prolog_skip_aside(start) - source->text) : 0;
    prolog->first_element = (size_t)(first - source->text);
    prolog->is_fragment = tag != TAG_TEI && tag != TAG_CORPUS;
    return true;
}
