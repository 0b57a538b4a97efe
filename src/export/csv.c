#include "export/csv.h"

#include <string.h>

#include "base/text.h"
#include "export/spreadsheet.h"
#include "play/moment.h"
#include "play/reference.h"
#include "play/set_change.h"
#include "play/stretch.h"
#include "staging/cue.h"
#include "staging/scenery.h"

enum column { SCENE, CUE, CHARACTER, MOVE, FROM, TO, BASIS, REF, PAGE, COLUMN_COUNT };

static const char header[] = "scene,cue,character,move,from,to,basis,ref,page\r\n";

/* Clears the cells. */
static void print_row(FILE *out, struct buffer cells[COLUMN_COUNT])
{
    for (int i = 0; i < COLUMN_COUNT; i++) {
        spreadsheet_print_cell(out, buffer_string(&cells[i]), i == COLUMN_COUNT - 1);
        buffer_clear(&cells[i]);
    }
}

/* With its title, since a spreadsheet would make 1.1 of a bare 1.10. */
static void add_scene(struct buffer *cell, const struct scene *scene)
{
    buffer_printf(cell, "%s (%s)", scene->ref, scene->title);
}

static void fill_place(struct buffer *cells, const struct play *play, struct moment at)
{
    struct arena arena = {0};
    const char *page = reference_page(play, at);
    const char *line = reference_text(&arena, play, at);
    const bool looks_decimal = strchr(line, '.') == strrchr(line, '.');

    /* As with the scene, a bare 1.10 would become 1.1. */
    if (reference_line(play, at))
        buffer_printf(&cells[REF], "%s%s", looks_decimal ? "line " : "", line);
    buffer_add_string(&cells[PAGE], page ? page : "");
    arena_free(&arena);
}

static void fill_when(struct buffer *cells, const struct staging *staging, int beat)
{
    const struct play *play = staging->play;

    add_scene(&cells[SCENE], &play->scenes.items[play->beats.items[beat].scene]);
    cue_describe(&cells[CUE], staging, beat);
    fill_place(cells, play, (struct moment){beat, 0});
}

/* The clearing of the stage belongs to the scene before. */
static bool closes_scene(const struct movement *movement)
{
    return movement_is_swept_off(movement) && movement->beat;
}

static void fill_movement(struct buffer *cells, const struct staging *staging,
                          const struct movement *movement)
{
    const struct play *play = staging->play;
    const bool leaves = movement->type == MOVE_EXIT;

    if (closes_scene(movement)) {
        add_scene(&cells[SCENE], &play->scenes.items[play->beats.items[movement->beat - 1].scene]);
        buffer_add_string(&cells[CUE], "end of scene");
        fill_place(cells, play,
                   (struct moment){movement->beat - 1,
                                   (int)strlen(play->beats.items[movement->beat - 1].text)});
    } else {
        fill_when(cells, staging, movement->beat);
    }
    buffer_add_string(&cells[CHARACTER], play->cast.items[movement->who].name);
    movement_describe(&cells[MOVE], play, movement);
    buffer_add_string(&cells[FROM], movement->was_on ? place_label(movement->from) : "off");
    buffer_add_string(&cells[TO], leaves ? "off" : place_label(movement_destination(movement)));
    buffer_add_string(&cells[BASIS], basis_name(movement->basis));
    if (movement->route.count && movement->route_basis != movement->basis)
        buffer_printf(&cells[BASIS], ", place from %s", basis_name(movement->route_basis));
}

/* Where the piece stood is found before the moment, since all its changes are made at once. */
static void fill_set_change(struct buffer *cells, const struct staging *staging, int beat,
                            struct set_change change)
{
    const struct set *set = staging_set(staging, beat);
    struct arena scratch = {0};
    int before = beat - 1;

    while (before >= 0 && staging_set(staging, before) == set &&
           beats_are_linked(staging->play, before, before + 1))
        before--;

    const struct set_piece *was = set_find_landmark(staging_set(staging, before), change.landmark);
    fill_when(cells, staging, beat);
    buffer_printf(&cells[MOVE], "%s %s", change.landmark->label,
                  set_change_words(&scratch, change));
    buffer_add_string(&cells[FROM], was ? place_label((struct place){was->area, NULL}) : "off");
    buffer_add_string(&cells[TO], change.area ? area_code(change.area) : "off");
    buffer_add_string(&cells[BASIS], "set");
    arena_free(&scratch);
}

static bool is_wanted(const struct handout *handout, const struct movement *movement)
{
    return line_up_takes_in(&handout->line_up, movement->who) &&
           handout_covers(handout, movement->beat - closes_scene(movement));
}

/* A note, or the start of a cut; else false. */
static bool fill_remark(struct buffer *cells, const struct staging *staging, int beat)
{
    const struct play *play = staging->play;
    const struct beat *written = &play->beats.items[beat];
    const struct cut *cut = cuts_find(staging->cuts, beat);

    if (cut && cut->mark == beat) {
        buffer_add_string(&cells[MOVE], "cut ");
        stretch_describe(&cells[MOVE], play, stretch_of_beats(cut->first, cut->last));
    } else if (!cut && beat_is_note(play, beat) &&
               play_beat_holds(play, written, staging->options.performance)) {
        buffer_add_string(&cells[MOVE], written->text);
    } else {
        return false;
    }
    fill_when(cells, staging, beat);
    buffer_add_string(&cells[BASIS], cut ? "cut" : "note");
    return true;
}

bool csv_export(FILE *out, const struct handout *handout, struct error *error)
{
    const struct staging *staging = handout->staging;
    const struct play *play = staging->play;
    struct buffer cells[COLUMN_COUNT] = {{0}};

    (void)error;
    spreadsheet_begin(out);
    fputs(header, out);
    for (int beat = 0; beat < play->beats.count && !ferror(out); beat++) {
        const struct set_change change = beat_set_change(play, beat, staging->options.performance);
        if (change.landmark && handout->is_wanted[beat]) {
            fill_set_change(cells, staging, beat, change);
            print_row(out, cells);
        }
        FOR_MOVEMENTS (each, staging, beat, beat) {
            if (is_wanted(handout, each)) {
                fill_movement(cells, staging, each);
                print_row(out, cells);
            }
        }
        if (handout->is_wanted[beat] && fill_remark(cells, staging, beat))
            print_row(out, cells);
    }
    for (int i = 0; i < COLUMN_COUNT; i++)
        buffer_free(&cells[i]);
    return true;
}
