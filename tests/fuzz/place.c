/* Any value of @where is a route, and the code of each area on it reads back as that area. */
#include <string.h>

#include "fuzz.h"
#include "play/place.h"

static bool reads_back(enum area area)
{
    return !area || area_parse(area_code(area), strlen(area_code(area)), CODES_MODERN) == area;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct arena arena = {0};
    struct landmarks landmarks = {0};
    const char *where = arena_substring(&arena, (const char *)data, size);
    const struct route route = route_parse(&arena, &landmarks, where);

    for (int i = 0; i < route.count; i++) {
        fuzz_report(place_is_given(route.places[i]) ? "" : "every place of a route is given");
        fuzz_report(reads_back(route.places[i].area) ? "" : "a code reads back");
    }
    fuzz_report(reads_back(area_described(where)) &&
                        reads_back(area_parse(where, strlen(where), CODES_ACTING_EDITION))
                    ? ""
                    : "a code reads back");
    arena_free(&arena);
    return 0;
}
