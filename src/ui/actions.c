#include "ui/actions.h"

#include <string.h>

#include "ui/browsing.h"
#include "ui/filing.h"
#include "ui/modes.h"
#include "ui/recording.h"
#include "ui/typed.h"

enum {
    WATCH = MODE_WATCH,
    LESSON = MODE_LESSON,
    COMPARE = MODE_COMPARE,
    RECORD = MODE_RECORD,
    PANEL = MODE_PANEL,
    CHART = MODE_CHART,
    FINDINGS = MODE_FINDINGS,
    HELP = MODE_HELP,
    READING = WATCH | LESSON | COMPARE,
    STAGE = READING | RECORD,
    PAGES = CHART | FINDINGS | HELP,
    LISTS = PANEL | PAGES,
    ALL = STAGE | LISTS,
    TYPED = 0, /* after ":", in any mode */
    PAGE_OF_ROWS = 10,
};

#define DO(function) function, NULL, 0
#define WITH(function, argument) NULL, function, argument

/* The order is that of the help and of the key bar. An empty `help` keeps a row out of the help. */
const struct user_action actions[] = {
    {.help = "Moving through the play"},
    {"→ l Space", READING, WITH(browse_stop, 1), "next direction or move", "←→ step", READING},
    {"← h", READING, WITH(browse_stop, -1), "previous direction or move", NULL, 0},
    {"↓ j", READING, WITH(browse_text, 1), "on through the text, speech by speech", "↑↓ text",
     WATCH},
    {"↑ k", READING, WITH(browse_text, -1), "back through the text", NULL, 0},
    {"PgDn", STAGE, WITH(browse_page, 1), "a page on", NULL, 0},
    {"PgUp", STAGE, WITH(browse_page, -1), "a page back", NULL, 0},
    {"]", STAGE | CHART, WITH(browse_scene, 1), "next scene", "[] scene", WATCH | CHART},
    {"]", LESSON, WITH(browse_scene, 1), "", "[] lesson", LESSON},
    {"[", STAGE | CHART, WITH(browse_scene, -1), "previous scene", NULL, 0},
    {"g Home", ALL, WITH(browse_end, -1), "the start", NULL, 0},
    {"G End", ALL, WITH(browse_end, 1), "the end", NULL, 0},
    {":", ALL, DO(browse_type_command), "go to a scene (:2.3) or #id; a command", NULL, 0},
    {"/", STAGE, DO(browse_search), "search, ignoring case and accents", NULL, 0},
    {"n", STAGE, WITH(browse_match, 1), "next match", NULL, 0},
    {"N", STAGE, WITH(browse_match, -1), "previous match", NULL, 0},
    {"p", READING, DO(mode_play), "play or pause", "p play", WATCH},
    {"+ =", READING, WITH(mode_speed, 1), "faster", NULL, 0},
    {"-", READING, WITH(mode_speed, -1), "slower", NULL, 0},

    {.help = "What is shown"},
    {"0-9", ALL & ~COMPARE, DO(mode_performance), "choose a performance; 0 is as written",
     "0-9 perf", WATCH},
    {"Tab", READING | PANEL, WITH(mode_panel, 1),
     "into the side panel, section by section: follow a character, or keep to some types",
     "Tab panel", WATCH},
    {"Tab", PANEL, WITH(mode_panel, 1), "", "Tab section", PANEL},
    {"Shift-Tab", READING | PANEL, WITH(mode_panel, -1), "", NULL, 0},
    {"f", STAGE | PANEL, DO(mode_flip), "flip to the actors' view", NULL, 0},
    {"i", STAGE | PANEL | CHART, DO(mode_markup_only), "markup only: guess nothing", NULL, 0},
    {"z", STAGE, DO(mode_zoom), "more script: a small stage, and no panel", NULL, 0},
    {"t", ALL, WITH(mode_page, PAGE_CHART), "presence chart", NULL, 0},
    {"z", CHART, DO(mode_zoom), "in the chart: zoom to the scene, and back", "z zoom", CHART},
    {"s", CHART, DO(mode_sort), "in the chart: the largest parts first", "s sort", CHART},
    {"→ l", CHART, WITH(browse_chart, 1), "", "←→ move", CHART},
    {"← h", CHART, WITH(browse_chart, -1), "", NULL, 0},
    {"↓ j", LISTS, WITH(browse_row, 1), "", "↑↓ choose", PANEL | FINDINGS},
    {"↑ k", LISTS, WITH(browse_row, -1), "", "↑↓ scroll", CHART | HELP},
    {"PgDn", LISTS, WITH(browse_row, PAGE_OF_ROWS), "", NULL, 0},
    {"Space", PAGES, WITH(browse_row, PAGE_OF_ROWS), "", NULL, 0},
    {"PgUp", LISTS, WITH(browse_row, -PAGE_OF_ROWS), "", NULL, 0},
    {"Enter", LISTS, DO(browse_enter), "in a list or the chart: choose, or go there", "Enter go",
     CHART | FINDINGS},
    {"Space", PANEL, DO(browse_enter), "", "Enter pick", PANEL},
    {"→ l", PANEL, WITH(browse_stop, 1), "", "←→ step", PANEL},
    {"← h", PANEL, WITH(browse_stop, -1), "", NULL, 0},

    {.help = "Markup"},
    {"e", STAGE | FINDINGS, DO(file_edit), "edit the file here, in $VISUAL or $EDITOR", "e edit",
     LESSON | FINDINGS},
    {"x", STAGE, DO(mode_markup), "markup pane: the XML, and what it means", "x markup",
     WATCH | LESSON},
    {"J", STAGE, WITH(browse_scroll_markup, 1), "scroll the markup pane on", "JK scroll", LESSON},
    {"K", STAGE, WITH(browse_scroll_markup, -1), "scroll it back", NULL, 0},
    {"!", ALL, WITH(mode_page, PAGE_FINDINGS), "findings: mistakes in the markup", "! findings",
     LESSON},

    {.help = "Comparing"},
    {"c", STAGE, DO(mode_compare), "compare two performances, or stop", "c compare", WATCH},
    {"d", COMPARE, WITH(browse_difference, 1), "next difference", "d/D difference", COMPARE},
    {"D", COMPARE, WITH(browse_difference, -1), "previous difference", NULL, 0},
    {"0-9", COMPARE, DO(mode_rival), "choose the performance to compare with", "0-9 against",
     COMPARE},
    {"s", COMPARE, DO(mode_swap), "swap the two", "s swap", COMPARE},

    {.help = "Recording blocking"},
    {"b", STAGE, DO(record_toggle), "start or stop recording", "b block", WATCH},
    {"Tab", RECORD, WITH(record_pick, 1), "pick the next figure; or click one", "Tab who", RECORD},
    {"Shift-Tab", RECORD, WITH(record_pick, -1), "pick the previous figure", NULL, 0},
    {"← ↑ ↓ →", RECORD, DO(record_walk), "walk the marker; by a wing to enter or exit", "←↑↓→ walk",
     RECORD},
    {"Enter", RECORD, DO(record_commit), "record the move; or click a place or wing", "Enter set",
     RECORD},
    {"j", RECORD, WITH(browse_line, 1), "next line, to record before it", "jk line", RECORD},
    {"k", RECORD, WITH(browse_line, -1), "previous line", NULL, 0},
    {"l Space", RECORD, WITH(browse_stop, 1), "next direction", NULL, 0},
    {"h", RECORD, WITH(browse_stop, -1), "previous direction", NULL, 0},
    {"u", STAGE, WITH(record_undo, -1), "undo", "u undo", RECORD},
    {"U Ctrl-R", STAGE, WITH(record_undo, 1), "redo", NULL, 0},
    {":w [FILE]", TYPED, WITH(file_save, REQUEST_NONE), "save", ":w save", RECORD},
    {"d Del", RECORD, DO(record_delete), "delete the figure's move here", "d delete", RECORD},
    {"v", RECORD, DO(record_waypoint), "go by way of the marker's area", "v via", RECORD},
    {":block WHO MOVE", TYPED, DO(typed_block),
     "as in Ada enter UL, or Ada, Ben DC, or all exit R; Tab completes names", NULL, 0},
    {":unblock WHO", TYPED, DO(typed_unblock), "delete their move here", NULL, 0},
    {":note TEXT", TYPED, DO(typed_note), "add a note here", NULL, 0},
    {":unnote", TYPED, DO(typed_unnote), "delete the note here", NULL, 0},
    {":place NAME AREA", TYPED, DO(typed_place), "add a set piece, as in sofa DL", NULL, 0},
    {":perf new LABEL", TYPED, DO(typed_performance), "start a performance", NULL, 0},
    {":perf copy LABEL", TYPED, DO(typed_performance), "start one from the chosen one", NULL, 0},
    {":perf rename LABEL", TYPED, DO(typed_performance), "relabel the chosen one", NULL, 0},
    {":perf NAME", TYPED, DO(typed_performance), "choose a performance by id or label", NULL, 0},
    {":follow [WHO]", TYPED, DO(typed_follow), "follow a character, or nobody", NULL, 0},
    {":reload", TYPED, DO(file_reload), "read the file again; u brings edits back", NULL, 0},

    {.help = "Leaving"},
    {"o", READING, WITH(file_leave, REQUEST_OTHER_PLAY), "back to the list of plays", NULL, 0},
    {":wq", TYPED, WITH(file_save, REQUEST_QUIT), "save and quit", NULL, 0},
    {":q", TYPED, WITH(file_leave, REQUEST_QUIT), "", NULL, 0},
    {":q!", TYPED, DO(file_abandon), "quit, dropping unsaved edits", NULL, 0},
    {"? F1", ALL, WITH(mode_page, PAGE_HELP), "this help", "? help", ALL & ~HELP},
    {":help", TYPED, WITH(mode_page, PAGE_HELP), "", NULL, 0},
    {"Esc", ALL, DO(mode_back), "back; then clears the search and filters", "Esc back",
     LISTS | COMPARE | RECORD},
    {"q", PAGES, DO(mode_back), "", NULL, 0},
    {"q", STAGE | PANEL, WITH(file_leave, REQUEST_QUIT), "quit", "q quit", WATCH | LESSON},
    {0},
};

void actions_run(struct session *session, const struct user_action *action)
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

void actions_run_key(struct session *session, const char *key)
{
    const enum mode mode = view_mode(&session->view);

    for (const struct user_action *action = actions; action->help; action++) {
        const int position = action->modes & mode ? position_of(action, key) : NONE;
        if (position != NONE) {
            session->key_position = position;
            actions_run(session, action);
            return;
        }
    }
}

void actions_run_line(struct session *session, const char *line)
{
    const char *rest = line;
    struct slice name;
    struct slice token;

    if (!text_next_token(&rest, " ", &name))
        return;
    for (const struct user_action *action = actions; action->help; action++) {
        const char *usage = action->keys && action->modes == TYPED ? action->keys + 1 : NULL;
        if (text_next_token(&usage, " ", &token) && slices_equal(token, name)) {
            session->arguments = rest + strspn(rest, " ");
            actions_run(session, action);
            session->arguments = "";
            return;
        }
    }
    browse_go_to(session, name.start);
}
