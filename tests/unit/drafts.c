#include "drafts.h"

#include <dirent.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "staging/cue.h"

static const char *folder;
static ARRAY(struct desk *) desks;

int desk_setup(void **state)
{
    const char *temporary = getenv("TMPDIR");

    (void)state;
    folder =
        mkdtemp(arena_printf(test_arena(), "%s/exeunt-XXXXXX", temporary ? temporary : "/tmp"));
    return folder ? setenv("XDG_STATE_HOME", path_of("state"), true) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    return remove(path);
}

int desk_teardown(void **state)
{
    enum { OPEN_FOLDERS = 8 };

    for (int i = 0; i < desks.count; i++)
        desk_close(desks.items[i]);
    memset(&desks, 0, sizeof(desks));
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return support_release(state);
}

const char *path_of(const char *name)
{
    return *name == '/' ? name : arena_printf(test_arena(), "%s/%s", folder, name);
}

struct slice slice_of(const char *text)
{
    return (struct slice){text, strlen(text)};
}

void write_file(const char *name, struct slice bytes)
{
    FILE *file = fopen(path_of(name), "wb");

    assert_non_null(file);
    assert_int_equal(fwrite(bytes.start, 1, bytes.length, file), bytes.length);
    assert_int_equal(fclose(file), 0);
}

struct slice file_content(const char *name)
{
    struct buffer bytes = {0};
    struct error error = {0};

    assert_true(file_read(path_of(name), &bytes, &error));
    const struct slice content = {
        arena_substring(test_arena(), buffer_string(&bytes), bytes.length), bytes.length};
    buffer_free(&bytes);
    return content;
}

int files_in(const char *name)
{
    DIR *listing = opendir(path_of(name));
    int count = 0;

    for (const struct dirent *each; listing && (each = readdir(listing));)
        count += !text_has_word(". ..", each->d_name);
    if (listing)
        closedir(listing);
    return count;
}

struct desk *desk_open(const char *name)
{
    const bool is_input = text_equal(name, "-");
    struct desk *desk = ARENA_NEW(test_arena(), struct desk, 1);
    struct buffer bytes = {0};

    assert_true(file_read(path_of(is_input ? "play.xml" : name), &bytes, &desk->error));
    struct book *book =
        book_open(is_input ? name : path_of(name), &bytes, &test_options, &desk->error);
    assert_string_equal(message_at(desk), "");
    desk->draft = draft_new(book);
    ARRAY_ADD(test_arena(), &desks, desk);
    return desk;
}

struct desk *desk_of_document(const char *document)
{
    write_file("play.xml", slice_of(document));
    return desk_open("play.xml");
}

struct desk *desk_of(const char *body)
{
    return desk_of_document(document_around("en", body));
}

void desk_close(struct desk *desk)
{
    draft_free(desk->draft);
    desk->draft = NULL;
    error_free(&desk->error);
}

const struct play *play_at(const struct desk *desk)
{
    return draft_book(desk->draft)->play;
}

const char *message_at(const struct desk *desk)
{
    return buffer_string(&desk->error.message);
}

static int character_at(const struct desk *desk, const char *name)
{
    const int who = play_find_character(play_at(desk), name);

    assert_int_not_equal(who, NONE);
    return who;
}

bool try_block(struct desk *desk, int performance, const char *who, enum move_type type,
               const char *where)
{
    return draft_block(desk->draft,
                       (struct blocking){performance, character_at(desk, who), type, where, NULL},
                       &desk->at, &desk->error);
}

void block(struct desk *desk, const char *who, enum move_type type, const char *where)
{
    try_block(desk, P1, who, type, where);
    assert_string_equal(message_at(desk), "");
}

void unblock(struct desk *desk, const char *who)
{
    draft_unblock(desk->draft, P1, character_at(desk, who), &desk->at, &desk->error);
    assert_string_equal(message_at(desk), "");
}

const char *text_at(const struct desk *desk)
{
    return arena_string(test_arena(), play_at(desk)->sources.items[0].text);
}

const char *body_at(const struct desk *desk)
{
    const char *start = strstr(text_at(desk), "<body>\n") + strlen("<body>\n");

    return arena_substring(test_arena(), start, (size_t)(strstr(start, "\n</body>") - start));
}

const char *movements_in(const struct book *book, int performance)
{
    const struct staging *staging =
        book_staging(book, (struct staging_options){.performance = performance});
    struct buffer words = {0};

    for (int i = 0; i < staging->movements.count; i++) {
        buffer_separate(&words, "; ");
        buffer_printf(&words, "%s ", book->play->cast.items[staging->movements.items[i].who].id);
        movement_describe(&words, book->play, &staging->movements.items[i]);
    }
    return buffer_into_arena(&words, test_arena());
}
