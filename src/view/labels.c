#include "view/labels.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* A row further off looks about as far as this many columns. */
enum { ROW_COST = 4 };

struct labels labels_for(const struct plan *plan)
{
    const int cells = plan->pane.width * plan->pane.height;

    return (struct labels){.plan = plan, .taken = ARENA_NEW(SCRATCH(plan->pane), bool, cells)};
}

struct labels labels_around(const struct labels *others)
{
    const struct pane pane = others->plan->pane;
    const struct labels labels = labels_for(others->plan);

    memcpy(labels.taken, others->taken, sizeof(bool) * (size_t)(pane.width * pane.height));
    return labels;
}

bool labels_leave_free(const struct labels *labels, struct point point)
{
    const struct pane pane = labels->plan->pane;

    return point.x >= 0 && point.x < pane.width && point.y >= 0 && point.y < pane.height &&
           !labels->taken[point.y * pane.width + point.x];
}

/* Two labels keep a column between them. */
static bool has_room(const struct labels *labels, struct box box)
{
    const int last = min_int(box.x + box.width, labels->plan->pane.width - 1);

    for (int x = max_int(0, box.x - 1); x <= last; x++)
        if (!labels_leave_free(labels, (struct point){x, box.y}))
            return false;
    return box.x >= 0 && box.x + box.width <= labels->plan->pane.width;
}

static void take(struct labels *labels, struct label label)
{
    const struct pane pane = labels->plan->pane;

    for (int x = label.box.x; x < label.box.x + label.box.width; x++)
        labels->taken[label.box.y * pane.width + x] = true;
    ARRAY_ADD(SCRATCH(pane), &labels->all, label);
}

bool labels_place(struct labels *labels, struct label label, struct box zone, struct point near)
{
    const int width = min_int(text_width(label.text), zone.width);
    int lowest = INT_MAX;

    /* From the bottom up, so that a tie goes downwards and leaves an area's code in sight. */
    for (int y = zone.y + zone.height - 1; width > 0 && y >= zone.y; y--) {
        for (int x = zone.x; x + width <= zone.x + zone.width; x++) {
            const int cost = abs(x + width / 2 - near.x) + ROW_COST * abs(y - near.y);
            const struct box box = {x, y, width, 1};
            if (cost < lowest && has_room(labels, box)) {
                lowest = cost;
                label.box = box;
            }
        }
    }
    if (lowest < INT_MAX)
        take(labels, label);
    return lowest < INT_MAX;
}

void labels_place_near(struct labels *labels, struct label label, struct point near)
{
    const struct pane pane = labels->plan->pane;

    labels_place(labels, label, (struct box){0, 0, pane.width, pane.height}, near);
}

void labels_caption(struct labels *labels, const char *text, struct point centre, struct pen pen)
{
    const int width = text_width(text);
    const struct box box = {centre.x - width / 2, centre.y, width, 1};

    if (has_room(labels, box))
        take(labels, (struct label){NONE, text, pen, box});
}

const struct label *labels_find(const struct labels *labels, int who)
{
    for (int i = 0; i < labels->all.count; i++)
        if (labels->all.items[i].who == who)
            return &labels->all.items[i];
    return NULL;
}

void labels_draw(const struct labels *labels)
{
    for (int i = 0; i < labels->all.count; i++) {
        const struct label *label = &labels->all.items[i];
        const struct box box = label->box;
        const struct pane pane = pane_within(labels->plan->pane, box.x, box.y, box.width, 1);
        const struct pen under = grid_pen(pane.grid, pane.x, pane.y);

        pane_text(pane, 0, 0, label->text,
                  label->pen.target ? label->pen : pen_aimed_like(label->pen, under));
    }
}
