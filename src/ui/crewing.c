#include "ui/crewing.h"

#include <string.h>
#include <unictype.h>

#include "base/text.h"
#include "play/reference.h"
#include "play/troupe.h"
#include "staging/appearances.h"
#include "ui/change.h"
#include "ui/recording.h"
#include "ui/typed.h"

/* Says all that the actor now plays, and where they would have to be two people. */
static void confirm_casting(struct view *view, struct arena *arena, const char *name)
{
    const struct play *play = view->play;
    const struct troupe troupe = troupe_of(arena, play, view->options.performance);
    const struct indexes found = troupe_find(arena, &troupe, name);

    if (found.count != 1 || view_is_warning(view))
        return;
    const struct actor *actor = &troupe.actors.items[found.items[0]];
    const struct clashes clashes = appearances_clashes(
        arena, play, appearances_of(arena, view->shown.staging, false), actor_roles(actor));

    view_say(view, clashes.count ? COLOUR_WARNING : COLOUR_GOOD, "%s plays ", actor->name);
    for (int i = 0; i < actor->roles.count; i++)
        buffer_printf(&view->message.text, "%s%s", play->cast.items[actor->roles.items[i]].name,
                      i + 1 < actor->roles.count ? ", " : ".");
    if (clashes.count)
        buffer_printf(&view->message.text, " But %s and %s are on together at %s.",
                      play->cast.items[clashes.items->earlier->who].name,
                      play->cast.items[clashes.items->later->who].name,
                      reference_text(arena, play, (struct moment){clashes.items->later->first, 0}));
}

static bool recast(struct session *session, const struct party *party, struct recasting recasting)
{
    for (int i = 0; i < party->ids.count; i++) {
        struct change change = change_begin(session);
        recasting.performance = change.performance;
        recasting.who = play_find_character(session->view.play, party->ids.items[i]);
        if (!change_end(session, &change,
                        recasting.who != NONE &&
                            draft_cast(session->draft, recasting, &change.at, &change.error)))
            return false;
    }
    return true;
}

/* All of the arguments must be names. */
static bool take_roles(struct session *session, struct party *party)
{
    if (!typed_take_party(session, party))
        return false;
    if (*session->arguments)
        view_say(&session->view, COLOUR_ERROR,
                 "\"%s\" is no part of a name. Put commas between roles.", session->arguments);
    return !*session->arguments;
}

void crew_cast(struct session *session)
{
    const char *line = session->arguments;
    const char *sign = strchr(line, '=');
    struct party party = {0};

    if (!sign || !sign[1 + strspn(sign + 1, " ")]) {
        view_say(&session->view, COLOUR_ERROR,
                 "Give a role and an actor, as in :cast Ada = Jo Marsh. :uncast frees a role.");
        return;
    }
    const bool is_added = sign > line && sign[-1] == '+';
    const struct recasting recasting = {
        .actor = text_trimmed(&party.arena, sign + 1, strlen(sign + 1)), .is_added = is_added};
    session->arguments = text_trimmed(&party.arena, line, (size_t)(sign - line) - is_added);
    if (take_roles(session, &party) && typed_may_edit(session) &&
        recast(session, &party, recasting))
        confirm_casting(&session->view, &party.arena, recasting.actor);
    session->arguments = "";
    arena_free(&party.arena);
}

void crew_uncast(struct session *session)
{
    struct party party = {0};

    if (take_roles(session, &party) && recast(session, &party, (struct recasting){0}) &&
        !view_is_warning(&session->view))
        view_say(&session->view, COLOUR_GOOD, "%s no actor now.",
                 party.ids.count == 1 ? "That role has" : "Those roles have");
    arena_free(&party.arena);
}

/* "12", "12.5", "3a", "B" or "AA". A longer word is the text, after a number that was forgotten. */
static bool is_number(struct slice word)
{
    enum { MOST_LETTERS = 2 };

    for (const char *c = word.start; c < word.start + word.length;)
        if (uc_is_general_category(text_next(&c), UC_CATEGORY_Nd))
            return true;
    return word.length <= MOST_LETTERS &&
           strspn(word.start, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == word.length;
}

/* "LX 12" or "LX12"; else NULL. */
static const char *take_label(struct arena *arena, const char **cursor)
{
    struct slice department;
    struct slice number;

    if (!text_next_token(cursor, " ", &department))
        return NULL;
    const size_t letters = strcspn(department.start, "0123456789 ");
    const char *rest = *cursor;
    const bool has_number = (!letters || letters == department.length) &&
                            text_next_token(&rest, " ", &number) && is_number(number);

    if (has_number) {
        *cursor = rest;
    } else if (letters && letters < department.length) {
        number = (struct slice){department.start + letters, department.length - letters};
        department.length = letters;
    } else {
        return NULL;
    }
    return arena_printf(arena, "%.*s %.*s", (int)department.length, department.start,
                        (int)number.length, number.start);
}

static void record_cue(struct session *session, struct arena *arena, struct cueing cueing)
{
    struct view *view = &session->view;
    const int old = cueing_find(view->play, cueing.performance, cueing.label);
    const char *what =
        old == NONE ? cueing.label
                    : arena_printf(arena, "%s, in place of that at %s", cueing.label,
                                   reference_text(arena, view->play, (struct moment){old, 0}));
    struct change change = change_begin(session);

    if (!change_end(session, &change, draft_cue(session->draft, cueing, &change.at, &change.error)))
        return;
    const int beat = cueing_find(view->play, cueing.performance, cueing.label);
    if (beat != NONE && view->shown.staging->beats[beat].is_cut)
        view_say(view, COLOUR_WARNING, "Recorded %s, but these words are cut.", what);
    record_confirm(session, what, beat == NONE ? view->beat : beat);
}

void crew_cue(struct session *session)
{
    struct arena arena = {0};
    const char *text = session->arguments;
    const char *label = take_label(&arena, &text);

    if (!label)
        view_say(&session->view, COLOUR_ERROR,
                 "Give a department and a number, as in :cue LX 12 blackout.");
    else if (typed_may_edit(session))
        record_cue(session, &arena,
                   (struct cueing){session->view.options.performance, label,
                                   text_trimmed(&arena, text, strlen(text))});
    arena_free(&arena);
}

void crew_uncue(struct session *session)
{
    struct change change = change_begin(session);
    const char *text = session->arguments;
    const char *label = take_label(&change.arena, &text);
    const struct cueing cueing = {change.performance, label ? label : session->arguments, ""};

    if (change_end(session, &change,
                   draft_uncue(session->draft, cueing, &change.at, &change.error)) &&
        !view_is_warning(&session->view))
        view_say(&session->view, COLOUR_GOOD, "Deleted the cue.");
}
