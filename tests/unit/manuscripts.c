#include "manuscripts.h"

#include <string.h>
#include <zip.h>

#include "import/formats.h"

static struct manuscript last;

static void add_line(struct buffer *out, const struct printed_line *line)
{
    static const char signs[] = "/*_=^";
    unsigned shown = 0;

    if (line->page)
        buffer_printf(out, "[%s]", line->page);
    if (line->indent)
        buffer_printf(out, ">%d ", line->indent);
    for (int i = 0; i <= line->length; i++) {
        const unsigned emphasis = i < line->length ? line->emphasis[i] : 0;
        for (int bit = 0; signs[bit]; bit++)
            buffer_add(out, &signs[bit], ((emphasis ^ shown) >> bit) & 1);
        buffer_add(out, &line->text[i], i < line->length);
        shown = emphasis;
    }
}

const char *transcript_of(const struct manuscript *manuscript)
{
    static const char *const kinds[] = {
        "", "heading:", "speaker:", "prose:", "verse:", "aside:", "direction:", "cast:", "note:"};
    static const char *const alignments[] = {"", "centre:", "right:"};
    struct buffer out = {0};

    for (int i = 0; i < manuscript->paragraphs.count; i++) {
        const struct paragraph *paragraph = &manuscript->paragraphs.items[i];
        buffer_separate(&out, "\n");
        buffer_printf(&out, "%s%s", kinds[paragraph->kind], alignments[paragraph->alignment]);
        if (paragraph->level)
            buffer_printf(&out, "h%d:", paragraph->level);
        if (paragraph->row)
            buffer_printf(&out, "r%dc%d:", paragraph->row, paragraph->cell);
        for (int k = 0; k < paragraph->count; k++) {
            buffer_add_string(&out, k ? " / " : "");
            add_line(&out, &paragraph->lines[k]);
        }
    }
    return buffer_into_arena(&out, test_arena());
}

const char *read_bytes_as(const char *name, struct slice bytes)
{
    struct arena *arena = test_arena();
    struct manuscript manuscript = {0};
    struct error error = {0};

    assert_true(format_is_script(name, bytes));
    const char *result = manuscript_read(&manuscript, name, bytes, &error)
                             ? transcript_of(&manuscript)
                             : arena_printf(arena, "refused: %s", buffer_string(&error.message));
    last =
        (struct manuscript){.format = manuscript.format,
                            .title = arena_string(arena, manuscript.title),
                            .author = arena_string(arena, manuscript.author),
                            .guessed_encoding = arena_string(arena, manuscript.guessed_encoding)};
    manuscript_free(&manuscript);
    error_free(&error);
    return result;
}

const char *read_as(const char *name, const char *text)
{
    return read_bytes_as(name, (struct slice){text, strlen(text)});
}

const struct manuscript *last_manuscript(void)
{
    return &last;
}

struct slice zip_of(const char *const *parts)
{
    zip_source_t *store = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = zip_open_from_source(store, ZIP_TRUNCATE, NULL);
    zip_stat_t status;

    zip_source_keep(store);
    for (; *parts; parts += 2) {
        zip_source_t *content = zip_source_buffer(zip, parts[1], strlen(parts[1]), 0);
        if (zip_file_add(zip, parts[0], content, 0) < 0)
            zip_source_free(content);
    }
    assert_int_equal(zip_close(zip), 0);
    assert_int_equal(zip_source_stat(store, &status), 0);
    char *bytes = arena_alloc(test_arena(), status.size);
    zip_source_open(store);
    assert_int_equal(zip_source_read(store, bytes, status.size), status.size);
    zip_source_close(store);
    zip_source_free(store);
    return (struct slice){bytes, status.size};
}
