#include "import/script/copy.h"

#include <string.h>
#include <unistr.h>

enum { QUOTED_BYTES = 40 };

/* Brackets and rows each have a start, and stand in its order. */
static int first_from(const int *starts, size_t stride, int count, int offset)
{
    int low = 0;

    while (low < count) {
        const int middle = low + (count - low) / 2;
        if (starts[(size_t)middle * (stride / sizeof(int))] < offset)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

#define FIRST_FROM(array, offset)                                                           \
    ((array).count                                                                          \
         ? first_from(&(array).items->start, sizeof(*(array).items), (array).count, offset) \
         : 0)

int copy_token_at(const struct copy *copy, int offset)
{
    int token = copy->token_index[min_int(offset, copy->length) / TOKEN_INDEX_STEP];

    while (token < copy->tokens.count && copy->tokens.items[token].start < offset)
        token++;
    return token;
}

int copy_bracket_at(const struct copy *copy, int offset)
{
    return FIRST_FROM(copy->brackets, offset);
}

int copy_row_at(const struct copy *copy, int offset)
{
    return FIRST_FROM(copy->rows, offset + 1) - 1;
}

static bool is_blank(const struct copy *copy, int offset)
{
    const char c = copy->text[offset];

    return c == ' ' || c == '\t' || c == '\n' || (copy->face[offset] & FACE_MARK);
}

int copy_skip(const struct copy *copy, int offset, int end)
{
    while (offset < end && is_blank(copy, offset))
        offset++;
    return offset;
}

int copy_skip_back(const struct copy *copy, int start, int offset)
{
    while (offset > start && is_blank(copy, offset - 1))
        offset--;
    return offset;
}

uint32_t copy_char(const struct copy *copy, int offset)
{
    const char *cursor = copy->text + offset;

    return text_next(&cursor);
}

static bool is_among(uint32_t c, const char *characters)
{
    return c && (c < 0x80 ? strchr(characters, (int)c) != NULL
                          : u8_strchr((const uint8_t *)characters, c) != NULL);
}

bool copy_has_any(const struct copy *copy, int start, int end, const char *characters)
{
    for (const char *cursor = copy->text + start; cursor < copy->text + end;)
        if (*cursor >= 'a' && *cursor <= 'z')
            cursor++;
        else if (is_among(text_next(&cursor), characters))
            return true;
    return false;
}

bool copy_has_tokens(const struct copy *copy, int start, int end)
{
    return copy->tokens.items[copy_token_at(copy, start)].start < end;
}

bool copy_ends_sentence(const struct copy *copy, int start, int end)
{
    while ((end = copy_skip_back(copy, start, end)) > start) {
        end = (int)(text_previous(copy->text + start, copy->text + end) - copy->text);
        const uint32_t c = copy_char(copy, end);
        if (c == '-')
            return end > start && strchr("- .", copy->text[end - 1]);
        if (!is_among(c, "\"'’”“»«›‹@"))
            return is_among(c, ".!?…:—–)]。！？」）");
    }
    return false;
}

bool copy_runs_on(const struct copy *copy, int row)
{
    if (!row)
        return false;

    const struct row *before = &copy->rows.items[row - 1];
    const bool leaves_italics =
        copy->face[before->end - 1] & ~copy->face[before[1].start] & EMPHASIS_ITALIC;
    return before->is_full && !(leaves_italics && before->indent != before[1].indent) &&
           !copy_ends_sentence(copy, before->start, before->end);
}

bool copy_is_italic(const struct copy *copy, int first, int last)
{
    int italic = 0;
    int upright = 0;

    for (int i = first; i < last; i++)
        if (copy_face(copy, i) & EMPHASIS_ITALIC)
            italic++;
        else if (copy->tokens.items[i].shape <= SHAPE_CAPITALISED && !copy_word(copy, i)->is_name)
            upright++;
    return italic > 4 * upright;
}

bool copy_is_capitals(const struct copy *copy, int first, int last)
{
    bool has_capitals = false;

    for (int i = first; i < last; i++) {
        if (copy->tokens.items[i].shape <= SHAPE_CAPITALISED)
            return false;
        has_capitals |= copy->tokens.items[i].shape == SHAPE_CAPITALS;
    }
    return has_capitals;
}

char *copy_string(const struct copy *copy, int start, int end)
{
    start = copy_skip(copy, start, end);
    end = copy_skip_back(copy, start, end);

    char *string = arena_alloc(copy->arena, (size_t)(end - start) + 1);
    char *write = string;
    for (int at = start; at < end; at++)
        if (!is_blank(copy, at))
            *write++ = copy->text[at];
        else if (!(copy->face[at] & FACE_MARK) && write[-1] != ' ')
            *write++ = ' ';
    return string;
}

void copy_query(struct copy *copy, int start, int end, const char *message)
{
    const char *text = copy->text + start;
    const int cut = end - start > QUOTED_BYTES
                        ? (int)(text_previous(text, text + QUOTED_BYTES) - copy->text)
                        : end;

    ARRAY_ADD(copy->arena, &copy->queries,
              (struct query){copy_row_at(copy, start),
                             arena_printf(copy->arena, "\"%s%s\" %s", copy_string(copy, start, cut),
                                          cut < end ? "..." : "", message)});
}
