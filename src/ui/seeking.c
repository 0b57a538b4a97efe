#include "ui/seeking.h"

#include <string.h>

#include "play/word.h"
#include "view/travel.h"

static bool arrive(struct view *view, struct destination destination)
{
    if (destination.kind) {
        view->page = PAGE_STAGE;
        travel_arrive(view, destination);
    }
    return destination.kind;
}

/* `model` is a reference of the same kind, from which to say what there is. */
static bool refuse(struct view *view, const char *kind, const char *wanted, const char *model)
{
    view_say(view, COLOUR_ERROR, "There is no %s%s: ", kind, wanted);
    const bool is_explained = reference_explain(&view->message.text, view->play, model);
    buffer_add_char(&view->message.text, '.');
    return is_explained;
}

void seek_place(struct session *session, const char *where)
{
    struct view *view = &session->view;
    const struct play *play = view->play;

    if (!arrive(view, reference_find(play, where)) && !refuse(view, "", where, where))
        view_say(view, COLOUR_ERROR,
                 "\"%s\" is no command, #id or scene (%s to %s). ? lists the commands.", where,
                 play->scenes.items[0].ref, play->scenes.items[play->scenes.count - 1].ref);
}

void seek_line(struct session *session)
{
    struct view *view = &session->view;
    const char *number = session->arguments;
    struct buffer model = {0};

    buffer_printf(&model, "%s.1", view_scene(view)->ref);
    if (!*number)
        view_say(view, COLOUR_ERROR, "Give the line's number, as in :line 120.");
    else if (strchr(number, '.'))
        seek_place(session, number);
    else if (!arrive(view, reference_find_line(view->play, view_beat(view)->scene, number)))
        refuse(view, "line ", number, model.data);
    buffer_free(&model);
}

void seek_page(struct session *session)
{
    struct view *view = &session->view;

    if (!*session->arguments)
        view_say(view, COLOUR_ERROR, "Give the page's number, as in :page 34.");
    else if (!arrive(view, reference_find_page(view->play, session->arguments)))
        refuse(view, "page ", session->arguments, "p1");
}

/* As much as fits in about a third of the screen, up to the end of a word. */
static size_t helping_of(const struct view *view, const char *text)
{
    const size_t most =
        start_that_fits(text, max_int(view->width, 2) * max_int(view->height / 4, 1)).length;
    size_t length = most;

    if (!text[most])
        return most;
    while (length > most / 2 && text[length] != ' ')
        length--;
    return length > most / 2 ? length : most;
}

static void show_remark(struct view *view, int index, int from)
{
    static const char *const headings[] = {
        [REMARK_NOTE] = "Editor's note", [REMARK_VARIANT] = "Variant readings",
        [REMARK_DELETION] = "Deleted",   [REMARK_DELETED_FROM] = "Deleted",
        [REMARK_DELETED_TO] = "Deleted",
    };
    const struct editors_remark *remark = &view->play->remarks.items[index];
    const char *text = remark->text + from;
    const int length = (int)helping_of(view, text);

    view->is_playing = false;
    view_go_to(view, word_at(view->play, remark->at));
    view->remark.index = index;
    view->remark.shown = from + length;
    view_say(view, COLOUR_ACCENT, "%s: %s%.*s%s", headings[remark->kind], from ? "…" : "", length,
             text, text[length] ? " … (a for more)" : "");
}

void seek_open_remark(struct session *session, int index)
{
    show_remark(&session->view, index, 0);
}

void seek_remark(struct session *session, int step)
{
    struct view *view = &session->view;
    const struct play *play = view->play;
    const int open = view->remark.index;
    const struct moment here = view_moment(view);
    const int before = PRINTED_AT(play->remarks, ((struct moment){here.beat, here.offset - 1}));
    const int next = open == NONE ? before + (step > 0) : open + step;

    if (open != NONE && step > 0 && play->remarks.items[open].text[view->remark.shown])
        show_remark(view, open, view->remark.shown);
    else if (next >= 0 && next < play->remarks.count)
        show_remark(view, next, 0);
    else if (play->remarks.count)
        view_say(view, COLOUR_PLAIN, "The editor has no note %s this; %d in all.",
                 step > 0 ? "after" : "before", play->remarks.count);
    else
        view_say(view, COLOUR_PLAIN, "This file has no editor's notes, variants or deletions.");
}
