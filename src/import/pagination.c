#include "import/pagination.h"

#include <stdlib.h>

void pagination_renumber(struct pagination *pagination, int number)
{
    struct typist *typist = pagination->typist;

    pagination->number = number;
    typist->page =
        pagination->is_unnumbered ? NULL : arena_printf(&typist->manuscript->arena, "%d", number);
}

void pagination_turn(struct pagination *pagination, enum turn turn)
{
    if (turn == TURN_FORCED || !pagination->is_blank) {
        pagination->count++;
        pagination_renumber(pagination, pagination->number + 1);
    }
    pagination->is_blank = turn != TURN_NOTED;
}

void pagination_finish(const struct pagination *pagination, const char *stated)
{
    struct manuscript *manuscript = pagination->typist->manuscript;

    pagination->typist->page = NULL;
    if (pagination->count > 1 && stated && strtol(stated, NULL, 10) == pagination->count)
        return;
    for (int i = 0; i < manuscript->paragraphs.count; i++) {
        struct paragraph *paragraph = &manuscript->paragraphs.items[i];
        struct printed_line *lines = NULL;
        for (int k = 0; k < paragraph->count; k++) {
            if (!paragraph->lines[k].page)
                continue;
            if (!lines)
                paragraph->lines = lines = arena_copy(&manuscript->arena, paragraph->lines,
                                                      (size_t)paragraph->count * sizeof(*lines));
            lines[k].page = NULL;
        }
    }
}
