#include "import/import.h"

#include <string.h>

#include "base/file.h"
#include "import/formats.h"

/* A site that shows a TEI file, saved in place of the file. */
static bool shows_markup(const struct manuscript *manuscript, struct slice bytes)
{
    struct arena scratch = {0};
    const bool shows = text_equal(manuscript->format, "HTML") &&
                       strstr(arena_substring(&scratch, bytes.start, bytes.length), "teiHeader");

    arena_free(&scratch);
    return shows;
}

bool import_read(struct import *import, const char *path, struct slice bytes,
                 const struct script_options *options, struct error *error)
{
    struct manuscript manuscript = {0};
    const bool is_read = manuscript_read(&manuscript, path, bytes, error);
    const bool ok = is_read && !shows_markup(&manuscript, bytes) &&
                    script_import(&import->found, &manuscript, path, options, error);

    if (is_read && !ok && text_equal(manuscript.format, "HTML"))
        error_set(error, path, 0,
                  "this is a web page (HTML) with no play on it; if it shows a TEI file, download "
                  "the raw XML");
    import->format = manuscript.format;
    import->has_file_lines = manuscript.has_file_lines;
    if (manuscript.guessed_encoding)
        import->notice = arena_printf(&import->found.arena,
                                      "the file is not UTF-8, and was taken to be %s; if letters "
                                      "look wrong, save it as UTF-8",
                                      manuscript.guessed_encoding);
    manuscript_free(&manuscript);
    return ok;
}

void import_free(struct import *import)
{
    imported_plays_free(&import->found);
}

char *import_companion(struct arena *arena, const char *path, int number)
{
    const char *dot = strrchr(file_base_name(path), '.');
    const int stem = dot && dot > file_base_name(path) ? (int)(dot - path) : (int)strlen(path);

    return arena_printf(arena, "%.*s%s%s", stem, path,
                        number ? arena_printf(arena, "-%d", number) : "",
                        !number && text_has_word(".xml", dot) ? ".tei.xml" : ".xml");
}
