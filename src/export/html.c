/* The script, in passages: each opens with a change of the stage, and has its chart beside it. */
#include "export/html.h"

#include <string.h>

#include "base/text.h"
#include "export/hypertext.h"
#include "export/page.h"
#include "play/moment.h"
#include "play/reference.h"
#include "play/set_change.h"
#include "staging/cue.h"
#include "staging/reasons.h"

struct script {
    struct page *page;
    struct stage stage;
    int change;     /* the number of the last, within its scene */
    int speech;     /* whose speaker has been named in this passage */
    int printed_to; /* the last beat whose words are on the page */
    bool in_passage;
    bool in_cut;
    bool has_skipped; /* since the last words printed */
};

static bool is_listed(const struct page *page, const struct movement *movement)
{
    return !movement_is_swept_off(movement) && !movement_is_cut(page->play, movement);
}

static bool moves_in(const struct page *page, int first, int last)
{
    FOR_MOVEMENTS (each, page->handout->staging, first, last)
        if (is_listed(page, each))
            return true;
    return false;
}

static bool changes_in(const struct page *page, int first, int last)
{
    for (int beat = first; beat <= last; beat++)
        if (beat_set_change(page->play, beat, page->handout->staging->options.performance).landmark)
            return true;
    return moves_in(page, first, last);
}

static void print_deed(const struct page *page, const struct movement *movement, bool is_shared)
{
    struct buffer words = {0};

    (is_shared ? movement_describe_plural : movement_describe)(&words, page->play, movement);
    page_print(page, "<span>%s <abbr title='%s'>%s", buffer_string(&words),
               basis_name(movement->basis), basis_mark(movement->basis));
    if (movement->route.count && basis_is_encoded(movement->basis) &&
        !basis_is_encoded(movement->route_basis))
        page_print(page, " place %s", basis_mark(movement->route_basis));
    page_print(page, "</abbr></span>");
    buffer_free(&words);
}

/* Those who do the same, one after another, share an entry. */
static void print_movements(const struct page *page, int first, int last)
{
    const struct movement *end = movements_from(page->handout->staging, last + 1);
    int sharers = 0;

    page_print(page, "<ul class='moves%s'>",
               page->play->beats.items[first].speech == NONE ? "" : " within");
    FOR_MOVEMENTS (each, page->handout->staging, first, last) {
        if (!is_listed(page, each))
            continue;
        page_print(page, sharers++ ? "<b%s>" : "<li><b%s>",
                   line_up_names(&page->handout->line_up, each->who) ? " class=mine" : "");
        page_print_token(page, each->who);
        page_print(page, "<bdi>%s</bdi></b> ", page->play->cast.items[each->who].name);
        if (each + 1 < end && is_listed(page, each + 1) && movements_are_alike(each, each + 1))
            continue;
        print_deed(page, each, sharers > 1);
        page_print(page, "</li>");
        sharers = 0;
    }
    page_print(page, "</ul>\n");
}

/* Those that begin in these beats, and under which something is said. */
static void print_doubts(const struct page *page, int first, int last)
{
    const struct staging *staging = page->handout->staging;
    const struct indexes doubts = staging->beats[last].doubts;
    int count = 0;

    for (int i = 0; i < doubts.count; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[doubts.items[i]];
        if (doubt->first_beat < first || !doubt_speech_count(page->play, doubt))
            continue;
        if (!count)
            page_print(page, "<p class='doubts%s'>In doubt",
                       page->play->beats.items[first].speech == NONE ? "" : " within");
        page_print(page, "%s <bdi>%s</bdi> %s", count++ ? ";" : ":",
                   page->play->cast.items[doubt->who].name, doubt_alternative(staging, doubt));
    }
    if (count)
        page_print(page, ".</p>\n");
}

static void close_passage(struct script *script)
{
    if (script->in_passage)
        page_print(script->page, "</div></div>\n");
    script->in_passage = false;
}

static void open_passage(struct script *script, int first, int last)
{
    const struct page *page = script->page;
    const bool is_change = changes_in(page, first, last);

    close_passage(script);
    page_print(page, "<div class='passage'>");
    if (is_change || (script->stage.count && !page->handout->line_up.roles.count)) {
        page_print(page, "<figure><p class='ref'>%s</p>",
                   reference_with_page(&script->page->arena, page->play, (struct moment){last, 0}));
        page_print_stage(script->page, &script->stage, first, last);
        page_print(page, "</figure>");
    }
    page_print(page, "<div class='script'>");
    if (is_change)
        page_print(page, "<span class='number'>%d</span>", script->change);
    script->in_passage = true;
    script->speech = NONE;
}

