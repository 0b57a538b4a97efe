#include "export/json_values.h"

#include "base/text.h"

json_t *string_or_null(const char *text)
{
    struct buffer safe = {0};

    if (!text)
        return json_null();
    text_add_safe(&safe, text);
    json_t *string = json_string_nocheck(buffer_string(&safe));
    buffer_free(&safe);
    return string;
}

json_t *id_of(const struct play *play, int character)
{
    return string_or_null(play->cast.items[character].id);
}
