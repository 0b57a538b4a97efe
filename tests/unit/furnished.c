#include "furnished.h"

#include <string.h>

static const struct staging *staged_with(const char *language, const char *script, enum sides sides)
{
    const char *document = document_around(language, markup_of(script));
    const char *places = strstr(document, "<settingDesc>");
    const char *rest = strstr(places, "</profileDesc>");

    return staging_of(
        book_with_sides(
            arena_printf(test_arena(), "%.*s%s", (int)(places - document), document, rest), sides),
        NULL);
}

const struct staging *staged(const char *language, const char *script)
{
    return staged_with(language, script, SIDES_OF_LEXICON);
}

const char *names_in(const struct set *set)
{
    struct buffer out = {0};

    for (int i = 0; i < set->count; i++) {
        const struct set_piece *piece = set->pieces[i];
        buffer_separate(&out, ", ");
        buffer_add_string(&out, piece->name);
        if (piece->leads_to)
            buffer_printf(&out, ">%s", piece->leads_to);
        if (piece->area)
            buffer_printf(&out, " %s", area_code(piece->area));
    }
    return buffer_into_arena(&out, test_arena());
}

const char *kinds_in(const char *language, const char *setting)
{
    const char *script = arena_printf(test_arena(), "[%s] | ada: So.", setting);
    const struct set *set = staging_scene_set(staged_with(language, script, SIDES_ACTOR), 0);
    struct buffer out = {0};

    for (int i = 0; i < set->count; i++) {
        const struct set_piece *piece = set->pieces[i];
        if (piece->kind == PIECE_OTHER)
            continue;
        buffer_separate(&out, ", ");
        buffer_add_string(&out, piece_kind_name(piece->kind));
        if (piece->area)
            buffer_printf(&out, " %s", area_code(piece->area));
    }
    return buffer_into_arena(&out, test_arena());
}

const char *bodies_at_end(const struct staging *staging)
{
    const int last = staging->play->beats.count - 1;
    struct stage stage = stage_new(staging->play);
    struct buffer out = {0};

    staging_replay(staging, last, &stage);
    for (int i = 0; i < stage.count; i++) {
        const struct figure *figure = &stage.figures[i];
        const struct set_piece *piece = staging_piece_of(staging, last, figure);
        buffer_separate(&out, ", ");
        buffer_add_string(&out, staging->play->cast.items[figure->who].id);
        if (figure->place.area)
            buffer_printf(&out, ":%s", area_code(figure->place.area));
        if (piece)
            buffer_printf(&out, "@%s", piece->id);
        if (figure->pose)
            buffer_printf(&out, " %s", pose_name(figure->pose));
    }
    stage_free(&stage);
    return buffer_into_arena(&out, test_arena());
}
