#include "ui/completion.h"

#include <string.h>

#include "staging/scenery.h"
#include <unicase.h>

#include "play/naming.h"
#include "play/troupe.h"

enum { MOST_CHOICES_SHOWN = 20 };

int completion_take_character(const struct play *play, const char **cursor)
{
    struct error ignored = {0};
    const int who = naming_take(play, cursor, &ignored);

    error_free(&ignored);
    return who;
}

int completion_take_name(struct view *view, const char **cursor)
{
    struct error error = {0};
    const int who = naming_take(view->play, cursor, &error);

    if (who == NONE) {
        buffer_add_string(&error.message, ". Tab completes names.");
        error.message.data[0] = (char)uc_toupper((unsigned char)error.message.data[0]);
        view_complain(view, &error);
    }
    return who;
}

/* The whole lines that begin with what is typed. */
struct choices {
    struct arena arena;
    const char *typed;
    ARRAY(const char *) lines;
    size_t stem_length; /* of what comes before the word being completed */
};

static char *folded(struct arena *arena, const char *text)
{
    struct buffer buffer = {0};

    text_fold(&buffer, text, strlen(text));
    return buffer_into_arena(&buffer, arena);
}

static void offer(struct choices *choices, const char *rest, const char *word)
{
    struct arena *arena = &choices->arena;

    if (!text_starts_with(folded(arena, word), folded(arena, rest)))
        return;
    const size_t stem_length = (size_t)(rest - choices->typed);
    const char *line = arena_printf(arena, "%.*s%s ", (int)stem_length, choices->typed, word);
    if (choices->lines.count && text_equal(line, choices->lines.items[choices->lines.count - 1]))
        return;
    choices->stem_length = stem_length;
    ARRAY_ADD(arena, &choices->lines, line);
}

static const char *first_word(struct choices *choices, const char *text)
{
    return arena_substring(&choices->arena, text, strcspn(text, " "));
}

static void offer_commands(struct choices *choices, const struct view *view)
{
    for (const struct user_action *action = view->actions; action->help; action++)
        if (action->keys && !action->modes)
            offer(choices, choices->typed, first_word(choices, action->keys + 1));
}

/* A later word of a name does as well as the whole. */
static void offer_words(struct choices *choices, const struct play *play, const char *rest)
{
    const struct namesakes naming = naming_of(&choices->arena, play, rest);
    struct slice word;

    for (int i = 0; i < naming.who.count; i++)
        for (const char *name = play->cast.items[naming.who.items[i]].name;
             text_next_token(&name, " ,", &word);)
            offer(choices, rest, arena_substring(&choices->arena, word.start, word.length));
}

/* Two characters of one name are told apart by their ids. */
static void offer_cast(struct choices *choices, const struct play *play, const char *rest)
{
    struct map seen = {0};

    for (int who = 0; who < play->cast.count; who++) {
        const struct character *character = &play->cast.items[who];
        int *first = map_at(&choices->arena, &seen, character->name);
        offer(choices, rest, *first == NONE ? character->name : character->id);
        *first = who;
    }
    if (!choices->lines.count)
        offer_words(choices, play, rest);
}

static void offer_pieces(struct choices *choices, const struct view *view, const char *rest)
{
    const struct set *set = staging_set(view->shown.staging, view->beat);

    for (int i = 0; i < set->count; i++)
        offer(choices, rest, set_title_of(&choices->arena, set, set->pieces[i]));
}

static void offer_areas(struct choices *choices, const char *rest)
{
    const char *space = strrchr(rest, ' ');

    for (enum area area = AREA_UR; area <= AREA_BELOW; area++)
        offer(choices, space ? space + 1 : rest, area_code(area));
}

