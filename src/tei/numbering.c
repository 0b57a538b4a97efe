/*
 * Numbers the lines: as the edition does, counting on between its numbers; else from 1 in each
 * scene, with one for each verse line, paragraph or <lb>.
 */
#include <stdlib.h>
#include <string.h>

#include "tei/loader.h"

enum {
    LONGEST_NUMBER = 8,
    MOST_SYSTEMS = 8,
    NUMBERS_PER_STEP_BACK = 8, /* more steps back than that, and they number stanzas or speeches */
};

/* A file may have the numbers of several editions, each named in @ed. These two have no name. */
static const char own_system[] = "";
static const char paragraph_system[] = "¶";

/* A line while it is numbered. */
struct tally {
    struct moment at;
    const char *n;  /* the edition's, or NULL */
    int given;      /* the number in that, or NONE */
    bool is_shared; /* it goes on with the verse line before it */
    bool is_verse;
};

struct numbering {
    struct loader *loader;
    const char *system;
    bool takes_paragraphs;
    ARRAY(struct tally) lines;
    bool runs_on; /* the edition's numbers do not start afresh with each scene */
    const char *prefix;
};

/* Where "120" starts in "1.5.120a"; NULL if there is no number. */
static const char *number_in(const char *n)
{
    const char *dot = n ? strrchr(n, '.') : NULL;
    const char *start = dot && dot[1] ? dot + 1 : n;
    size_t digits = 0;

    while (start && start[digits] >= '0' && start[digits] <= '9')
        digits++;
    return digits && digits <= LONGEST_NUMBER ? start : NULL;
}

/* NULL for an element whose @n numbers no line, as that of a speech. */
static const char *system_of(const struct node *node)
{
    if (node->tag == TAG_SPEECH || (node->tag == TAG_BLOCK && !node_is(node, "p ab")))
        return NULL;
    if (node->tag == TAG_BLOCK)
        return paragraph_system;

    const char *edition = node->tag == TAG_VERSE ? NULL : node_attribute(node, "ed");
    return edition ? edition : own_system;
}

/* The last place serves for any number of further systems. */
static int place_of_system(const char *names[MOST_SYSTEMS], const char *system)
{
    int place = 0;

    while (place < MOST_SYSTEMS - 1 && names[place] && !text_equal(names[place], system))
        place++;
    names[place] = system;
    return place;
}

/* The system that reaches most lines. The file's own may show only every fifth or tenth number. */
static void choose_system(struct numbering *numbering)
{
    enum { LINES_PER_OWN_NUMBER = 10 };
    const struct loader *loader = numbering->loader;
    const char *names[MOST_SYSTEMS] = {own_system};
    int reach[MOST_SYSTEMS] = {0};
    bool last_had_number = false;
    int best = 0;

    for (int i = 0; i < loader->line_signs.count; i++) {
        const struct node *node = loader->line_signs.items[i].node;
        const char *system = system_of(node);
        const bool has_number = system && number_in(node_attribute(node, "n"));
        if (has_number)
            reach[place_of_system(names, system)] +=
                system == own_system && !last_had_number ? LINES_PER_OWN_NUMBER : 1;
        if (system == own_system)
            last_had_number = has_number;
        numbering->takes_paragraphs |= has_number && system == own_system && node->tag == TAG_BREAK;
    }
    for (int i = 1; i < MOST_SYSTEMS; i++)
        best = reach[i] > reach[best] ? i : best;
    numbering->system = names[best];
}

/* Where an edition numbers its <lb>, a paragraph has the number of its first line. */
static const char *n_of(const struct numbering *numbering, const struct node *node)
{
    const char *n = node_attribute(node, "n");
    const char *system = n ? system_of(node) : NULL;
    const bool counts = text_equal(system, numbering->system) ||
                        (system == paragraph_system && numbering->takes_paragraphs);

    return counts && number_in(n) ? n : NULL;
}

/* Without a number, a break in a verse line is only where the printer turned it over. */
static bool is_idle(const struct numbering *numbering, const struct node *node,
                    const struct node *verse)
{
    if ((node->tag != TAG_BREAK && node->tag != TAG_MILESTONE) || n_of(numbering, node))
        return false;
    return !text_equal(system_of(node), numbering->system) ||
           (verse && node->element.span.source == verse->element.span.source &&
            node->element.span.start < verse->element.span.end);
}

/* A sign before a direction or a heading is for the next words; one within them is for none. */
static bool settle_on_words(struct settler *settler, struct moment *at)
{
    while (signs_settle(settler, at)) {
        const struct beat *beat = &settler->play->beats.items[at->beat];
        if (*beat->text && (beat->kind == BEAT_SPEECH || beat->kind == BEAT_TEXT))
            return true;
        if (at->offset)
            return false;
        at->beat++;
    }
    return false;
}

static void add_sign(struct numbering *numbering, const struct node *node, struct moment at)
{
    const int count = numbering->lines.count;
    const char *n = n_of(numbering, node);

    if (!count || moments_compare(numbering->lines.items[count - 1].at, at) != 0)
        ARRAY_ADD(&numbering->loader->scratch, &numbering->lines,
                  (struct tally){.at = at, .given = NONE});

    struct tally *line = &numbering->lines.items[numbering->lines.count - 1];
    if (n) {
        line->n = n;
        line->given = (int)strtol(number_in(n), NULL, 10);
    }
    if (node->tag == TAG_VERSE) {
        const char *part = node_attribute(node, "part");
        line->is_verse = true;
        line->is_shared = (part && text_has_word("M F", part)) || node_attribute(node, "prev");
    }
}

