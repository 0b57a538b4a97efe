#include "shorthand.h"

#include <string.h>

#include "base/text.h"

static void add_words(struct buffer *markup, const char *words)
{
    for (; *words; words++) {
        if (*words == '[' || *words == ']')
            buffer_add_string(markup, *words == '[' ? "<stage>" : "</stage>");
        else
            buffer_add(markup, words, 1);
    }
}

const char *markup_of(const char *script)
{
    struct buffer markup = {0};
    struct slice token;

    buffer_add_string(&markup, "<div type='act'><div type='scene'>");
    for (bool is_first = true; text_next_token(&script, "|", &token); is_first = false) {
        const char *part = arena_substring(test_arena(), token.start, token.length);
        part += strspn(part, " ");
        const int id = (int)strspn(part, "abcdefghijklmnopqrstuvwxyz");
        if (*part == '#') {
            buffer_printf(&markup, "%s<head>%s</head>", is_first ? "" : "</div><div type='scene'>",
                          part + 1);
        } else if (id && part[id] == ':') {
            buffer_printf(&markup, "<sp who='#%.*s'><p>", id, part);
            add_words(&markup, part + id + 1);
            buffer_add_string(&markup, "</p></sp>");
        } else {
            add_words(&markup, part);
        }
    }
    buffer_add_string(&markup, "</div></div>");
    return buffer_into_arena(&markup, test_arena());
}

const char *with_talk(const char *before, int speeches, const char *after)
{
    struct buffer script = {0};

    buffer_add_string(&script, before);
    for (int i = 0; i < speeches; i++)
        buffer_add_string(&script, " | ada: So.");
    buffer_printf(&script, " | %s", after);
    return buffer_into_arena(&script, test_arena());
}

const char *trace_of(const struct staging *staging)
{
    static const char *const types[] = {
        [MOVE_ENTRANCE] = "+", [MOVE_EXIT] = "-", [MOVE_ON_STAGE] = "~"};
    static const char *const bases[] = {"!", "!", "", "?", "/"};
    const struct character *cast = staging->play->cast.items;
    struct buffer out = {0};

    for (int i = 0; i < staging->movements.count; i++) {
        const struct movement *movement = &staging->movements.items[i];
        if (movement->basis == BASIS_TEXT && movement->type == MOVE_ON_STAGE &&
            !movement->route.count && movement->toward == NONE)
            continue;
        buffer_separate(&out, " ");
        buffer_printf(&out, "%s%s", types[movement->type], cast[movement->who].id);
        for (int step = 0; step < movement->route.count; step++)
            buffer_printf(&out, "%s%s", step ? ">" : ":", place_code(movement->route.places[step]));
        if (movement->toward != NONE)
            buffer_printf(&out, "@%s", cast[movement->toward].id);
        buffer_add_string(&out, bases[movement->basis]);
    }
    return buffer_into_arena(&out, test_arena());
}

const char *trace_in(const char *language, const char *script)
{
    return trace_of(
        staging_of(book_of_document(document_around(language, markup_of(script))), NULL));
}

const char *trace(const char *script)
{
    return trace_in("en", script);
}
