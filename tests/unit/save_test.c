/* Saving, reloading and recovery, also when the disk fails. */
#include "drafts.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char body[] = "<stage>Rain.</stage><sp who='#ben'><p>Well.</p></sp>";

static struct desk *edited(struct desk *desk)
{
    block(desk, "ada", MOVE_ENTRANCE, "L");
    return desk;
}

static enum draft_outcome save(struct desk *desk, const char *name, bool force)
{
    return draft_save(desk->draft, name ? path_of(name) : NULL, force, &desk->error);
}

static enum draft_outcome reload(struct desk *desk, bool force)
{
    return draft_reload(desk->draft, force, &desk->at, &desk->error);
}

static void change_on_disk(const char *new_body)
{
    write_file("play.xml", slice_of(document_around("en", new_body)));
}

static int fail_with(int cause)
{
    errno = cause;
    return -1;
}

static ssize_t write_a_little_then_fill_up(int descriptor, const void *bytes, size_t length)
{
    return lseek(descriptor, 0, SEEK_CUR) ? fail_with(ENOSPC)
                                          : write(descriptor, bytes, length / 2);
}

static ssize_t write_in_fits(int descriptor, const void *bytes, size_t length)
{
    static int calls;

    return calls++ % 2 ? fail_with(EINTR) : write(descriptor, bytes, (length + 1) / 2);
}

static int fail_to_change_mode(int descriptor, mode_t mode)
{
    (void)descriptor, (void)mode;
    return fail_with(EIO);
}

static int fail_to_sync(int descriptor)
{
    (void)descriptor;
    return fail_with(EIO);
}

static int fail_to_close(int descriptor)
{
    close(descriptor);
    return fail_with(EDQUOT);
}

static int fail_to_rename(const char *from, const char *to)
{
    (void)from, (void)to;
    return fail_with(EACCES);
}

TEST(a_failed_write_leaves_the_file_and_the_edits_and_nothing_else)
{
    const struct {
        struct disk disk;
        int cause;
    } failures[] = {
        {{write_a_little_then_fill_up, fchmod, fsync, close, rename}, ENOSPC},
        {{write, fail_to_change_mode, fsync, close, rename}, EIO},
        {{write, fchmod, fail_to_sync, close, rename}, EIO},
        {{write, fchmod, fsync, fail_to_close, rename}, EDQUOT},
        {{write, fchmod, fsync, close, fail_to_rename}, EACCES},
    };
    const struct disk fitful = {write_in_fits, fchmod, fsync, close, rename};
    struct desk *desk = edited(desk_of(body));

    for (int i = 0; i < LENGTH(failures); i++) {
        draft_use_disk(desk->draft, &failures[i].disk);
        assert_int_equal(save(desk, NULL, true), DRAFT_FAILED);
        assert_contains(message_at(desk), strerror(failures[i].cause));
        assert_string_equal(file_content("play.xml").start, document_around("en", body));
        assert_true(draft_is_modified(desk->draft));
        assert_int_equal(files_in("."), 2);
        assert_int_equal(files_in("state/exeunt"), 1);
    }
    draft_use_disk(desk->draft, &fitful);
    assert_int_equal(save(desk, NULL, false), DRAFT_DONE);
    assert_string_equal(file_content("play.xml").start, text_at(desk));
    assert_false(draft_is_modified(desk->draft));
    assert_int_equal(files_in("state/exeunt"), 0);
}