/* The beat that goes on with this one's last line, past nothing that the book shows; or NONE. */
static int sequel_of(const struct page *page, int beat)
{
    const struct play *play = page->play;
    const int performance = page->handout->staging->options.performance;
    int next = beat + 1;

    while (next < play->beats.count &&
           !play_beat_holds(play, &play->beats.items[next], performance))
        next++;
    return next < play->beats.count && beat_resumed_by(play, next) == beat &&
                   !moves_in(page, next, next)
               ? next
               : NONE;
}

/* Another performance's moves leave no break in a line. */
static void print_lines(struct script *script, int index)
{
    const struct page *page = script->page;
    bool is_open = false;

    for (; index != NONE; index = sequel_of(page, index)) {
        const struct beat *beat = &page->play->beats.items[index];
        const struct line *lines = &page->play->lines.items[beat->first_line];
        for (int i = 0; i < beat->line_count; i++, is_open = true) {
            if (is_open)
                page_print(page, i ? "</p>" : " ");
            if (i || !is_open)
                page_print(page, "<p%s dir='auto'>", lines[i].is_verse ? " class=verse" : "");
            page_print_words(page, index, i ? lines[i].text_start : 0,
                             i + 1 < beat->line_count ? lines[i + 1].text_start
                                                      : (int)strlen(beat->text));
        }
        script->printed_to = index;
    }
    if (is_open)
        page_print(page, "</p>");
}

static bool has_words_before(const struct play *play, int beat)
{
    const int speech = play->beats.items[beat].speech;

    while (--beat >= play->speeches.items[speech].first_beat)
        if (play->beats.items[beat].kind == BEAT_SPEECH)
            return true;
    return false;
}

/* Each beat of a speech is a row; only the first in a passage names the speaker. */
static void open_speech(struct script *script, int index)
{
    const struct page *page = script->page;
    const struct beat *beat = &page->play->beats.items[index];
    const struct speech *speech = &page->play->speeches.items[beat->speech];
    const bool resumes = has_words_before(page->play, index);
    const bool is_named = script->speech == beat->speech || (resumes && beat->kind != BEAT_SPEECH);
    struct buffer speakers = {0};

    if (!is_named) {
        speech_describe_speakers(&speakers, page->play, speech);
        buffer_add_string(&speakers, resumes ? " (cont.)" : "");
        script->speech = beat->speech;
    }
    page_print(page, "<div class='speech%s%s'><b class='speaker c%d' dir='auto'>%s</b><div>",
               is_named ? " continued" : "",
               indexes_meet(speech->who, page->handout->line_up.roles) ? " mine" : "",
               speech->who.count ? page->tokens[speech->who.items[0]].colour : PAGE_COLOURS,
               buffer_string(&speakers));
    buffer_free(&speakers);
}

static void print_direction(const struct page *page, int index)
{
    const struct beat *beat = &page->play->beats.items[index];
    const bool is_note =
        beat_is_note(page->play, index) ||
        direction_changes_set(&page->play->directions.items[beat->first_direction]);

    page_print(page, "<p class='%s' dir='auto'>", is_note ? "note" : "direction");
    page_print_words(page, index, (int)strspn(beat->text, ", "), (int)strlen(beat->text));
    page_print(page, "</p>");
}

static void print_beat(struct script *script, int index)
{
    struct page *page = script->page;
    const struct play *play = page->play;
    const struct beat *beat = &play->beats.items[index];
    const struct scene *scene = &play->scenes.items[beat->scene];

    if (index <= script->printed_to || beat->kind == BEAT_MOVE ||
        !play_beat_holds(play, beat, page->handout->staging->options.performance) ||
        page_print_tech(page, index) || (!*beat->text && beat->kind != BEAT_SPEECH) ||
        (beat->kind == BEAT_HEADING &&
         (text_equal(beat->text, scene->title) || text_equal(beat->text, scene->act_title))))
        return;
    /* A change to the set holds even in a cut. */
    const bool is_struck =
        page->handout->staging->beats[index].is_cut &&
        !beat_set_change(play, index, page->handout->staging->options.performance).landmark;

    if (script->in_cut && !is_struck)
        script->speech = NONE;
    script->in_cut = is_struck;
    page_print(page, is_struck ? "<div class='cut'>" : "");
    if (beat->speech != NONE)
        open_speech(script, index);
    if (beat->kind == BEAT_DIRECTION)
        print_direction(page, index);
    else if (beat->kind == BEAT_HEADING)
        page_print(page, "<h3 dir='auto'>%s</h3>", beat->text);
    else
        print_lines(script, index);
    page_print(page, beat->speech == NONE ? "" : "</div></div>");
    page_print(page, is_struck ? "</div>\n" : "\n");
}

