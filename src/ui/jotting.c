#include "ui/jotting.h"

#include <string.h>
#include <unicase.h>

#include "staging/presence.h"
#include "ui/browsing.h"
#include "ui/posing.h"
#include "ui/prompt.h"
#include "ui/recording.h"
#include "view/initials.h"

enum { MOST_OFFERED_OFF_STAGE = 6 };

static bool is_on(const struct view *view, int who)
{
    return stage_figure(&view->shown.after, who) != NULL;
}

static const char *name_of(const struct view *view, int who)
{
    return view->play->cast.items[who].name;
}

/* The character whose letter this is, in either case; or NONE. */
static int lettered(const struct view *view, const char *key)
{
    struct arena arena = {0};
    const uint32_t *letters = initials_deal(&arena, view->shown.staging, view->beat);
    const uint32_t letter = uc_tolower(text_next(&key));
    int who = *key ? NONE : view->play->cast.count - 1;

    while (who != NONE && letters[who] != letter)
        who--;
    arena_free(&arena);
    return who;
}

/* A small letter whose owner is off goes to the only one on stage with that initial, if any. */
static int meant_by(const struct view *view, const char *key)
{
    const struct stage *stage = &view->shown.after;
    const int owner = lettered(view, key);
    struct arena arena = {0};
    int found = NONE;
    int count = 0;

    for (int i = 0; (owner == NONE || !is_on(view, owner)) && i < stage->count; i++) {
        const char *name = text_key(&arena, name_of(view, stage->figures[i].who));
        if (strstr(arena_printf(&arena, " %s", name), arena_printf(&arena, " %s", key))) {
            found = stage->figures[i].who;
            count++;
        }
    }
    arena_free(&arena);
    return count == 1 ? found : owner;
}

/* The first letter of the name while that finds them, else the one that they were dealt. */
static uint32_t best_letter(const struct view *view, int who, uint32_t dealt)
{
    struct arena arena = {0};
    const char *name = text_key(&arena, name_of(view, who));
    const char *rest = name;
    const uint32_t initial = strchr(name, ' ') ? dealt : text_next(&rest);
    const bool finds = initial != dealt && text_char_width(initial) == 1 &&
                       meant_by(view, arena_substring(&arena, name, (size_t)(rest - name))) == who;

    arena_free(&arena);
    return finds ? initial : dealt;
}

/* Adds "[a] Ada  [b] Ben", in spaces that do not break. Those who are off go by a capital. */
static void offer_names(struct view *view, const char *heading, bool on_stage)
{
    struct arena arena = {0};
    const uint32_t *letters = initials_deal(&arena, view->shown.staging, view->beat);
    const struct indexes order = presence_by_need(&arena, view->shown.staging, view->beat);
    struct buffer *out = &view->message.text;

    for (int i = 0, count = 0; i < order.count && (on_stage || count < MOST_OFFERED_OFF_STAGE);
         i++) {
        const int who = order.items[i];
        if (!letters[who] || is_on(view, who) != on_stage)
            continue;
        if (!count++) {
            buffer_separate(out, "\n");
            buffer_add_string(out, heading);
        }
        buffer_add_string(out, "  [");
        buffer_add_char(out,
                        on_stage ? best_letter(view, who, letters[who]) : uc_toupper(letters[who]));
        buffer_add_string(out, "]\u00A0");
        for (const char *c = name_of(view, who); *c; c++)
            buffer_add(out, *c == ' ' ? "\u00A0" : c, *c == ' ' ? strlen("\u00A0") : 1);
    }
    arena_free(&arena);
}

static void finish(struct session *session, const char *where)
{
    const struct jotting jotting = session->jotting;

    prompt_close(session);
    if (session->view.recording.is_on)
        record_take_up(session, jotting.who);
    record_move(session, jotting.who, jotting.type, where);
}

/* Whatever the few keys cannot say is typed out. */
static void spell_out(struct session *session, int who)
{
    struct view *view = &session->view;

    browse_type_command(session);
    buffer_clear(&view->message.text);
    buffer_add_string(&view->typed, "block ");
    if (who != NONE)
        buffer_printf(&view->typed, "%s ", name_of(view, who));
}

static void take_goal(struct session *session, const char *key);

