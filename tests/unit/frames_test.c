/* Seeded properties of the viewer: whatever is pressed, at whatever size. */
#include "viewer.h"

#include <string.h>

#include "base/file.h"
#include "ui/actions.h"
#include "view/picker.h"
#include "view/screen.h"

static uint32_t seed;

static int below(int limit)
{
    seed = seed * 1664525U + 1013904223U;
    return (int)((seed >> 8) % (uint32_t)max_int(1, limit));
}

static struct session *view_data_file(const char *name)
{
    struct buffer bytes = {0};
    struct error error = {0};

    assert_true(
        file_read(arena_printf(test_arena(), SOURCE_DIRECTORY "/data/%s", name), &bytes, &error));
    struct session *session = view_document(bytes.data);
    buffer_free(&bytes);
    return session;
}

static const char wide_play[] =
    "<stage type='entrance' who='#太郎冠者 #Ἀντιγόνη #Треплев #ada #ben "
    "#cy'>これはこのあたりに住まい致す者でござる。</stage>"
    "<sp who='#太郎冠者'><l>今日は山一つあなたへ参ろうと存ずる。</l></sp>"
    "<move who='#太郎冠者 #ada' where='above orchard'/><move who='#ben' type='exit' "
    "where='below'/>";

static void assert_fits(int width, int height)
{
    resize(width, height);
    for (const char *row = frame(); height--; row += strcspn(row, "\n") + 1) {
        assert_true(*row);
        assert_true(text_width_n(row, strcspn(row, "\n")) <= width);
    }
}

TEST(every_page_fits_every_size_from_one_by_one_up)
{
    static const char *const keys[] = {"G", "x", "x 1 c", "Esc b →", "Esc Esc Tab",
                                       "t", "?", "!",     ":"};

    view_body(wide_play);
    for (int i = 0; i < LENGTH(keys); i++) {
        press(keys[i]);
        for (int width = 1; width <= 190; width += 1 + width / 8)
            for (int height = 1; height <= 50; height += 1 + height / 6)
                assert_fits(width, height);
    }
}

/* Any key of the table, but those that leave; and a few commands. */
static void press_at_random(void)
{
    static const char *const lines[] = {":block Nell enter UL\n", ":block Tib exit\n", ":note x\n",
                                        ":follow Pell\n", "/the\n"};
    int count = 0;
    struct slice key;

    while (actions[count].help)
        count++;
    const struct user_action *action = &actions[below(count)];
    const char *keys = action->modes ? action->keys : NULL;
    if (text_equal(keys, "0-9"))
        type(arena_printf(test_arena(), "%d", below(5)));
    else if (!text_next_token(&keys, " ", &key))
        type(lines[below(LENGTH(lines))]);
    else if (!strchr(":/qeo", *key.start))
        press(arena_substring(test_arena(), key.start, key.length));
}

static void click_at_random(struct session *session)
{
    struct grid grid = {0};

    screen_draw(&session->view, &grid);
    const struct pen under = grid_cell(&grid, below(grid.width), below(grid.height))->pen;
    grid_free(&grid);
    if (below(3))
        session_click(session, under);
    else
        session_wheel(session, under, below(2) ? 1 : -1);
}

TEST(no_run_of_keys_clicks_and_resizes_breaks_a_frame)
{
    for (uint32_t run = 1; run <= 8; run++) {
        struct session *session = view_data_file(run % 4 ? "demo.xml" : "tutorial.xml");
        session->view.is_tutorial = run % 4 == 0;
        seed = run;
        for (int i = 0; i < 300; i++) {
            if (below(4))
                press_at_random();
            else
                click_at_random(session);
            if (session->view.prompt)
                type(session->take_answer ? "n" : "1\n");
            session_pass_time(session, below(400));
            assert_fits(1 + below(200), 1 + below(60));
        }
    }
}

TEST(stepping_back_restores_each_screen_exactly)
{
    const struct session *session = view_data_file("demo.xml");
    const int count = session->view.census.stops.count;
    const char **screens = ARENA_NEW(test_arena(), const char *, count);

    for (int i = 0; i < count; i++) {
        press(i ? "→" : "");
        screens[i] = screen();
    }
    for (int i = count - 1; i >= 0; i--) {
        assert_string_equal(screen(), screens[i]);
        press("←");
    }
}

TEST(no_name_overwrites_another_at_any_point_of_a_walk)
{
    struct session *session = view_body("<move who='#ada #ben #dora' type='entrance' where='R'/>"
                                        "<move who='#ada #ben #dora' where='DL C'/>");

    press("→");
    while (session_delay(session) != NONE) {
        assert_contains(frame(), "●Ada");
        assert_contains(frame(), "●Benedict");
        assert_contains(frame(), "●Dora");
        session_pass_time(session, 10);
    }
}

TEST(the_list_of_plays_keeps_those_with_every_word_and_fits_any_size)
{
    struct catalogue catalogue = {0};
    struct picker picker;
    struct grid grid = {0};

    ARRAY_ADD(test_arena(), &catalogue.entries,
              (struct catalogue_entry){"a.xml", 0, "L’Été", "Roux"});
    ARRAY_ADD(test_arena(), &catalogue.entries,
              (struct catalogue_entry){"b.xml", 0, "Été 夏", "Ito"});
    picker_init(&picker, &catalogue);
    buffer_add_string(&picker.query, "ITO ete");
    picker_search(&picker);
    assert_int_equal(picker.match_count, 1);
    assert_int_equal(picker.matches[0], 1);
    for (int size = 1; size < 130; size += 1 + size / 8) {
        picker_draw(&picker, &grid, size, 1 + size / 4);
        assert_int_equal(grid.width, size);
    }
    grid_free(&grid);
    picker_free(&picker);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_VIEWER(every_page_fits_every_size_from_one_by_one_up),
        RUN_VIEWER(no_run_of_keys_clicks_and_resizes_breaks_a_frame),
        RUN_VIEWER(stepping_back_restores_each_screen_exactly),
        RUN_VIEWER(no_name_overwrites_another_at_any_point_of_a_walk),
        RUN_VIEWER(the_list_of_plays_keeps_those_with_every_word_and_fits_any_size),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
