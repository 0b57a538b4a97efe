#include "import/formats.h"

#include "import/plain.h"

bool manuscript_read(struct manuscript *manuscript, const char *path, struct slice bytes,
                     struct error *error)
{
    struct typist typist = {.manuscript = manuscript};

    plain_read(&typist, arena_substring(&manuscript->arena, bytes.start, bytes.length));
    return typist_finish(&typist, path, error);
}
