/* Places in words, for someone who is looking at the drawn stage. */
#include "teaching/explainer.h"

static void add_bearings(struct explainer *explainer, enum area area)
{
    static const char *const depths[AREA_ROWS] = {", at the back", "", ", by the audience"};
    const int middle = AREA_COLUMNS / 2;

    if (!area_on_floor(area))
        return;
    buffer_add_string(&explainer->text, depths[area_row(area)]);
    if (area_column(area) == middle)
        return;
    const bool is_left = area_column(area) > middle;
    buffer_printf(&explainer->text, ", the actor's %s, on your %s", is_left ? "left" : "right",
                  is_left == explainer->is_flipped ? "left" : "right");
}

static void add_place(struct explainer *explainer, struct place place)
{
    static const char *const origins[] = {
        [LANDMARK_SET_PIECE] = "a <place> in the header",
        [LANDMARK_GLOSS] = "as the header's list of codes says",
        [LANDMARK_UNDOCUMENTED] = "a name that the header does not explain",
    };

    if (!place.landmark) {
        buffer_add_string(&explainer->text, area_words(place.area));
        add_bearings(explainer, place.area);
        return;
    }
    buffer_printf(&explainer->text, "%s, %s", place.landmark->label,
                  origins[place.landmark->origin]);
    if (place.area != AREA_NONE)
        buffer_printf(&explainer->text, ", so %s", area_code(place.area));
}

void routes_explain(struct explainer *explainer, const struct move *move)
{
    const struct route route = move->route;

    if (route.count == 1) {
        add_place(explainer, route.places[0]);
        return;
    }
    buffer_add_string(&explainer->text, route.count ? "a route: " : "no place");
    for (int i = 0; i < route.count; i++) {
        const struct place place = route.places[i];
        const char *step = i ? ", then " : "";
        if (i == 0 && move->type == MOVE_ENTRANCE)
            step = "on at ";
        if (i == route.count - 1 && move->type == MOVE_EXIT)
            step = ", then off at ";
        buffer_printf(&explainer->text, "%s%s", step,
                      place.landmark ? place.landmark->label : area_words(place.area));
    }
}