/* A direction that opens a speech names its speaker, so the moves so far must come before it. */
static int end_of_part(const struct play *play, int first, int last)
{
    const struct beat *beats = play->beats.items;
    int end = first;

    while (end < last && (beats[end + 1].kind != BEAT_DIRECTION || beats[end + 1].speech == NONE ||
                          beats[end + 1].speech == beats[first].speech))
        end++;
    return end;
}

/* The moves stand after the direction that gives them, and before the words that follow. */
static void print_part(struct script *script, int first, int last)
{
    const struct page *page = script->page;
    const bool ends_in_words = page->play->beats.items[last].line_count > 0;

    for (int beat = first; beat <= last - ends_in_words; beat++)
        print_beat(script, beat);
    if (moves_in(page, first, last))
        print_movements(page, first, last);
    print_doubts(page, first, last);
    if (ends_in_words)
        print_beat(script, last);
}

static void print_moment(struct script *script, int first, int last)
{
    const struct page *page = script->page;
    const bool is_change = changes_in(page, first, last);
    bool is_wanted = false;

    script->change += is_change;
    for (int beat = first; beat <= last; beat++) {
        staging_step(page->handout->staging, beat, &script->stage);
        is_wanted |= page_has_beat(page, beat);
    }
    if (!is_wanted) {
        script->has_skipped = true;
        return;
    }
    if (script->has_skipped && script->in_passage) {
        close_passage(script);
        page_print(page, "<p class='gap'>off stage</p>\n");
    }
    script->has_skipped = false;
    if (is_change || !script->in_passage)
        open_passage(script, first, last);
    for (int start = first, end; start <= last; start = end + 1) {
        end = end_of_part(page->play, start, last);
        print_part(script, start, end);
    }
}

/* A heading is taken with what follows, so that it has no chart to itself. */
static int end_of_moment(const struct play *play, int beat, int end)
{
    while (beat + 1 < end &&
           (!beat_ends_moment(play, beat) || play->beats.items[beat].kind == BEAT_HEADING))
        beat++;
    return beat;
}

static void print_scene(struct script *script, int index)
{
    const struct page *page = script->page;
    const struct scene *scene = &page->play->scenes.items[index];
    const int end = scene->first_beat + scene->beat_count;

    if (!page_has_scene(page, index))
        return;
    page_print(page, "<section class='scene%s' id='scene-%d'><h2><span>%s</span> ",
               scene->opens_act ? " act" : "", index, scene->ref);
    if (scene->act_title)
        page_print(page, "<small dir='auto'>%s</small> ", scene->act_title);
    page_print(page, "<bdi%s>%s</bdi></h2>\n",
               page->handout->staging->beats[scene->first_beat].is_cut &&
                       cuts_find(page->handout->staging->cuts, scene->first_beat)->last == end - 1
                   ? " class=cut"
                   : "",
               scene->title);
    page_print_set(script->page, index);

    staging_replay(page->handout->staging, scene->first_beat - 1, &script->stage);
    script->change = 0;
    for (int first = scene->first_beat, last; first < end; first = last + 1) {
        last = end_of_moment(page->play, first, end);
        print_moment(script, first, last);
    }
    close_passage(script);
    page_print(page, "</section>\n");
}

static void print_head(struct page *page)
{
    const struct play *play = page->play;
    const char *label = play_performance_label(play, page->handout->staging->options.performance);

    hypertext_begin(page->out, play->language,
                    arena_printf(&page->arena, "%s: %s", play->title, label));
    page_print_style(page);
    page_print(page, "</head><body>\n");
}

bool html_export(FILE *out, const struct handout *handout, struct error *error)
{
    struct page page = page_new(out, handout);
    struct script script = {.page = &page, .stage = stage_new(page.play), .printed_to = NONE};

    (void)error;
    print_head(&page);
    page_print_stage_parts(&page);
    page_print_front(&page);
    page_print(&page, "<main>\n");
    for (int i = 0; i < page.play->scenes.count && !ferror(out); i++)
        print_scene(&script, i);
    page_print(&page, "</main></body></html>\n");
    stage_free(&script.stage);
    arena_free(&page.arena);
    return true;
}
