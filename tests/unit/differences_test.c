#include "support.h"

#include "staging/cue.h"
#include "staging/differences.h"

static const char *differences_in(const char *body)
{
    const struct book *book = book_of(body);
    struct differences differences =
        differences_between(staging_of(book, "p1"), staging_of(book, "p2"));
    const char *list = "";

    for (int i = 0; i < differences.all.count; i++) {
        const struct difference *each = &differences.all.items[i];
        list = arena_printf(test_arena(), "%s%d %s: %s / %s\n", list, each->beat,
                            book->play->cast.items[each->who].id, each->sides[0], each->sides[1]);
    }
    differences_free(&differences);
    return list;
}

static const char *kept(struct buffer *buffer)
{
    const char *text = arena_string(test_arena(), buffer_string(buffer));

    buffer_free(buffer);
    return text;
}

static const char *last_movement_in(const char *body)
{
    const struct staging *staging = staging_of(book_of(body), NULL);
    struct buffer words = {0};

    movement_describe(&words, staging->play,
                      &staging->movements.items[staging->movements.count - 1]);
    return kept(&words);
}

static const char *cue_for_last_beat(const char *body)
{
    const struct staging *staging = staging_of(book_of(body), NULL);
    struct buffer words = {0};

    cue_describe(&words, staging, staging->play->beats.count - 1);
    return kept(&words);
}

TEST(each_side_of_a_difference_is_worded)
{
    assert_string_equal(differences_in("<move who='#ada' type='entrance' where='UL' perf='#p1'/>"
                                       "<move who='#ada' type='entrance' where='R C' perf='#p2'/>"
                                       "<sp who='#ada'><p>Well.</p></sp>"
                                       "<move who='#ada' where='#sofa' perf='#p2'/>"),
                        "1 ada: enters UL / enters R, crosses to C\n"
                        "3 ada: stays at UL / crosses to sofa\n");
}

TEST(the_same_move_written_twice_is_no_difference)
{
    assert_string_equal(differences_in("<move who='#ada' type='entrance' where='L C' perf='#p1'/>"
                                       "<stage>Thunder.</stage>"
                                       "<move who='#ada' type='entrance' where='L' perf='#p2'/>"
                                       "<move who='#ada' where='C' perf='#p2'/>"),
                        "");
}

TEST(a_scene_that_clears_adds_no_difference)
{
    assert_string_equal(
        differences_in("<div type='scene'><move who='#cy' type='entrance' perf='#p1'/></div>"
                       "<div type='scene'><sp who='#ada'><p>Gone.</p></sp></div>"),
        "0 cy: enters / stays off\n");
}

TEST(movements_are_worded_as_a_stage_manager_would)
{
#define ON "<move who='#ada #ben' type='entrance' where='C'/>"
    assert_string_equal(last_movement_in(ON "<move who='#ada' where='UL DC'/>"),
                        "crosses to UL, then to DC");
    assert_string_equal(last_movement_in(ON "<move who='#ada' where='above'/>"), "goes above");
    assert_string_equal(last_movement_in(ON "<move who='#ada' where='C'/>"), "is at C");
    assert_string_equal(last_movement_in(ON "<move who='#ada' toWhom='#ben'/>"),
                        "crosses to Benedict");
    assert_string_equal(last_movement_in(ON "<move who='#ada' type='exit' where='DC R'/>"),
                        "crosses to DC, exits R");
    assert_string_equal(last_movement_in("<move who='#ada' where='#sofa'/>"), "is on at sofa");
    assert_string_equal(last_movement_in("<sp who='#ada'><p>Well.</p></sp>"), "is on");
}

TEST(a_cue_is_the_end_of_the_last_speech_in_the_scene)
{
    assert_string_equal(cue_for_last_beat("<sp who='#ada'><l>One,</l><l>And two.</l></sp>"
                                          "<stage>Rain.</stage><stage>Hail.</stage>"),
                        "Ada: …And two.");
    assert_string_equal(
        cue_for_last_beat("<sp who='#ada #dora'><p>We have counted every stair in this tower "
                          "and there is one more than yesterday.</p></sp><stage>Rain.</stage>"),
        "Ada and Dora: …tower and there is one more than yesterday.");
    assert_string_equal(cue_for_last_beat("<div><sp who='#ada'><p>Well.</p></sp></div>"
                                          "<div><stage>Rain.</stage></div>"),
                        "start of scene");
}

TEST(the_next_entrance_is_one_that_brings_the_character_on)
{
    const struct staging *staging = staging_of(book_of("<move who='#ada' type='entrance'/>"
                                                       "<move who='#ada' where='C'/>"
                                                       "<move who='#ada' type='exit'/>"
                                                       "<move who='#ada' type='entrance'/>"),
                                               NULL);
    const int ada = play_find_character(staging->play, "ada");

    assert_int_equal(cue_next_entrance(staging, ada, NONE)->beat, 0);
    assert_int_equal(cue_next_entrance(staging, ada, 0)->beat, 3);
    assert_null(cue_next_entrance(staging, ada, 3));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN(each_side_of_a_difference_is_worded),
        RUN(the_same_move_written_twice_is_no_difference),
        RUN(a_scene_that_clears_adds_no_difference),
        RUN(movements_are_worded_as_a_stage_manager_would),
        RUN(a_cue_is_the_end_of_the_last_speech_in_the_scene),
        RUN(the_next_entrance_is_one_that_brings_the_character_on),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
