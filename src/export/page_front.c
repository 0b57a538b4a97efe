/* The prompt book's front matter. */
#include <string.h>

#include "export/page.h"
#include "staging/presence.h"

enum { CHART_COLUMNS = 600, ROW_HEIGHT = 12, NARROWEST_LABEL = CHART_COLUMNS / 22 };

static const struct performance *performance_of(const struct page *page)
{
    const int chosen = page->handout->staging->options.performance;

    return chosen == AS_WRITTEN ? NULL : &page->play->performances.items[chosen];
}

static int first_scene(const struct page *page)
{
    return page->play->beats.items[page->handout->first_beat].scene;
}

static int last_scene(const struct page *page)
{
    return page->play->beats.items[page->handout->first_beat + page->handout->beat_count - 1].scene;
}

static void print_title(const struct page *page)
{
    const struct play *play = page->play;
    const struct performance *performance = performance_of(page);
    const struct staging_options options = page->handout->staging->options;

    page_print(page, "<header><p class='kicker'>Prompt book");
    if (page->handout->line_up.roles.count)
        page_print(page, " for <b>%s</b>", page->handout->line_up.name);
    page_print(page, "</p><h1 dir='auto'>%s</h1>", play->title);
    if (play->author)
        page_print(page, "<p class='author' dir='auto'>%s</p>", play->author);
    page_print(page, "<p class='performance'><b>%s</b>",
               play_performance_label(play, options.performance));
    if (performance && performance->venue)
        page_print(page, " · %s", performance->venue);
    if (performance && performance->date)
        page_print(page, " · %s", performance->date);
    page_print(page, "%s</p></header>\n", options.markup_only ? " · markup only" : "");
}

static void print_actors(const struct page *page, int who)
{
    const struct performance *performance = performance_of(page);

    for (int i = 0; performance && i < performance->cast.count; i++)
        if (performance->cast.items[i].character == who)
            page_print(page, " <i>%s</i>", performance->cast.items[i].actor);
}

/* A label that has no room is left out. */
static void print_chart_heading(const struct page *page, struct scale scale)
{
    const struct play *play = page->play;
    int free_column = 0;

    page_print(page, "<thead><tr><td></td><td><div class='ticks'>");
    for (int i = first_scene(page); i <= last_scene(page); i++) {
        const int column = scale_column(scale, play->scenes.items[i].first_beat);
        if (column < free_column || column > CHART_COLUMNS - NARROWEST_LABEL)
            continue;
        const int thousandths = column * 1000 / CHART_COLUMNS;
        page_print(page, "<a href='#scene-%d' style='left:%d.%d%%' title='%s'>%s</a>", i,
                   thousandths / 10, thousandths % 10, play->scenes.items[i].title,
                   play->scenes.items[i].ref);
        free_column = column + NARROWEST_LABEL * ((int)strlen(play->scenes.items[i].ref) + 3) / 5;
    }
    page_print(page, "</div></td></tr></thead>");
}

static void print_runs(const struct page *page, const uint8_t *row, enum presence least,
                       enum presence most, const char *name)
{
    page_print(page, "<path class='%s' d='", name);
    for (int start = 0, end = 0; start < CHART_COLUMNS; start = end + 1) {
        for (end = start; end < CHART_COLUMNS && row[end] >= least && row[end] <= most;)
            end++;
        if (end > start)
            page_print(page, "M%d %dH%d", start, ROW_HEIGHT / 2, end);
    }
    page_print(page, "'/>");
}

static void print_scene_lines(const struct page *page, struct scale scale)
{
    page_print(page, "<svg class='parts' aria-hidden='true'><path id='scenes' class='scenes' d='");
    for (int i = first_scene(page); i <= last_scene(page); i++)
        page_print(page, "M%d 0V%d", scale_column(scale, page->play->scenes.items[i].first_beat),
                   ROW_HEIGHT);
    page_print(page, "M%d 0V%d'/></svg>", CHART_COLUMNS, ROW_HEIGHT);
}

