#include "ui/prompt.h"

#include "ui/completion.h"

void prompt_open(struct session *session, const char *prompt,
                 void (*take_line)(struct session *session, const char *line))
{
    session->view.prompt = prompt;
    session->view.is_playing = false;
    session->take_line = take_line;
    session->take_answer = NULL;
    session->take_key = NULL;
    buffer_clear(&session->view.typed);
}

void prompt_ask(struct session *session, const char *question,
                void (*take_answer)(struct session *session, bool is_yes))
{
    prompt_open(session, question, NULL);
    session->take_answer = take_answer;
}

void prompt_for_key(struct session *session, const char *prompt,
                    void (*take_key)(struct session *session, const char *key))
{
    prompt_open(session, prompt, NULL);
    session->take_key = take_key;
}

bool prompt_is_asking(const struct session *session)
{
    return session->view.prompt && session->take_answer;
}

bool prompt_takes_text(const struct session *session)
{
    return session->view.prompt && session->take_line;
}

/* The arrows are single characters too, but name keys. */
static bool is_character(const char *key)
{
    const uint32_t c = text_next(&key);

    return !text_is_control(c) && !*key && (c < U'←' || c > U'↓');
}

static size_t start_of_last_word(const char *text, size_t length)
{
    while (length && text[length - 1] == ' ')
        length--;
    while (length && text[length - 1] != ' ')
        length--;
    return length;
}

bool prompt_edit_line(struct buffer *line, const char *key)
{
    const char *text = buffer_string(line);

    if (is_character(key))
        buffer_add_string(line, key);
    else if (text_equal(key, "Space"))
        buffer_add_char(line, ' ');
    else if (line->length && text_equal(key, "Backspace"))
        buffer_set_length(line, (size_t)(text_previous(text, text + line->length) - text));
    else if (line->length && text_equal(key, "Ctrl-W"))
        buffer_set_length(line, start_of_last_word(text, line->length));
    else if (text_equal(key, "Ctrl-U"))
        buffer_clear(line);
    else
        return false;
    return true;
}

void prompt_close(struct session *session)
{
    session->view.prompt = NULL;
    buffer_clear(&session->view.message.text);
}

static void finish_line(struct session *session)
{
    struct buffer *line = &session->last_line;

    buffer_clear(line);
    buffer_add_string(line, buffer_string(&session->view.typed));
    while (line->length && line->data[line->length - 1] == ' ')
        buffer_set_length(line, line->length - 1);
    prompt_close(session);
    session->take_line(session, buffer_string(line));
}

void prompt_key(struct session *session, const char *key)
{
    struct view *view = &session->view;

    if (text_equal(key, "Esc") || (text_equal(key, "Backspace") && !view->typed.length)) {
        prompt_close(session);
    } else if (session->take_key) {
        session->take_key(session, key);
    } else if (session->take_answer) {
        if (text_has_word("y n", key)) {
            prompt_close(session);
            session->take_answer(session, text_has_word("y", key));
        }
    } else if (text_equal(key, "Enter")) {
        finish_line(session);
    } else if (text_equal(key, "↑")) {
        buffer_clear(&view->typed);
        buffer_add_string(&view->typed, buffer_string(&session->last_line));
    } else if (text_equal(key, "Tab") && text_equal(view->prompt, ":")) {
        completion_extend(view);
    } else {
        prompt_edit_line(&view->typed, key);
    }
}
