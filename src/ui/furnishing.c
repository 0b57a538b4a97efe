#include "ui/furnishing.h"

#include <string.h>

#include "base/quotes.h"
#include "staging/scenery.h"
#include "ui/change.h"
#include "ui/recording.h"
#include "ui/typed.h"

static const struct set *set_in_view(const struct view *view)
{
    return staging_set(view->shown.staging, view->beat);
}

/* The area is the last word, or the last two if `may_have_two`; what is left is the name. */
static enum area split(struct arena *arena, const char *line, bool may_have_two, const char **name)
{
    const char *rest = line;
    enum area found = AREA_NONE;

    if ((*name = quotes_take(arena, &rest)))
        return area_resolve(area_parse(rest, strlen(rest), CODES_MODERN), AREA_NONE);
    for (int end = (int)strlen(line), words = 0; --end > 0 && words <= may_have_two;) {
        if (line[end] == ' ' || line[end - 1] != ' ')
            continue;
        const char *code = line + end;
        const enum area area = area_parse(code, strlen(code), CODES_MODERN);
        if (area && (!words || text_equal(text_key(arena, code), area_words(area)))) {
            size_t length = (size_t)end;
            while (length && line[length - 1] == ' ')
                length--;
            found = area;
            *name = arena_substring(arena, line, length);
        }
        words++;
    }
    return area_resolve(found, AREA_NONE);
}

static void describe(struct buffer *out, const struct set *set, const struct set_piece *piece)
{
    struct arena scratch = {0};

    buffer_printf(out, "%s %s %s", basis_mark(piece->is_encoded ? BASIS_MOVE : BASIS_TEXT),
                  set_title_of(&scratch, set, piece),
                  piece->area ? area_code(piece->area) : "(no place given)");
    arena_free(&scratch);
}

static void list_set(struct view *view)
{
    const struct set *set = set_in_view(view);

    view_say(view, COLOUR_PLAIN, "%s",
             set->count ? "The set:" : "The stage is bare. Add a piece, as in :set sofa DL.");
    for (int i = 0; i < set->count; i++) {
        buffer_add_string(&view->message.text, i ? ", " : " ");
        describe(&view->message.text, set, set->pieces[i]);
    }
}

static void change_set(struct session *session, const char *name, enum area area)
{
    struct change change = change_begin(session);
    const struct furnishing furnishing = {change.performance, name, area};
    struct buffer words = {0};

    buffer_printf(&words, "that %s is %s%s", name, area ? "set " : "struck", area_code(area));
    if (change_end(session, &change,
                   draft_furnish(session->draft, furnishing, &change.at, &change.error)))
        record_confirm(session, words.data, session->view.beat);
    buffer_free(&words);
}

void furnish_set(struct session *session)
{
    struct arena scratch = {0};
    const char *name = NULL;
    const enum area area = split(&scratch, session->arguments, true, &name);

    if (!*session->arguments)
        list_set(&session->view);
    else if (!area)
        view_say(&session->view, COLOUR_ERROR, "Give a piece and an area, as in :set sofa DL.");
    else if (typed_may_edit(session))
        change_set(session, name, area);
    arena_free(&scratch);
}

void furnish_strike(struct session *session)
{
    struct arena scratch = {0};

    if (!*session->arguments)
        view_say(&session->view, COLOUR_ERROR, "Name a piece, as in :strike sofa. Tab lists them.");
    else if (typed_may_edit(session))
        change_set(session, quotes_removed(&scratch, session->arguments), AREA_NONE);
    arena_free(&scratch);
}

void furnish_place(struct session *session)
{
    struct change change = change_begin(session);
    const char *name = NULL;
    const enum area area = split(&change.arena, session->arguments, false, &name);

    if (!area)
        view_say(&session->view, COLOUR_ERROR, "Give a name and an area, as in :place sofa DL.");
    change_end(session, &change,
               area && draft_add_place(session->draft, change.performance, name, area_code(area),
                                       &change.at, &change.error));
}

void furnish_click(struct session *session, int index)
{
    struct view *view = &session->view;
    const struct set *set = set_in_view(view);
    struct arena scratch = {0};

    if (index >= set->count)
        return;
    const struct set_piece *piece = set->pieces[index];
    if (view->recording.is_on) {
        const enum move_type type = piece->kind == PIECE_DOOR ? MOVE_EXIT : MOVE_ON_STAGE;
        record_move(session, view->recording.who,
                    view->recording.marker.starts_off ? MOVE_ENTRANCE : type,
                    arena_printf(&scratch, "\"%s\"", set_title_of(&scratch, set, piece)));
    } else {
        view_say(view, COLOUR_PLAIN, "%s", "");
        describe(&view->message.text, set, piece);
    }
    arena_free(&scratch);
}