/* A chart for each row, so that a long cast can run over pages. */
static void print_presence(struct page *page)
{
    const struct scale scale = {page->handout->first_beat, page->handout->beat_count,
                                CHART_COLUMNS};
    const struct indexes company =
        presence_company(&page->arena, page->handout->staging, scale.first_beat, scale.beat_count);
    const uint8_t *chart = presence_chart(&page->arena, page->handout->staging, scale, company);

    page_print(page, "<section class='presence'><h2>Who is on stage</h2>");
    print_scene_lines(page, scale);
    page_print(page, "<table>");
    print_chart_heading(page, scale);
    for (int i = 0; i < company.count; i++, chart += CHART_COLUMNS) {
        const int who = company.items[i];
        page_print(page, "\n<tr%s><th>",
                   line_up_names(&page->handout->line_up, who) ? " class=mine" : "");
        page_print_token(page, who);
        page_print(page, "<bdi>%s</bdi>", page->play->cast.items[who].name);
        print_actors(page, who);
        page_print(page,
                   "</th><td><svg class='c%d' viewBox='0 0 %d %d' preserveAspectRatio='none'>"
                   "<use href='#scenes'/>",
                   page->tokens[who].colour, CHART_COLUMNS, ROW_HEIGHT);
        print_runs(page, chart, PRESENCE_ASSUMED, PRESENCE_READ, "silent inferred");
        print_runs(page, chart, PRESENCE_ENCODED, PRESENCE_ENCODED, "silent");
        print_runs(page, chart, PRESENCE_DOUBTFUL, PRESENCE_DOUBTFUL, "doubtful");
        print_runs(page, chart, PRESENCE_SPEAKING, PRESENCE_SPEAKING, "speaking");
        page_print(page, "</svg></td></tr>");
    }
    page_print(page, "</table></section>\n");
}

static void print_key(const struct page *page)
{
    static const char *const entries[][2] = {
        {"<path class='speaking' d='M2 12H30'/>", "speaking"},
        {"<path class='silent' d='M2 12H30'/>", "on stage, silent"},
        {"<path class='silent inferred' d='M2 12H30'/>", "the same, inferred"},
        {"<path class='doubtful' d='M2 12H30'/>", "in doubt: may be on or off"},
        {"<g class='piece'><text x='2' y='12'>Ada</text></g>", "stands here"},
        {"<g class='piece old'><text x='2' y='12'>Ada≈</text></g>", "was placed here long ago"},
        {"<g class='piece unplaced'><text x='2' y='12'>Ada~</text></g>",
         "on stage; place not given"},
        {"<text class='left' x='12' y='12'>Ada</text>", "in the wings: has just left"},
        {"<path class='walk guessed' d='M2 12H30'/>", "route not given"},
        {"<path class='walk' d='M2 12H30'/>", "route from the markup"},
        {"<path class='walk inferred' d='M2 12H30'/>", "route read from the text"},
    };

    page_print(page, "<section class='key'><h2>Key</h2><ul>");
    for (int i = 0; i < LENGTH(entries); i++)
        fprintf(page->out, "<li><svg viewBox='0 0 32 24'>%s</svg>%s</li>", entries[i][0],
                entries[i][1]);
    page_print(page,
               "</ul><p>Charts show the stage from the audience. Left and right are the actor’s. "
               "Each move is marked ● encoded, ○ read from the text, or ◌ assumed. "
               "A name with ? may just as well be on as off.</p></section>\n");
}

static void print_contents(const struct page *page)
{
    const struct play *play = page->play;

    page_print(page, "<nav><h2>Scenes</h2><ol>");
    for (int i = 0; i < play->scenes.count; i++)
        if (page_has_scene(page, i))
            page_print(page, "<li><a href='#scene-%d'><b>%s</b> <bdi>%s</bdi></a></li>", i,
                       play->scenes.items[i].ref, play->scenes.items[i].title);
    page_print(page, "</ol></nav>\n");
}

void page_print_front(struct page *page)
{
    print_title(page);
    print_presence(page);
    print_key(page);
    if (last_scene(page) > first_scene(page))
        print_contents(page);
}
