#include "viewer.h"

#include <stdlib.h>
#include <string.h>

#include "view/charset.h"
#include "view/screen.h"
#include "view/trail.h"

enum { PAUSE_MILLISECONDS = 1000 };

static struct session session;
static struct grid grid;

static void close_session(void)
{
    if (session.draft) {
        draft_abandon(session.draft);
        session_free(&session);
    }
    session = (struct session){0};
    grid_free(&grid);
}

int viewer_release(void **state)
{
    close_session();
    return support_release(state);
}

struct session *view_document(const char *document)
{
    struct buffer bytes = {0};
    struct error error = {0};
    char *here = realpath(".", NULL);

    setenv("XDG_STATE_HOME", arena_printf(test_arena(), "%s/tests/state", here), 1);
    free(here);
    close_session();
    buffer_add_string(&bytes, document);
    struct book *book = book_open("-", &bytes, &test_options, &error);
    assert_string_equal(buffer_string(&error.message), "");
    session_init(&session, book,
                 (struct staging_options){play_default_performance(book->play), false});
    resize(80, 24);
    return &session;
}

struct session *view_body(const char *body)
{
    return view_document(document_around("en", body));
}

void resize(int width, int height)
{
    session.view.width = width;
    session.view.height = height;
}

static void press_one(const char *key)
{
    session.rest = PAUSE_MILLISECONDS;
    session_key(&session, key);
}

void press(const char *keys)
{
    struct slice key;

    while (text_next_token(&keys, " ", &key))
        press_one(arena_substring(test_arena(), key.start, key.length));
}

void type(const char *text)
{
    while (*text) {
        const char *start = text;
        const uint32_t c = text_next(&text);
        if (c == '\n' || c == '\t')
            press_one(c == '\n' ? "Enter" : "Tab");
        else
            press_one(c == ' ' ? "Space"
                               : arena_substring(test_arena(), start, (size_t)(text - start)));
    }
}

const char *frame(void)
{
    struct buffer text = {0};

    screen_draw(&session.view, &grid);
    charset_add_text((struct charset){0}, &grid, &text);
    return buffer_into_arena(&text, test_arena());
}

const char *screen(void)
{
    session.view.walk = WALK_DONE;
    return frame();
}

static const char *skip_rows(const char *text, int count)
{
    while (count-- > 0 && *text)
        text += strcspn(text, "\n") + 1;
    return text;
}

const char *rows(int first, int count)
{
    const char *start = skip_rows(screen(), first);

    return arena_substring(test_arena(), start, (size_t)(skip_rows(start, count) - start));
}

void click_on(const char *text)
{
    assert_contains(screen(), text);
    for (int y = 0; y < grid.height; y++) {
        const char *row = rows(y, 1);
        const char *found = strstr(row, text);
        if (found) {
            session_click(&session,
                          grid_cell(&grid, text_width_n(row, (size_t)(found - row)), y)->pen);
            return;
        }
    }
}

const char *company(void)
{
    return company_after(session.view.shown.staging, session.view.beat);
}

const char *current_text(void)
{
    return view_beat(&session.view)->text;
}

const char *message(void)
{
    return buffer_string(&session.view.message.text);
}

void assert_lacks(const char *text, const char *part)
{
    if (strstr(text, part))
        fail_msg("\"%s\" should not be in:\n%s", part, text);
}
