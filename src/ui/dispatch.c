#include "ui/dispatch.h"

#include <string.h>

void dispatch_action(struct session *session, const struct user_action *action)
{
    if (action->run)
        action->run(session);
    else
        action->run_with(session, action->argument);
}

/* Which of an action's keys this is, counting from 0, or NONE. "0-9" is ten of them. */
static int position_of(const struct user_action *action, const char *key)
{
    const char *cursor = action->keys;
    struct slice token;

    if (text_equal(cursor, "0-9"))
        return *key >= '0' && *key <= '9' && !key[1] ? *key - '0' : NONE;
    for (int i = 0; text_next_token(&cursor, " ", &token); i++)
        if (slices_equal(token, (struct slice){key, strlen(key)}))
            return i;
    return NONE;
}

bool dispatch_has_key(const struct user_action *actions, const char *key)
{
    for (const struct user_action *action = actions; action->help; action++)
        if (action->modes && position_of(action, key) != NONE)
            return true;
    return false;
}

void dispatch_key(struct session *session, const char *key)
{
    const enum mode mode = view_mode(&session->view);

    for (const struct user_action *action = session->view.actions; action->help; action++) {
        const int position = action->modes & mode ? position_of(action, key) : NONE;
        if (position != NONE) {
            session->key_position = position;
            dispatch_action(session, action);
            return;
        }
    }
}

bool dispatch_line(struct session *session, const char *line)
{
    const char *rest = line;
    struct slice name;
    struct slice token;

    if (!text_next_token(&rest, " ", &name))
        return true;
    for (const struct user_action *action = session->view.actions; action->help; action++) {
        const char *usage = action->keys && !action->modes ? action->keys + 1 : NULL;
        if (text_next_token(&usage, " ", &token) && slices_equal(token, name)) {
            session->arguments = rest + strspn(rest, " ");
            dispatch_action(session, action);
            session->arguments = "";
            return true;
        }
    }
    return false;
}
