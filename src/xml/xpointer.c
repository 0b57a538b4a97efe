#include "xml/xpointer.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

static const struct node *with_id(const struct node *node, const char *id)
{
    const struct node *found = text_equal(element_id(&node->element), id) ? node : NULL;

    for (const struct node *child = node->children; child && !found; child = child->next)
        found = with_id(child, id);
    return found;
}

/* "act2/3/1" is the first child of the third child of act2; "/1" is the root. */
static const struct node *by_steps(struct arena *arena, const struct node *top, const char *steps)
{
    const size_t id_length = strcspn(steps, "/");
    const struct node *node =
        id_length ? with_id(top, arena_substring(arena, steps, id_length)) : top;

    for (steps += id_length; node && *steps == '/';) {
        char *end = NULL;
        long number = strtol(steps + 1, &end, 10);
        node = number > 0 ? node->children : NULL;
        while (node && --number)
            node = node->next;
        steps = end;
    }
    return *steps || node == top ? NULL : node;
}

/* Up to the bracket that closes a part. A '^' escapes the character after it. */
static size_t data_length(const char *data)
{
    size_t length = 0;

    for (int depth = 0; data[length] && (depth || data[length] != ')'); length++) {
        if (data[length] == '^' && data[length + 1])
            length++;
        else
            depth += (data[length] == '(') - (data[length] == ')');
    }
    return length;
}

const struct node *xpointer_find(struct arena *arena, const struct node *top, const char *pointer)
{
    const struct node *found = NULL;

    if (!strchr(pointer, '('))
        return with_id(top, pointer);
    for (const char *data = NULL; !found && (data = strchr(pointer, '('));) {
        const size_t length = data_length(++data);
        if (!data[length])
            return NULL;
        if (text_starts_with(pointer + strspn(pointer, " "), "element("))
            found = by_steps(arena, top, arena_substring(arena, data, length));
        pointer = data + length + 1;
    }
    return found;
}
