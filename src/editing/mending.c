#include "editing/mending.h"

#include "editing/history.h"
#include "editing/renaming.h"

/* Returns the book that the edit would make, or NULL. */
static struct book *try_edit(struct draft *draft, struct edit *edit, struct patch *patch)
{
    struct error *error = edit->error;

    return edit_finish(edit, &draft->arena, patch) ? draft_open_patched(draft, *patch, error)
                                                   : NULL;
}

/* Takes the book, unless there is an error. */
static bool commit(struct draft *draft, struct book *book, struct change change, struct moment *at,
                   const struct error *error)
{
    if (!book || error_is_set(error)) {
        book_free(book);
        return false;
    }
    change.moments[BEFORE] = *at;
    *at = change.moments[AFTER];
    draft_take_edit(draft, book, change);
    return true;
}

static struct change change_in(int performance, const char *what, struct moment at)
{
    return (struct change){
        .what = what, .performances = {performance, performance}, .moments = {at, at}};
}

bool draft_join(struct draft *draft, int performance, int who, int into, struct moment *at,
                struct error *error)
{
    const struct play *play = draft->book->play;
    const struct character *cast = play->cast.items;
    struct edit edit = edit_new(play, error);
    struct change change = change_in(
        performance,
        arena_printf(&draft->arena, "joining %s to %s", cast[who].name, cast[into].name), *at);

    renaming_join(&edit, who, into);
    struct book *book = try_edit(draft, &edit, &change.patch);
    const int left = book ? map_get(&book->play->cast_by_id, cast[who].id) : NONE;
    if (left != NONE && left != map_get(&book->play->cast_by_id, cast[into].id) &&
        book->play->cast.items[left].speech_count)
        error_set(error, NULL, 0, "the markup keeps these two apart; join them in an editor");
    return commit(draft, book, change, at, error);
}

bool draft_rename(struct draft *draft, int performance, int who, const char *name,
                  struct moment *at, struct error *error)
{
    const struct play *play = draft->book->play;
    struct edit edit = edit_new(play, error);
    struct change change = change_in(
        performance, arena_printf(&draft->arena, "renaming %s", play->cast.items[who].name), *at);

    renaming_rename(&edit, who, name);
    struct book *book = try_edit(draft, &edit, &change.patch);
    return commit(draft, book, change, at, error);
}

static int letters_in(const struct beat *beat, int length)
{
    int count = 0;

    for (int i = 0; i != length && beat->text[i]; i++)
        count += beat->text[i] != ' ' && beat->text[i] != '\n';
    return count;
}

/* The beats are cut anew, but the text before the moment is what it was. */
static struct moment same_place(const struct play *old, struct moment at, const struct play *new)
{
    const struct beat *beat = &old->beats.items[at.beat];
    long before = letters_in(beat, at.offset);
    struct moment found = {0, 0};

    for (int i = 0; i < at.beat; i++)
        before += letters_in(&old->beats.items[i], NONE);
    while (found.beat + 1 < new->beats.count &&
           before >= letters_in(&new->beats.items[found.beat], NONE))
        before -= letters_in(&new->beats.items[found.beat++], NONE);
    return found;
}

bool draft_retag(struct draft *draft, int performance, struct retagging retagging,
                 struct moment *at, struct error *error)
{
    const struct play *play = draft->book->play;
    struct edit edit = edit_new(play, error);
    struct change change = change_in(performance, "marking the paragraph", *at);

    retagging_apply(&edit, *at, retagging);
    struct book *book = try_edit(draft, &edit, &change.patch);
    if (book && book->play->performances.count != play->performances.count)
        error_set(error, NULL, 0, "a performance depends on this; change it in an editor");
    if (book)
        change.moments[AFTER] = same_place(play, *at, book->play);
    return commit(draft, book, change, at, error);
}
