#include "export/annotated.h"

#include "editing/declare.h"
#include "editing/lines.h"
#include "editing/markup.h"
#include "export/guesses.h"
#include "export/read_pieces.h"
#include "staging/cue.h"

/* The markup for a beat: what is true of the scene's start comes before all that the beat has. */
struct addition {
    struct buffer early;
    struct buffer late;
};

static const char *certainty_of(const struct staging *staging, const struct movement *movement)
{
    if (!movement_is_guessed(movement))
        return "high";
    return movement->basis <= BASIS_TEXT && !staging_doubt(staging, movement->beat, movement->who)
               ? "medium"
               : "low";
}

static const char *piece_of(const struct movement *movement)
{
    const bool goes_to_door =
        movement->was_on && movement->type != MOVE_EXIT && !movement->route.count;
    const struct set_piece *piece =
        !movement->piece && goes_to_door ? movement->door : movement->piece;

    return piece ? piece->id : NULL;
}

/* A scene may open with a dateline or the like; the stage is then cleared at what follows. */
static int first_with_room(struct edit *edit, int beat)
{
    const struct play *play = edit->play;

    while (beat + 1 < play->beats.count && play->beats.items[beat].kind != BEAT_DIRECTION &&
           play->beats.items[beat].kind != BEAT_MOVE && !lines_have_room(edit, beat, 0))
        beat++;
    return beat;
}

static void add_guess(struct edit *edit, const struct staging *written, const struct guess *guess,
                      const char *resp, struct addition *additions)
{
    const struct movement *movement = guess->movement;
    const bool is_cut = text_equal(guess->step.subtype, SUBTYPE_CUT);
    const struct attribution by = {movement->who, guess->performance, resp,
                                   certainty_of(written, movement),
                                   is_cut ? NULL : piece_of(movement)};
    const char *markup = moves_markup(edit, movement->beat, guess->step, by);

    if (guess->adds_place) {
        /* The cross must fall while they are on, whatever else the direction has them do. */
        (movement->type == MOVE_EXIT ? markup_insert_before : markup_insert_after)(
            edit, edit->play->moves.items[movement->move].element.span, markup);
        return;
    }
    struct addition *addition = &additions[first_with_room(edit, movement->beat)];
    struct buffer *part = movement->basis == BASIS_SCENE ? &addition->early : &addition->late;
    buffer_separate(part, "\n");
    buffer_add_string(part, markup);
}

static void place_addition(struct edit *edit, int beat, struct addition *addition)
{
    const struct beat *written = &edit->play->beats.items[beat];
    const char *early = buffer_string(&addition->early);
    const char *late = buffer_string(&addition->late);

    if (written->kind == BEAT_DIRECTION && (*early || *late)) {
        markup_insert_within(edit, written->span, early, late);
    } else if (written->kind == BEAT_MOVE) {
        if (*early)
            markup_insert_before(edit, written->span, early);
        if (*late)
            markup_insert_after(edit, written->span, late);
    } else if (*early || *late) {
        lines_insert_before(
            edit, beat, 0,
            arena_printf(&edit->arena, "%s%s%s", early, *early && *late ? "\n" : "", late));
    }
    buffer_free(&addition->early);
    buffer_free(&addition->late);
}

static void write_guesses(struct edit *edit, const struct guesses *guesses,
                          const struct read_pieces *pieces, const struct handout *handout)
{
    const struct staging *written =
        book_staging(handout->book, (struct staging_options){AS_WRITTEN, false});
    const int beat_count = edit->play->beats.count;
    const char *resp =
        declare_program(edit, handout->line_up.roles.count ? EXTENT_TRACK : EXTENT_WHOLE);
    struct addition *additions = ARENA_NEW(&edit->arena, struct addition, beat_count);

    for (int i = 0; i < pieces->all.count; i++)
        buffer_add_string(&additions[pieces->all.items[i].beat].early,
                          read_piece_markup(edit, &pieces->all.items[i], resp));
    for (int i = 0; i < guesses->wanted.count; i++)
        add_guess(edit, written, &guesses->wanted.items[i], resp, additions);
    for (int beat = 0; beat < beat_count; beat++)
        place_addition(edit, beat, &additions[beat]);
}

static void warn_of_held_back(const struct play *play, const struct guesses *guesses,
                              struct error *warning)
{
    const int count = guesses->held_back.count;
    const struct movement *first = guesses->held_back.items[0];
    const struct span span = play->beats.items[first->beat].span;

    error_set(warning, play->sources.items[span.source].path, span.line,
              "%d inferred %s not written, starting with one by %s here: the file has been "
              "exported before, and the moves that it has or lacks are now its editor's; to "
              "start afresh, delete every <move> whose resp is exeunt",
              count, count == 1 ? "move is" : "moves are", play->cast.items[first->who].name);
}

bool annotated_export(FILE *out, const struct handout *handout, struct error *error)
{
    const struct play *play = handout->book->play;
    struct arena arena = {0};
    const struct guesses guesses = guesses_for(&arena, handout);
    const struct read_pieces pieces = read_pieces_named(&arena, handout);
    struct edit edit = edit_new(play, error);
    struct buffer bytes = {0};
    struct patch patch;

    if (guesses.held_back.count && handout->warning)
        warn_of_held_back(play, &guesses, handout->warning);
    if (guesses.wanted.count || pieces.all.count)
        write_guesses(&edit, &guesses, &pieces, handout);
    const bool ok = edit_finish(&edit, &arena, &patch);
    if (ok) {
        patch_apply(patch, slice_of_buffer(&play->sources.items[0].bytes), &bytes);
        fwrite(bytes.data, 1, bytes.length, out);
    }
    buffer_free(&bytes);
    arena_free(&arena);
    return ok;
}
