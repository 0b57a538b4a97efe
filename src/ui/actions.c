#include "ui/actions.h"

#include <string.h>

#include "ui/browsing.h"
#include "ui/filing.h"
#include "ui/modes.h"
#include "ui/recording.h"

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

/* The order is that of the help and of the key bar. An empty `help` keeps a row out of the help. */
const struct user_action actions[] = {
    {.help = "Moving through the play"},
    {"→ l Space", READING, browse_stop, 1, "next direction or move", "←→ step", READING},
    {"← h", READING, browse_stop, -1, "previous direction or move", NULL, 0},
    {"↓ j", READING, browse_text, 1, "on through the text, speech by speech", "↑↓ text", WATCH},
    {"↑ k", READING, browse_text, -1, "back through the text", NULL, 0},
    {"PgDn", STAGE, browse_page, 1, "a page on", NULL, 0},
    {"PgUp", STAGE, browse_page, -1, "a page back", NULL, 0},
    {"]", STAGE | CHART, browse_scene, 1, "next scene", "[] scene", WATCH | CHART},
    {"]", LESSON, browse_scene, 1, "", "[] lesson", LESSON},
    {"[", STAGE | CHART, browse_scene, -1, "previous scene", NULL, 0},
    {"g Home", ALL, browse_end, -1, "the start", NULL, 0},
    {"G End", ALL, browse_end, 1, "the end", NULL, 0},
    {":", ALL, browse_type_command, 0, "go to a scene (:2.3) or #id; a command", NULL, 0},
    {"/", STAGE, browse_search, 0, "search, ignoring case and accents", NULL, 0},
    {"n", STAGE, browse_match, 1, "next match", NULL, 0},
    {"N", STAGE, browse_match, -1, "previous match", NULL, 0},
    {"p", READING, mode_play, 0, "play or pause", "p play", WATCH},
    {"+ =", READING, mode_speed, 1, "faster", NULL, 0},
    {"-", READING, mode_speed, -1, "slower", NULL, 0},

    {.help = "What is shown"},
    {"0-9", ALL & ~COMPARE, mode_performance, 0, "choose a performance; 0 is as written",
     "0-9 perf", WATCH},
    {"Tab", READING | PANEL, mode_panel, 1,
     "into the side panel, section by section: follow a character, or keep to some types",
     "Tab panel", WATCH},
    {"Tab", PANEL, mode_panel, 1, "", "Tab section", PANEL},
    {"Shift-Tab", READING | PANEL, mode_panel, -1, "", NULL, 0},
    {"f", STAGE | PANEL, mode_flip, 0, "flip to the actors' view", NULL, 0},
    {"i", STAGE | PANEL | CHART, mode_markup_only, 0, "markup only: guess nothing", NULL, 0},
    {"t", ALL, mode_page, PAGE_CHART, "presence chart", NULL, 0},
    {"z", CHART, mode_zoom, 0, "in the chart: zoom to the scene, and back", "z zoom", CHART},
    {"→ l", CHART, browse_chart, 1, "", "←→ move", CHART},
    {"← h", CHART, browse_chart, -1, "", NULL, 0},
    {"↓ j", LISTS, browse_row, 1, "", "↑↓ choose", PANEL | FINDINGS},
    {"↑ k", LISTS, browse_row, -1, "", "↑↓ scroll", CHART | HELP},
    {"PgDn", LISTS, browse_row, PAGE_OF_ROWS, "", NULL, 0},
    {"Space", PAGES, browse_row, PAGE_OF_ROWS, "", NULL, 0},
    {"PgUp", LISTS, browse_row, -PAGE_OF_ROWS, "", NULL, 0},
    {"Enter", LISTS, browse_enter, 0, "in a list or the chart: choose, or go there", "Enter go",
     CHART | FINDINGS},
    {"Space", PANEL, browse_enter, 0, "", "Enter pick", PANEL},
    {"→ l", PANEL, browse_stop, 1, "", "←→ step", PANEL},
    {"← h", PANEL, browse_stop, -1, "", NULL, 0},

    {.help = "Markup"},
    {"e", STAGE | FINDINGS, file_edit, 0, "edit the file here, in $VISUAL or $EDITOR", "e edit",
     LESSON | FINDINGS},
    {"x", STAGE, mode_markup, 0, "markup pane: the XML, and what it means", "x markup",
     WATCH | LESSON},
    {"J", STAGE, browse_scroll_markup, 1, "scroll the markup pane on", "JK scroll", LESSON},
    {"K", STAGE, browse_scroll_markup, -1, "scroll it back", NULL, 0},
    {"!", ALL, mode_page, PAGE_FINDINGS, "findings: mistakes in the markup", "! findings", LESSON},

    {.help = "Comparing"},
    {"c", STAGE, mode_compare, 0, "compare two performances, or stop", "c compare", WATCH},
    {"d", COMPARE, browse_difference, 1, "next difference", "d/D difference", COMPARE},
    {"D", COMPARE, browse_difference, -1, "previous difference", NULL, 0},
    {"0-9", COMPARE, mode_rival, 0, "choose the performance to compare with", "0-9 against",
     COMPARE},
    {"s", COMPARE, mode_swap, 0, "swap the two", "s swap", COMPARE},

    {.help = "Recording blocking"},
    {"b", STAGE, record_toggle, 0, "start or stop recording", "b block", WATCH},
    {"Tab", RECORD, record_pick, 1, "pick the next figure; or click one", "Tab who", RECORD},
    {"Shift-Tab", RECORD, record_pick, -1, "pick the previous figure", NULL, 0},
    {"← ↑ ↓ →", RECORD, record_walk, 0, "walk the marker; by a wing to enter or exit", "←↑↓→ walk",
     RECORD},
    {"Enter", RECORD, record_commit, 0, "record the move; or click a place or wing", "Enter set",
     RECORD},
    {"j", RECORD, browse_line, 1, "next line, to record before it", "jk line", RECORD},
    {"k", RECORD, browse_line, -1, "previous line", NULL, 0},
    {"l Space", RECORD, browse_stop, 1, "next direction", NULL, 0},
    {"h", RECORD, browse_stop, -1, "previous direction", NULL, 0},
    {"u", STAGE, record_undo, -1, "undo", "u undo", RECORD},
    {"U Ctrl-R", STAGE, record_undo, 1, "redo", NULL, 0},
    {":w [FILE]", TYPED, file_save, REQUEST_NONE, "save", ":w save", RECORD},
    {"d Del", RECORD, record_delete, 0, "delete the figure's move here", "d delete", RECORD},
    {"v", RECORD, record_waypoint, 0, "go by way of the marker's area", "v via", RECORD},
    {":block WHO MOVE", TYPED, record_typed, 0,
     "as in Ada enter UL, Ada DC, Ada exit R; Tab completes names", NULL, 0},
    {":unblock WHO", TYPED, record_typed_delete, 0, "delete their move here", NULL, 0},
    {":note TEXT", TYPED, record_note, 0, "add a note here", NULL, 0},
    {":unnote", TYPED, record_delete_note, 0, "delete the note here", NULL, 0},
    {":perf new LABEL", TYPED, record_performance, 0, "start a performance", NULL, 0},
    {":perf copy LABEL", TYPED, record_performance, 0, "start one from the chosen one", NULL, 0},
    {":perf NAME", TYPED, record_performance, 0, "choose a performance by id or label", NULL, 0},
    {":follow [WHO]", TYPED, mode_follow, 0, "follow a character, or nobody", NULL, 0},
    {":reload", TYPED, file_reload, 0, "read the file again; u brings edits back", NULL, 0},

    {.help = "Leaving"},
    {"o", READING, file_leave, REQUEST_OTHER_PLAY, "back to the list of plays", NULL, 0},
    {":wq", TYPED, file_save, REQUEST_QUIT, "save and quit", NULL, 0},
    {":q", TYPED, file_leave, REQUEST_QUIT, "", NULL, 0},
    {":q!", TYPED, file_abandon, 0, "quit, dropping unsaved edits", NULL, 0},
    {"? F1", ALL, mode_page, PAGE_HELP, "this help", "? help", ALL & ~HELP},
    {"Esc", ALL, mode_back, 0, "back; then clears the search and filters", "Esc back",
     LISTS | COMPARE | RECORD},
    {"q", PAGES, mode_back, 0, "", NULL, 0},
    {"q", STAGE | PANEL, file_leave, REQUEST_QUIT, "quit", "q quit", WATCH | LESSON},
    {0},
};

static bool is_token(struct slice token, struct slice word)
{
    return token.length == word.length && memcmp(token.start, word.start, word.length) == 0;
}

/* Which of an action's keys this is, counting from 0, or NONE. "0-9" is ten of them. */
static int position_of(const struct user_action *action, const char *key)
{
    const char *cursor = action->keys;
    struct slice token;

    if (text_equal(cursor, "0-9"))
        return *key >= '0' && *key <= '9' && !key[1] ? *key - '0' : NONE;
    for (int i = 0; text_next_token(&cursor, " ", &token); i++)
        if (is_token(token, (struct slice){key, strlen(key)}))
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
            action->run(session, action->argument);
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
        if (text_next_token(&usage, " ", &token) && is_token(token, name)) {
            session->arguments = rest + strspn(rest, " ");
            action->run(session, action->argument);
            session->arguments = "";
            return;
        }
    }
    browse_go_to(session, name.start);
}
