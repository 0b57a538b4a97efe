#include "ui/paste.h"

#include <string.h>

#include "base/text.h"
#include "ui/dispatch.h"

/* How many different characters, outside a prompt, make prose: with a sign of it, and without. */
enum { FEW = 3, MANY = 8 };

static bool is_a_key(const struct user_action *actions, uint32_t c)
{
    const char key[] = {(char)c, '\0'};

    /* These are keys, but far likelier to come at once in prose. */
    return c <= ' ' ||
           (actions && c <= '~' && !strchr("aAy", (int)c) && dispatch_has_key(actions, key));
}

/* The signs are a character that is no key, and running on past the end of the open prompt. */
bool paste_is_likely(const char *burst, bool is_in_line, const struct user_action *actions)
{
    uint32_t seen[MANY];
    int count = 0;
    bool has_sign = is_in_line;

    while (*burst && count < MANY) {
        const uint32_t c = text_next(&burst);
        if (is_in_line) {
            is_in_line = c != '\r' && c != '\n';
        } else if (actions && (c == ':' || c == '/') && count < FEW) {
            is_in_line = true;
        } else if (actions && c == 'm' && count < FEW && strlen(burst) <= FEW) {
            break; /* a move, jotted down at speed */
        } else {
            int i = 0;
            while (i < count && seen[i] != c)
                i++;
            seen[i] = c;
            count += i == count;
            has_sign |= !is_a_key(actions, c);
        }
    }
    return count >= (has_sign ? FEW : MANY);
}

void paste_into_line(struct buffer *line, const char *text)
{
    bool owes_space = false;

    while (*text) {
        const uint32_t c = text_next(&text);
        if (c < ' ' || text_is_control(c)) {
            owes_space = true;
            continue;
        }
        if (owes_space && c != ' ' && line->length && line->data[line->length - 1] != ' ')
            buffer_add_char(line, ' ');
        owes_space = false;
        buffer_add_char(line, c);
    }
}
