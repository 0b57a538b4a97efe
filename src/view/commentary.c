#include "view/commentary.h"

#include "staging/cue.h"
#include "staging/reasons.h"

enum { MOST_NAMES = 60 }; /* in one paragraph */

static const char *move_evidence(const struct galley *galley, const struct move *move)
{
    static const char *const noted[] = {"subtype", "cert", "resp"};
    const char *type = element_attribute(&move->element, "type");
    struct buffer evidence = {0};

    buffer_add_string(&evidence, move->has_perf ? "<move perf" : "<move");
    if (move->type == MOVE_OTHER && type)
        buffer_printf(&evidence, " type=\"%s\"", type);
    for (int i = 0; i < LENGTH(noted); i++)
        if (element_attribute(&move->element, noted[i]))
            buffer_printf(&evidence, " %s=\"%s\"", noted[i],
                          element_attribute(&move->element, noted[i]));
    buffer_add_char(&evidence, '>');
    return buffer_into_arena(&evidence, galley->sheet.arena);
}

static const char *evidence_for(const struct galley *galley, const struct movement *movement)
{
    switch (movement->basis) {
    case BASIS_MOVE:
        return movement_is_correction(galley->view->play, movement)
                   ? "corrected"
                   : move_evidence(galley, &galley->view->play->moves.items[movement->move]);
    case BASIS_ATTRIBUTE:
        return movement->route.count && movement->route_basis == BASIS_TEXT
                   ? "<stage who>, place from text"
                   : "<stage who>";
    case BASIS_TEXT:
        return movement->is_mirrored ? "from text, audience's sides" : "from text";
    case BASIS_SPEECH:
        return movement->grounds ? "assumed: not printed" : "assumed: speaks";
    default:
        return "assumed: new scene";
    }
}

static const char *deed_of(const struct galley *galley, const struct movement *movement, int doers)
{
    struct buffer deed = {0};

    (doers > 1 ? movement_describe_plural : movement_describe)(&deed, galley->view->play, movement);
    return buffer_into_arena(&deed, galley->sheet.arena);
}

/* Those who do the same on the same evidence share a row. Returns how many it took. */
static int set_alike(struct galley *galley, int first, int indent)
{
    const struct view *view = galley->view;
    struct sheet *sheet = &galley->sheet;
    const struct movement *movements = &galley->movements[first];
    const char *deed = deed_of(galley, movements, 1);
    const char *evidence = evidence_for(galley, movements);
    int count = 1;

    while (first + count < galley->movement_count &&
           text_equal(deed, deed_of(galley, &movements[count], 1)) &&
           text_equal(evidence, evidence_for(galley, &movements[count])))
        count++;
    galley_open_paragraph(galley, indent, GALLEY_INDENT)->aside = evidence;
    sheet->open->insists_on_aside = galley->index == view->beat;
    sheet_write(sheet, basis_mark(movements->basis), PEN_PLAIN);
    for (int i = 0; i < min_int(count, MOST_NAMES); i++) {
        const char *joint = i + 1 < count ? ", " : " and ";
        sheet_write(sheet, i ? joint : " ", PEN_PLAIN);
        sheet_write(sheet, view->play->cast.items[movements[i].who].name,
                    view_pen(view, movements[i].who));
    }
    if (count > MOST_NAMES)
        sheet_write(sheet, arena_printf(sheet->arena, " and %d more", count - MOST_NAMES),
                    PEN_PLAIN);
    sheet_write(sheet, " ", PEN_PLAIN);
    sheet_write(sheet, deed_of(galley, movements, count), PEN_PLAIN);
    sheet_close(sheet);
    return count;
}

/* A doubt is told where it begins, if anything is said while it lasts. */
static void set_doubts(struct galley *galley, int indent)
{
    const struct view *view = galley->view;
    const struct staging *staging = view->shown.staging;
    const struct indexes doubts = staging->beats[galley->index].doubts;
    struct sheet *sheet = &galley->sheet;
    int count = 0;

    for (int i = 0; i < doubts.count && count < MOST_NAMES; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[doubts.items[i]];
        if (doubt->first_beat != galley->index || !doubt_speech_count(view->play, doubt))
            continue;
        if (count++)
            sheet_write(sheet, "; ", PEN_FAINT);
        else
            galley_open_paragraph(galley, indent, GALLEY_INDENT)->aside = "W settles";
        sheet_write(sheet, count == 1 ? "In doubt: " : "", PEN(COLOUR_WARNING, 0));
        sheet_write(sheet, view->play->cast.items[doubt->who].name, view_pen(view, doubt->who));
        sheet_write(sheet, arena_printf(sheet->arena, " %s", doubt_alternative(staging, doubt)),
                    PEN_FAINT);
    }
    if (count)
        sheet_close(sheet);
}

static void set_differences(struct galley *galley, int indent)
{
    const struct view *view = galley->view;
    const struct differences *differences = &view->rival.differences;
    struct sheet *sheet = &galley->sheet;

    for (int i = differences_from(differences, galley->index);
         i < differences->all.count && differences->all.items[i].beat == galley->index; i++) {
        const struct difference *difference = &differences->all.items[i];
        galley_open_paragraph(galley, indent, GALLEY_INDENT);
        sheet_write(sheet,
                    arena_printf(sheet->arena, "≠ %s: ",
                                 play_performance_label(view->play, view->rival.performance)),
                    PEN(COLOUR_WARNING, 0));
        sheet_write(sheet, difference->name,
                    difference->who == NONE ? PEN_BOLD : view_pen(view, difference->who));
        sheet_write(sheet, arena_printf(sheet->arena, " %s", difference->sides[1]), PEN_PLAIN);
        sheet_close(sheet);
    }
}

void commentary_set_idle_move(struct galley *galley, int indent)
{
    const struct view *view = galley->view;
    const bool holds = play_beat_holds(view->play, galley->beat, view->options.performance);

    galley_open_paragraph(galley, indent, GALLEY_INDENT)->aside =
        move_evidence(galley, &view->play->moves.items[galley->beat->first_move]);
    sheet_write(&galley->sheet, holds ? "(moves nobody)" : "(not in this performance)", PEN_FAINT);
    sheet_close(&galley->sheet);
}

void commentary_set(struct galley *galley, int indent)
{
    /* That a lesson starts on an empty stage needs no saying. */
    const bool is_lesson_title = galley->view->is_tutorial && galley->beat->kind == BEAT_HEADING;

    for (int i = 0; i < galley->movement_count && !is_lesson_title;)
        i += set_alike(galley, i, indent);
    set_doubts(galley, indent);
    set_differences(galley, indent);
}
