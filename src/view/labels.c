#include "view/labels.h"

void labels_add(struct labels *labels, struct label label)
{
    space_take(&labels->plan->space, label.box, USE_WORDS);
    ARRAY_ADD(SCRATCH(labels->pane), &labels->all, label);
}

bool labels_place(struct labels *labels, struct label label, struct box zone, struct point near)
{
    const int width = min_int(text_width(label.text), zone.width);

    label.box = space_find(&labels->plan->space, (struct wish){width, 1, zone, near, USE_DRAWN});
    if (label.box.width)
        labels_add(labels, label);
    return label.box.width > 0;
}

void labels_place_near(struct labels *labels, struct label label, struct point near)
{
    labels_place(labels, label, labels->plan->floor.sheet, near);
}

void labels_caption(struct labels *labels, const char *text, struct point centre, struct pen pen)
{
    const int width = text_width(text);

    labels_place(labels, (struct label){NONE, text, .pen = pen},
                 (struct box){centre.x - width / 2, centre.y, width, 1}, centre);
}

static struct label *find(const struct labels *labels, int who)
{
    for (int i = 0; i < labels->all.count; i++)
        if (labels->all.items[i].who == who)
            return &labels->all.items[i];
    return NULL;
}

void labels_lift(struct labels *labels, int who)
{
    const struct label *label = find(labels, who);

    if (label)
        space_release(&labels->plan->space, label->box, USE_WORDS);
}

void labels_carry(struct labels *labels, int who, struct point near)
{
    struct space *space = &labels->plan->space;
    struct label *label = find(labels, who);

    if (!label)
        return;
    label->box = space_find(space, (struct wish){min_int(label->box.width, text_width(label->text)),
                                                 1, space->sheet, near, USE_WORDS});
    space_take(space, label->box, USE_WORDS);
}

void labels_draw(const struct labels *labels)
{
    for (int i = 0; i < labels->all.count; i++) {
        const struct label *label = &labels->all.items[i];
        const struct box box = label->box;
        const struct pane pane = pane_within(labels->pane, box.x, box.y, box.width, 1);
        const struct pen under = grid_pen(pane.grid, pane.x, pane.y);

        pane_text(pane, 0, 0, label->text,
                  label->pen.target ? label->pen : pen_aimed_like(label->pen, under));
    }
}