/* Outside the speeches, only verse and what the edition numbers are lines. */
static void gather_lines(struct numbering *numbering)
{
    const struct loader *loader = numbering->loader;
    const struct beat *beats = loader->play->beats.items;
    struct settler settler = {.play = loader->play};
    const struct node *verse = NULL;
    struct moment reached = {0};
    int kept = 0;

    for (int i = 0; i < loader->line_signs.count; i++) {
        struct line_sign sign = loader->line_signs.items[i];
        verse = sign.node->tag == TAG_VERSE ? sign.node : verse;
        if (!sign.at.offset && moments_compare(sign.at, reached) < 0)
            sign.at = reached;
        if (is_idle(numbering, sign.node, verse) || !settle_on_words(&settler, &sign.at))
            continue;
        add_sign(numbering, sign.node, sign.at);
        reached = sign.at;
    }
    for (int i = 0; i < numbering->lines.count; i++) {
        const struct tally line = numbering->lines.items[i];
        if (line.n || line.is_verse || beats[line.at.beat].kind == BEAT_SPEECH)
            numbering->lines.items[kept++] = line;
    }
    numbering->lines.count = kept;
}

static void drop_unsteady_numbers(struct tally *lines, int count)
{
    int numbers = 0;
    int steps_back = 0;

    for (int i = 0, last = 0; i < count; i++) {
        numbers += lines[i].n != NULL;
        steps_back += lines[i].n && lines[i].given < last;
        last = lines[i].n ? lines[i].given : last;
    }
    for (int i = 0; steps_back * NUMBERS_PER_STEP_BACK > numbers && i < count; i++)
        lines[i] = (struct tally){lines[i].at, NULL, NONE, lines[i].is_shared, lines[i].is_verse};
}

static int next_given(const struct tally *lines, int count, int from)
{
    while (from < count && !lines[from].n)
        from++;
    return from;
}

/* The number before the scene's first: counted back from the edition's, if the scene has one. */
static int number_before(struct numbering *numbering, const struct tally *lines, int count)
{
    const struct play *play = numbering->loader->play;
    const int last = play->numbered_lines.count
                         ? play->numbered_lines.items[play->numbered_lines.count - 1].number
                         : 0;
    const int first = next_given(lines, count, 0);

    if (first == count)
        return numbering->runs_on ? last : 0;

    int number = lines[first].given;
    for (int i = first; i >= 0; i--)
        number -= !lines[i].is_shared;
    numbering->runs_on = last ? lines[first].given >= last : number > 0;
    return max_int(number, 0);
}

/* What stands before the number, if that is not the scene's own reference. */
static const char *prefix_of(struct numbering *numbering, const char *n, const char *scene)
{
    const size_t length = (size_t)max_int(0, (int)(number_in(n) - n) - 1);
    const char *last = numbering->prefix;

    if (!length || (strncmp(n, scene, length) == 0 && !scene[length]))
        return NULL;
    if (!last || strncmp(n, last, length) != 0 || last[length])
        numbering->prefix = arena_substring(&numbering->loader->play->arena, n, length);
    return numbering->prefix;
}

static const char *suffix_of(struct play *play, const char *n)
{
    const char *rest = number_in(n) + strspn(number_in(n), "0123456789");

    return *rest >= 'a' && *rest <= 'z' ? arena_string(&play->arena, rest) : "";
}

/* Counting never runs into the edition's next number, so that each of those finds its own line. */
static void number_scene(struct numbering *numbering, struct tally *lines, int count)
{
    struct play *play = numbering->loader->play;
    const char *scene = play->scenes.items[play->beats.items[lines->at.beat].scene].ref;

    drop_unsteady_numbers(lines, count);

    int next = next_given(lines, count, 0);
    struct numbered_line line = {.number = number_before(numbering, lines, count),
                                 .prefix = next < count ? prefix_of(numbering, lines[next].n, scene)
                                                        : NULL};
    for (int i = 0; i < count; i++) {
        line.at = lines[i].at;
        line.suffix = i == next ? suffix_of(play, lines[i].n) : "";
        if (i == next) {
            line.number = lines[i].given;
            line.prefix = prefix_of(numbering, lines[i].n, scene);
            next = next_given(lines, count, i + 1);
        } else if (!line.number ||
                   (!lines[i].is_shared &&
                    (next == count || lines[next].given < line.number ||
                     line.number + 1 < lines[next].given + lines[next].is_shared))) {
            line.number++;
        }
        ARRAY_ADD(&play->arena, &play->numbered_lines, line);
    }
}

void numbering_make(struct loader *loader)
{
    const struct beat *beats = loader->play->beats.items;
    struct numbering numbering = {.loader = loader};

    choose_system(&numbering);
    gather_lines(&numbering);

    struct tally *lines = numbering.lines.items;
    for (int first = 0, end = 0; first < numbering.lines.count; first = end) {
        while (end < numbering.lines.count &&
               beats[lines[end].at.beat].scene == beats[lines[first].at.beat].scene)
            end++;
        number_scene(&numbering, lines + first, end - first);
    }
}
