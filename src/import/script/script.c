#include "import/script/script.h"

#include <string.h>

static void add_escaped(struct buffer *out, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (text[i] == '<' || text[i] == '>' || text[i] == '&')
            buffer_printf(out, "&#%d;", text[i]);
        else
            buffer_add(out, text + i, 1);
}

static void add_line(struct buffer *out, struct script_counts *counts, const char *text,
                     enum paragraph_kind kind)
{
    const size_t name = strcspn(text, ":");
    const bool is_direction = kind == PARAGRAPH_DIRECTION || kind == PARAGRAPH_PARENTHETICAL;

    if (kind == PARAGRAPH_SPEAKER || (!kind && text[name] && name < 30)) {
        buffer_add_string(out, counts->speeches++ ? "</sp>\n<sp><speaker>" : "<sp><speaker>");
        add_escaped(out, text, name);
        buffer_add_string(out, "</speaker>");
        text += name + (text[name] != '\0');
    }
    counts->directions += is_direction;
    buffer_add_string(out, is_direction ? "<stage>" : "<p>");
    add_escaped(out, text, strlen(text));
    buffer_add_string(out, is_direction ? "</stage>\n" : "</p>\n");
}

bool script_import(struct imported_plays *plays, const struct manuscript *manuscript,
                   const char *path, const struct script_options *options, struct error *error)
{
    struct imported_play play = {
        .title = arena_string(&plays->arena, manuscript->title ? manuscript->title : path),
        .language = arena_string(&plays->arena, options->language)};
    struct buffer out = {0};

    buffer_add_string(&out, "<TEI xmlns=\"http://www.tei-c.org/ns/1.0\">\n"
                            "<teiHeader><fileDesc><titleStmt><title>");
    add_escaped(&out, play.title, strlen(play.title));
    buffer_add_string(&out, "</title></titleStmt><publicationStmt><p/></publicationStmt>"
                            "<sourceDesc><p/></sourceDesc></fileDesc></teiHeader>\n<text><body>\n");
    for (int i = 0; i < manuscript->paragraphs.count; i++) {
        const struct paragraph *paragraph = &manuscript->paragraphs.items[i];
        for (int n = 0; n < paragraph->count; n++)
            add_line(&out, &play.counts, paragraph->lines[n].text, paragraph->kind);
    }
    buffer_add_string(&out, "</sp>\n</body></text></TEI>\n");
    play.tei_length = out.length;
    play.tei = buffer_into_arena(&out, &plays->arena);
    if (!play.counts.speeches)
        return error_set(error, path, 0, "no speaker was found, so this does not read as a play");
    ARRAY_ADD(&plays->arena, &plays->plays, play);
    return true;
}

void imported_plays_free(struct imported_plays *plays)
{
    arena_free(&plays->arena);
    *plays = (struct imported_plays){0};
}
