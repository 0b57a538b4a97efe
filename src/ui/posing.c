#include "ui/posing.h"

#include "staging/scenery.h"
#include "ui/recording.h"

static const struct figure *figure_in_hand(const struct view *view)
{
    return stage_figure(&view->shown.after, view->recording.who);
}

/* What there is to sit or lie on in an area: a sofa or a bed rather than a chair. Or NULL. */
static const struct set_piece *seat_in(const struct set *set, enum area area)
{
    const struct set_piece *found = NULL;

    for (int i = 0; area && i < set->count; i++)
        if (set->pieces[i]->area == area && piece_is_sat_on(set->pieces[i]) &&
            (!found || found->kind == PIECE_CHAIR))
            found = set->pieces[i];
    return found;
}

static void record_pose(struct session *session, enum pose pose)
{
    const struct view *view = &session->view;
    const struct marker *marker = &view->recording.marker;
    const struct figure *figure = figure_in_hand(view);
    const struct set *set = staging_set(view->shown.staging, view->beat);
    const enum area here = figure && !figure->piece ? figure->place.area : AREA_NONE;
    const struct set_piece *seat = pose == POSE_SITTING || pose == POSE_LYING
                                       ? seat_in(set, marker->has_moved ? marker->area : here)
                                       : NULL;
    struct arena scratch = {0};
    const char *where = marker->has_moved ? area_code(marker->area) : "";

    if (seat)
        where = arena_printf(&scratch, "\"%s\"", set_title_of(&scratch, set, seat));
    record_blocking(session, (struct blocking){.who = view->recording.who,
                                               .type = MOVE_ON_STAGE,
                                               .where = where,
                                               .subtype = pose_verb(pose)});
    arena_free(&scratch);
}

void posing_sit(struct session *session)
{
    const struct figure *figure = figure_in_hand(&session->view);
    const bool rises =
        figure && figure->pose != POSE_STANDING && !session->view.recording.marker.has_moved;

    record_pose(session, rises ? POSE_STANDING : POSE_SITTING);
}

void posing_next(struct session *session)
{
    static const enum pose next[POSE_COUNT] = {
        [POSE_STANDING] = POSE_KNEELING, [POSE_SITTING] = POSE_KNEELING,
        [POSE_KNEELING] = POSE_LYING,    [POSE_LYING] = POSE_HIDDEN,
        [POSE_HIDDEN] = POSE_STANDING,   [POSE_DEAD] = POSE_STANDING,
    };
    const struct figure *figure = figure_in_hand(&session->view);

    record_pose(session, next[figure ? figure->pose : POSE_STANDING]);
}

/* The next on stage after the one whom a figure faces; NONE if it is alone. */
static int next_to_face(const struct stage *stage, const struct figure *figure)
{
    const bool faces_someone = figure->facing.is_given && figure->facing.who != NONE;
    const int start = faces_someone ? stage->positions[figure->facing.who] : 0;

    for (int i = 0; i < stage->count; i++)
        if (stage->figures[(start + i) % stage->count].who != figure->who)
            return stage->figures[(start + i) % stage->count].who;
    return NONE;
}

void posing_face(struct session *session)
{
    struct view *view = &session->view;
    const struct marker *marker = &view->recording.marker;
    const struct figure *figure = figure_in_hand(view);
    const int other = figure ? next_to_face(&view->shown.after, figure) : NONE;
    struct arena scratch = {0};
    const char *where = area_code(marker->area);

    if (figure && !marker->has_moved && other == NONE) {
        view_say(view, COLOUR_PLAIN,
                 "Nobody else is on. Walk the marker to where they should face.");
        return;
    }
    if (!marker->has_moved && other != NONE)
        where = arena_printf(&scratch, "#%s", view->play->cast.items[other].id);
    record_blocking(session, (struct blocking){.who = view->recording.who,
                                               .type = MOVE_ON_STAGE,
                                               .where = where,
                                               .subtype = SUBTYPE_FACE});
    arena_free(&scratch);
}