static void ask_goal(struct session *session)
{
    prompt_for_key(session, "Move: ", take_goal);
    buffer_printf(&session->view.typed, "%s crosses to ",
                  name_of(&session->view, session->jotting.who));
    offer_names(&session->view, "To whom?", true);
}

static void take_goal(struct session *session, const char *key)
{
    const struct view *view = &session->view;
    const int goal = meant_by(view, key);
    struct buffer name = {0};

    if (goal == NONE || goal == session->jotting.who || !is_on(view, goal)) {
        ask_goal(session);
        return;
    }
    buffer_add_string(&name, view->play->cast.items[goal].id);
    finish(session, name.data);
    buffer_free(&name);
}

static void take_place(struct session *session, const char *key);

static void ask_place(struct session *session)
{
    static const char *const verbs[] = {
        [MOVE_ENTRANCE] = "enters", [MOVE_EXIT] = "exits", [MOVE_ON_STAGE] = "crosses to"};
    struct view *view = &session->view;
    const struct jotting *jotting = &session->jotting;

    prompt_for_key(session, "Move: ", take_place);
    buffer_printf(&view->typed, "%s %s %s", name_of(view, jotting->who), verbs[jotting->type],
                  jotting->depth);
    if (*jotting->depth)
        view_say(view, COLOUR_PLAIN, "Which side? [r] [c] [l]");
    else
        view_say(view, COLOUR_PLAIN,
                 "Where? [ur] [uc] [ul]  [r] [c] [l]  [dr] [dc] [dl]\n%s  [:] something else",
                 jotting->type == MOVE_ON_STAGE ? "[x] exit  [t] to someone  [s] sit or stand"
                                                : "[Enter] no place");
}

static void take_place(struct session *session, const char *key)
{
    struct jotting *jotting = &session->jotting;
    const bool is_open = jotting->type == MOVE_ON_STAGE && !*jotting->depth;
    struct buffer code = {0};

    buffer_printf(&code, "%s%s", jotting->depth, key);
    if (text_has_word("l c r", key)) {
        finish(session, area_code(area_parse(code.data, code.length, CODES_MODERN)));
    } else if (text_equal(key, "Enter") && jotting->type != MOVE_ON_STAGE && !*jotting->depth) {
        finish(session, "");
    } else if (text_equal(key, ":")) {
        spell_out(session, jotting->who);
    } else if (is_open && text_has_word("s", key)) {
        prompt_close(session);
        record_take_up(session, jotting->who);
        posing_sit(session);
    } else if (is_open && text_has_word("t", key)) {
        ask_goal(session);
    } else {
        if (text_has_word("u d", key))
            jotting->depth = text_has_word("u", key) ? "U" : "D";
        else if (is_open && text_has_word("x", key))
            jotting->type = MOVE_EXIT;
        ask_place(session);
    }
    buffer_free(&code);
}

/* The keys after a wrong letter were meant for a place, and must not pick someone else. */
static void start_again(struct session *session, const char *key)
{
    if (text_equal(key, "m"))
        jot_move(session);
}

static void take_mover(struct session *session, const char *key)
{
    struct view *view = &session->view;
    const int who = meant_by(view, key);
    const char *rest = key;
    const uint32_t letter = text_next(&rest);

    if (text_equal(key, ":")) {
        spell_out(session, NONE);
    } else if (who != NONE && (is_on(view, who) || letter != uc_tolower(letter))) {
        session->jotting =
            (struct jotting){who, is_on(view, who) ? MOVE_ON_STAGE : MOVE_ENTRANCE, ""};
        ask_place(session);
    } else {
        prompt_for_key(session, "Nothing is recorded. Press m to start again, or Esc. ",
                       start_again);
        if (who == NONE)
            view_say(view, COLOUR_WARNING, "Nobody here has that letter.");
        else
            view_say(view, COLOUR_WARNING, "%s is off stage. A capital letter brings someone on.",
                     name_of(view, who));
    }
}

void jot_move(struct session *session)
{
    if (!session->view.play->cast.count) {
        view_say(&session->view, COLOUR_ERROR, "This play has no characters to block.");
    } else if (record_has_performance(session, jot_move)) {
        view_say(&session->view, COLOUR_PLAIN, "%s", "");
        session->view.is_at_word = true;
        prompt_for_key(session, "Who moves? (: to type a name) ", take_mover);
        offer_names(&session->view, "On stage:", true);
        offer_names(&session->view, "To enter:", false);
    }
}
