#include "ui/mends.h"

#include <string.h>

#include "editing/mending.h"
#include "ui/change.h"
#include "ui/completion.h"

/* Takes "WHO =" off the arguments; the sign may be left out. Else says how it goes. */
static int take_first(struct session *session, const char *example)
{
    const int who = completion_take_name(&session->view, &session->arguments);

    session->arguments += strspn(session->arguments, "= ");
    if (who == NONE || *session->arguments)
        return who;
    view_say(&session->view, COLOUR_ERROR, "Add a second name, as in %s.", example);
    return NONE;
}

static void confirm(struct session *session, struct change *change, bool is_done,
                    struct buffer *news)
{
    if (change_end(session, change, is_done) && !draft_recovery_trouble(session->draft))
        view_say(&session->view, COLOUR_GOOD, "%s u undoes it; :w saves.", buffer_string(news));
    buffer_free(news);
}

void mend_join(struct session *session)
{
    const struct play *play = session->view.play;
    const int who = take_first(session, ":join Ben = Benedict");
    const char *rest = session->arguments;
    const int into = who == NONE ? NONE : completion_take_character(play, &rest);
    struct buffer news = {0};

    if (who != NONE && (into == NONE || *rest))
        view_say(&session->view, COLOUR_ERROR, "\"%s\" is nobody's name. :rename gives a new one.",
                 session->arguments);
    if (into == NONE || *rest)
        return;
    struct change change = change_begin(session);
    buffer_printf(&news, "%s is now one with %s.", play->cast.items[who].name,
                  play->cast.items[into].name);
    confirm(session, &change,
            draft_join(session->draft, change.performance, who, into, &change.at, &change.error),
            &news);
}

void mend_rename(struct session *session)
{
    const int who = take_first(session, ":rename Ben = Benedict Cyrus");
    struct buffer news = {0};

    if (who == NONE)
        return;
    struct change change = change_begin(session);
    buffer_printf(&news, "%s is now %s.", session->view.play->cast.items[who].name,
                  session->arguments);
    confirm(session, &change,
            draft_rename(session->draft, change.performance, who, session->arguments, &change.at,
                         &change.error),
            &news);
}

/* A name that nobody has must follow "speech", so that a slip of the hand makes no character. */
static bool parse_mark(const struct play *play, const char *words, struct retagging *retagging,
                       struct buffer *news)
{
    static const struct {
        const char *words;
        const char *news;
    } kinds[] = {
        [RETAG_DIRECTION] = {"direction", "It is now a direction."},
        [RETAG_HEADING] = {"heading scene", "It is now a heading."},
        [RETAG_ACT] = {"act", "It is now the heading of an act."},
        [RETAG_TEXT] = {"text", "It is now text that nobody speaks."},
    };

    for (int i = 0; i < LENGTH(kinds); i++) {
        if (text_has_word(kinds[i].words, words)) {
            retagging->kind = (enum retag)i;
            buffer_add_string(news, kinds[i].news);
            return true;
        }
    }
    const bool may_be_new = text_starts_with(words, "speech ");
    const char *name =
        may_be_new ? words + strlen("speech") + strspn(words + strlen("speech"), " ") : words;
    const char *rest = name;
    const int who =
        may_be_new ? play_find_character(play, name) : completion_take_character(play, &rest);
    if (!may_be_new && (who == NONE || *rest))
        return false;
    *retagging = (struct retagging){RETAG_SPEECH, who, name};
    buffer_printf(news, "It is now spoken by %s%s.",
                  who == NONE ? name : play->cast.items[who].name,
                  who == NONE ? ", who is new" : "");
    return true;
}

void mend_mark(struct session *session)
{
    struct retagging retagging = {.who = NONE};
    struct buffer news = {0};

    if (!parse_mark(session->view.play, session->arguments, &retagging, &news)) {
        view_say(&session->view, COLOUR_ERROR,
                 "Type :mark and direction, heading, act, text, or who speaks. For someone new: "
                 ":mark speech NAME.");
        return;
    }
    struct change change = change_begin(session);
    confirm(session, &change,
            draft_retag(session->draft, change.performance, retagging, &change.at, &change.error),
            &news);
}
