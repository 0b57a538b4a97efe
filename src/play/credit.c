#include "play/credit.h"

#include <string.h>

#include "base/text.h"

enum extent program_extent(const struct element *element)
{
    const char *resp = element_attribute(element, "resp");

    if (!resp || !text_starts_with(text_without_hash(resp), CREDIT_PROGRAM))
        return EXTENT_NONE;
    return strstr(resp, CREDIT_TRACK) ? EXTENT_TRACK : EXTENT_WHOLE;
}

bool move_is_correction(const struct move *move)
{
    return !move->has_perf &&
           text_equal(element_attribute(&move->element, "subtype"), SUBTYPE_CORRECTION);
}