TEST(saving_follows_a_link_and_keeps_the_mode)
{
    struct stat status;

    change_on_disk(body);
    assert_int_equal(chmod(path_of("play.xml"), 0640), 0);
    assert_int_equal(symlink("play.xml", path_of("link.xml")), 0);
    struct desk *desk = edited(desk_open("link.xml"));

    assert_int_equal(save(desk, NULL, false), DRAFT_DONE);
    assert_string_equal(file_content("play.xml").start, text_at(desk));
    assert_true(lstat(path_of("link.xml"), &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(stat(path_of("play.xml"), &status) == 0 && (status.st_mode & 0777) == 0640);
}

TEST(a_read_only_file_is_refused_and_another_name_will_do)
{
    struct desk *desk = edited(desk_of(body));

    assert_int_equal(chmod(path_of("play.xml"), 0444), 0);
    assert_int_equal(save(desk, NULL, true), DRAFT_FAILED);
    assert_contains(message_at(desk), "read-only");
    assert_int_equal(save(desk, "no/such/folder.xml", false), DRAFT_FAILED);
    assert_int_equal(save(desk, "mine.xml", false), DRAFT_DONE);
    assert_string_equal(draft_path(desk->draft), path_of("mine.xml"));
    assert_string_equal(file_content("play.xml").start, document_around("en", body));
}

TEST(other_peoples_bytes_are_overwritten_only_when_asked)
{
    struct desk *desk = edited(desk_of(body));

    write_file("other.xml", slice_of("precious"));
    assert_int_equal(save(desk, "other.xml", false), DRAFT_NEEDS_CONFIRMATION);
    assert_string_equal(file_content("other.xml").start, "precious");

    assert_false(draft_changed_on_disk(desk->draft));
    change_on_disk("<stage>Hail.</stage><sp who='#ben'><p>Well.</p></sp>");
    assert_true(draft_changed_on_disk(desk->draft));
    assert_int_equal(save(desk, NULL, false), DRAFT_NEEDS_CONFIRMATION);
    assert_int_equal(save(desk, "./play.xml", false), DRAFT_NEEDS_CONFIRMATION);
    assert_int_equal(save(desk, NULL, true), DRAFT_DONE);
    assert_false(draft_changed_on_disk(desk->draft));
}

TEST(standard_input_is_saved_under_a_name)
{
    change_on_disk(body);
    struct desk *desk = edited(desk_open("-"));

    assert_int_equal(save(desk, NULL, true), DRAFT_FAILED);
    assert_contains(message_at(desk), "give a file name");
    assert_int_equal(reload(desk, true), DRAFT_FAILED);
    assert_int_equal(save(desk, "new.xml", false), DRAFT_DONE);
    assert_string_equal(file_content("new.xml").start, text_at(desk));
}

TEST(a_reload_keeps_the_place_or_the_last_good_book)
{
    struct desk *desk = desk_of(body);

    desk->at.beat = 1;
    change_on_disk("<stage>Rain.");
    assert_int_equal(reload(desk, false), DRAFT_FAILED);
    assert_string_equal(body_at(desk), body);

    change_on_disk(arena_printf(test_arena(), "<stage>Dawn.</stage><stage>Wind.</stage>%s", body));
    assert_int_equal(reload(desk, false), DRAFT_DONE);
    assert_string_equal(play_at(desk)->beats.items[desk->at.beat].text, "Well.");
    assert_false(draft_is_modified(desk->draft));
}

TEST(a_reload_never_loses_edits)
{
    struct desk *desk = edited(desk_of(body));
    const char *mine = text_at(desk);
    int performance = P1;

    change_on_disk("<stage>Hail.</stage>");
    assert_int_equal(reload(desk, false), DRAFT_NEEDS_CONFIRMATION);
    assert_string_equal(text_at(desk), mine);
    assert_int_equal(reload(desk, true), DRAFT_DONE);
    assert_string_equal(body_at(desk), "<stage>Hail.</stage>");
    assert_true(draft_undo(desk->draft, &performance, &desk->at, &desk->error));
    assert_string_equal(text_at(desk), mine);
    assert_int_equal(save(desk, NULL, false), DRAFT_NEEDS_CONFIRMATION);
}

TEST(undo_does_not_reach_behind_someone_elses_change)
{
    struct desk *desk = edited(desk_of(body));
    int performance = P1;

    assert_int_equal(save(desk, NULL, false), DRAFT_DONE);
    change_on_disk("<stage>Hail.</stage>");
    assert_int_equal(reload(desk, false), DRAFT_DONE);
    assert_false(draft_undo(desk->draft, &performance, &desk->at, &desk->error));
}

TEST(recovery_returns_to_the_last_edit)
{
    struct desk *desk = desk_of(body);
    struct recovery found;

    desk->at.beat = 1;
    assert_true(try_block(desk, P2, "ada", MOVE_ENTRANCE, "L"));
    desk_close(desk);
    desk = desk_open("play.xml");
    assert_true(draft_find_recovery(desk->draft, &found));
    assert_true(draft_restore_recovery(desk->draft, &desk->at, &desk->error));
    assert_int_equal(desk->at.beat, 2);
    assert_int_equal(draft_last_performance(desk->draft), P2);
}

static struct desk *recovered(const char *name, bool file_has_changed)
{
    struct desk *desk = desk_open(name);
    struct recovery found;

    assert_true(draft_find_recovery(desk->draft, &found));
    assert_int_equal(found.file_has_changed, file_has_changed);
    assert_true(draft_restore_recovery(desk->draft, &desk->at, &desk->error));
    return desk;
}

static bool has_recovery(const char *name)
{
    struct recovery found;

    return draft_find_recovery(desk_open(name)->draft, &found);
}

TEST(edits_are_offered_back_once_their_run_has_ended)
{
    struct desk *desk = edited(desk_of(body));
    const char *mine = text_at(desk);

    assert_false(has_recovery("play.xml"));
    desk_close(desk);
    desk_close(recovered("./play.xml", false));
    desk = recovered("play.xml", false);
    assert_string_equal(text_at(desk), mine);
    assert_int_equal(save(desk, NULL, false), DRAFT_DONE);
    assert_int_equal(files_in("state/exeunt"), 0);
}

TEST(edits_recovered_over_a_changed_file_ask_before_saving)
{
    desk_close(edited(desk_of(body)));
    change_on_disk("<stage>Hail.</stage>");
    desk_close(recovered("play.xml", true));
    struct desk *desk = recovered("play.xml", true);

    assert_int_equal(save(desk, NULL, false), DRAFT_NEEDS_CONFIRMATION);
    assert_int_equal(save(desk, NULL, true), DRAFT_DONE);
}

TEST(edits_to_standard_input_are_offered_for_the_same_input)
{
    change_on_disk(body);
    desk_close(edited(desk_open("-")));
    change_on_disk("<stage>Hail.</stage>");
    assert_false(has_recovery("-"));
    change_on_disk(body);
    assert_true(draft_is_modified(recovered("-", false)->draft));
}

TEST(discarded_and_abandoned_edits_are_gone)
{
    struct recovery found;

    desk_close(edited(desk_of(body)));
    struct desk *desk = edited(desk_open("play.xml"));
    assert_int_equal(files_in("state/exeunt"), 2);
    assert_true(draft_find_recovery(desk->draft, &found));
    draft_discard_recovery(desk->draft);
    draft_abandon(desk->draft);
    assert_int_equal(files_in("state/exeunt"), 0);
}

TEST(a_recovery_file_of_version_1_opens)
{
    static const char name[] = "state/exeunt/da0abe18b8c6ba84-old";
    const char *wanted = document_around("en", "<stage>Snow.</stage>");

    write_file("play.xml", slice_of("<stage>Rain.</stage>"));
    assert_true(mkdir(path_of("state"), 0700) == 0 && mkdir(path_of("state/exeunt"), 0700) == 0);
    write_file(name, slice_of(arena_printf(test_arena(),
                                           "exeunt recovery 1\nbase da0abe18b8c6ba84\n"
                                           "length %zu\npath -\n\n%s",
                                           strlen(wanted), wanted)));
    assert_string_equal(text_at(recovered("-", false)), wanted);
}

TEST(an_edit_holds_even_if_it_cannot_be_kept_for_recovery)
{
    write_file("state", slice_of("not a folder"));
    struct desk *desk = edited(desk_of(body));

    assert_true(draft_is_modified(desk->draft));
    assert_non_null(draft_recovery_trouble(desk->draft));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RUN_AT_DESK(a_failed_write_leaves_the_file_and_the_edits_and_nothing_else),
        RUN_AT_DESK(saving_follows_a_link_and_keeps_the_mode),
        RUN_AT_DESK(a_read_only_file_is_refused_and_another_name_will_do),
        RUN_AT_DESK(other_peoples_bytes_are_overwritten_only_when_asked),
        RUN_AT_DESK(standard_input_is_saved_under_a_name),
        RUN_AT_DESK(a_reload_keeps_the_place_or_the_last_good_book),
        RUN_AT_DESK(a_reload_never_loses_edits),
        RUN_AT_DESK(undo_does_not_reach_behind_someone_elses_change),
        RUN_AT_DESK(recovery_returns_to_the_last_edit),
        RUN_AT_DESK(edits_are_offered_back_once_their_run_has_ended),
        RUN_AT_DESK(edits_recovered_over_a_changed_file_ask_before_saving),
        RUN_AT_DESK(edits_to_standard_input_are_offered_for_the_same_input),
        RUN_AT_DESK(discarded_and_abandoned_edits_are_gone),
        RUN_AT_DESK(a_recovery_file_of_version_1_opens),
        RUN_AT_DESK(an_edit_holds_even_if_it_cannot_be_kept_for_recovery),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
