/*
 * All that a screen depends on: the staging, the place in it, and what the user has opened.
 * A view borrows the book, and owns the rest.
 */
#ifndef EXEUNT_VIEW_VIEW_H
#define EXEUNT_VIEW_VIEW_H

#include "check/findings.h"
#include "play/moment.h"
#include "play/stretch.h"
#include "staging/book.h"
#include "staging/differences.h"
#include "teaching/goals.h"
#include "view/action.h"
#include "view/agenda.h"
#include "view/census.h"
#include "view/grid.h"
#include "view/marker.h"

/* A staging at the current beat: the movements there, and the stage on either side of them. */
struct tableau {
    const struct staging *staging;
    int first, last; /* beats */
    const struct movement *movements;
    int movement_count;
    struct stage before;
    struct stage after;
};

enum page { PAGE_STAGE, PAGE_CHART, PAGE_FINDINGS, PAGE_HELP };

enum section {
    SECTION_PERFORMANCES,
    SECTION_ON_STAGE,
    SECTION_SCENES,
    SECTION_CAST,
    SECTION_TYPES,
    SECTION_COUNT
};

/* Words for the user, in the colour of their news. */
struct notice {
    struct buffer text;
    enum colour colour;
};

enum { NORMAL_SPEED = 2, SPEED_COUNT = 7 };

struct view {
    const struct book *book;
    const struct play *play;
    const struct user_action *actions;
    int width, height;

    struct staging_options options;
    int beat;
    int offset;      /* into the beat's text: the word in hand, which is kept in sight */
    bool is_at_word; /* the user has chosen it */
    int walk;        /* of the figures, up to WALK_DONE */
    struct tableau shown;
    struct filter filter;
    struct census census;
    struct goals goals;
    uint8_t *colours; /* for each character */

    enum page page;
    int row; /* the chosen one, or the top one, of a page that is a list */
    bool is_flipped;
    bool is_playing;
    int speed;
    bool is_modified;
    bool is_tutorial;
    bool favours_script;
    bool favours_stage; /* unless it favours the script */
    bool unfolds_cuts;
    bool shows_markup;
    int markup_scroll;
    struct buffer search; /* folded */

    struct {
        bool is_on;
        int performance;
        struct tableau tableau;
        struct differences differences;
    } rival;
    struct {
        bool is_on;
        int who;
        int first_pick; /* at this beat, or NONE */
        struct marker marker;
    } recording;
    struct {
        bool is_on;
        struct moment anchor; /* one end of a stretch to cut; the view is at the other */
    } marking;
    struct {
        bool is_on;
        int who;             /* is in question */
        struct rank reached; /* in going from the longest doubt to the shortest */
    } settling;
    struct {
        bool has_focus;
        enum section section;
        int row;
    } panel;
    struct {
        bool is_zoomed;
        bool is_sorted; /* by size of part; else in order of appearance */
        int beat;
    } chart;
    struct {
        int index; /* of the one that is open, or NONE */
        int shown; /* how much of its text has been */
    } remark;
    struct rule_switches rules;
    struct findings findings; /* made when their page opens */

    struct notice message; /* until the next key */
    struct buffer trouble; /* with the file, until it is mended */
    int trouble_line;      /* or 0 */
    const char *prompt;    /* before what is being typed, or NULL */
    struct buffer typed;
};

/* The view must be zeroed, or hold settings alone. It opens at the first entrance. */
void view_init(struct view *view, const struct book *book, struct staging_options options);
void view_free(struct view *view);
/* Moves to a new edition of the same play. The old book may be gone already. */
void view_rebind(struct view *view, const struct book *book, struct moment at);
/* Works out again all that follows from `options`, `filter` and `rival`, after a change to them. */
void view_restage(struct view *view);
/* Goes to the start of a beat, with the figures at rest. */
void view_go(struct view *view, int beat);
void view_go_to(struct view *view, struct moment word);
/* Puts the marker at the figure in hand; in a wing if it enters here by no given side. */
void view_place_marker(struct view *view);
/* If that is the rival, the two change places. It needs no book, and restages nothing. */
void view_set_performance(struct view *view, int performance);
/* Sets it, and restages the same moment. */
void view_choose_performance(struct view *view, int performance);

enum mode view_mode(const struct view *view);
const struct beat *view_beat(const struct view *view);
const struct scene *view_scene(const struct view *view);
/* Where a scene gets going: its first beat with someone on stage, before anyone has spoken. */
int view_opening(const struct view *view, int scene);
/* The goal to show in the current scene, or NULL. */
const struct goal *view_goal(const struct view *view);
struct moment view_moment(const struct view *view);
/* Whether the script marks that word: when something is about to fall on it. */
bool view_shows_word(const struct view *view);
/* The beat whose markup is shown and edited. A lesson's prose is about the next direction, and an
 * exercise's about the last before its goal. */
int view_markup_beat(const struct view *view);
/* Whether the script has a beat: another performance's moves and notes are left out. */
bool view_shows_beat(const struct view *view, int beat);
/* Whether its words are cut, and folded away. */
bool view_folds_beat(const struct view *view, int beat);
/* While marking. */
struct stretch view_selection(const struct view *view);
/* In the character's colour, and aimed at them. */
struct pen view_pen(const struct view *view, int who);
const char *view_speed_name(const struct view *view);
void view_say(struct view *view, enum colour colour, const char *format, ...) PRINTF_LIKE(3, 4);
/* Shows the error as the message, and frees it. */
void view_complain(struct view *view, struct error *error);
/* Whether the message is a warning, which no good news should replace. */
bool view_is_warning(const struct view *view);

#endif