static void offer_moves(struct choices *choices, const struct view *view, const char *rest)
{
    static const char *const verbs[] = {"enter", "exit", "sit",  "stand",
                                        "kneel", "lie",  "hide", "face"};
    const struct landmarks *landmarks = &view->play->landmarks;
    const char *space = strrchr(rest, ' ');

    for (int i = 0; !space && i < LENGTH(verbs); i++)
        offer(choices, rest, verbs[i]);
    if (text_starts_with(rest, "face "))
        offer_cast(choices, view->play, rest + strlen("face "));
    /* The name of a piece may have begun at any word. */
    for (const char *word = rest; word; word = (word = strchr(word, ' ')) ? word + 1 : NULL) {
        const int count = choices->lines.count;
        offer_pieces(choices, view, word);
        if (choices->lines.count > count && strchr(word, ' '))
            return;
    }
    for (int i = 0; i < landmarks->all.count; i++)
        if (landmarks->all.items[i]->origin != LANDMARK_SET_PIECE)
            offer(choices, space ? space + 1 : rest,
                  text_without_hash(landmarks->all.items[i]->written));
    offer_areas(choices, rest);
}

static void offer_actors(struct choices *choices, const struct view *view, const char *rest)
{
    const struct troupe troupe = troupe_of(&choices->arena, view->play, view->options.performance);

    for (int i = 0; i < troupe.actors.count; i++)
        offer(choices, rest + strspn(rest, " "), troupe.actors.items[i].name);
}

static void gather(struct choices *choices, const struct view *view)
{
    const struct play *play = view->play;
    const char *command = first_word(choices, choices->typed);
    const char *space = choices->typed + strlen(command);
    const char *rest = space + strspn(space, " ");

    if (!*space) {
        offer_commands(choices, view);
    } else if (text_has_word("set strike", command)) {
        offer_pieces(choices, view, rest);
        if (!choices->lines.count && text_equal(command, "set") && strchr(rest, ' '))
            offer_areas(choices, rest);
    } else if (text_equal(command, "perf")) {
        offer(choices, rest, "new");
        offer(choices, rest, "copy");
        offer(choices, rest, "rename");
        offer(choices, rest, "delete");
        for (int i = 0; i < play->performances.count; i++)
            offer(choices, rest, play->performances.items[i].id);
    } else if (text_equal(command, "mark")) {
        offer(choices, rest, "direction");
        offer(choices, rest, "heading");
        offer(choices, rest, "act");
        offer(choices, rest, "text");
        offer_cast(choices, play, rest);
    } else if (text_has_word("join rename", command)) {
        const char *sign = strchr(rest, '=');
        offer_cast(choices, play, sign ? sign + strspn(sign, "= ") : rest);
    } else if (text_has_word("cut uncut", command)) {
        offer(choices, rest, "line");
        offer(choices, rest, "speech");
        offer(choices, rest, "scene");
    } else if (text_equal(command, "cast") && strchr(rest, '=')) {
        offer_actors(choices, view, strchr(rest, '=') + 1);
    } else if (text_has_word("cast uncast block unblock follow here gone uncorrect", command)) {
        offer_cast(choices, play, rest);
        if (choices->lines.count == 0 && text_equal(command, "block") &&
            completion_take_character(play, &rest) != NONE && rest[-1] == ' ')
            offer_moves(choices, view, rest);
    }
}

static size_t common_length(const struct choices *choices)
{
    const char *first = choices->lines.items[0];
    size_t length = strlen(first);

    for (int i = 1; i < choices->lines.count; i++)
        while (strncmp(first, choices->lines.items[i], length) != 0)
            length = (size_t)(text_previous(first, first + length) - first);
    return length;
}

void completion_extend(struct view *view)
{
    struct choices choices = {0};

    choices.typed = arena_string(&choices.arena, buffer_string(&view->typed));
    gather(&choices, view);
    const int count = choices.lines.count;
    if (count && common_length(&choices) >= view->typed.length) {
        buffer_clear(&view->typed);
        buffer_add(&view->typed, choices.lines.items[0], common_length(&choices));
    }
    view_say(view, COLOUR_PLAIN, "%s", count ? "" : "Nothing begins like that.");
    for (int i = 0; count > 1 && i < min_int(count, MOST_CHOICES_SHOWN); i++)
        buffer_printf(&view->message.text, "%s ", choices.lines.items[i] + choices.stem_length);
    if (count > MOST_CHOICES_SHOWN)
        buffer_printf(&view->message.text, "and %d more", count - MOST_CHOICES_SHOWN);
    arena_free(&choices.arena);
}
