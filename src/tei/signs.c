/* Notes where lines, pages and runs of words start, as the words of the play are gathered. */
#include <stdlib.h>
#include <string.h>

#include "tei/loader.h"

static void add_page(struct loader *loader, const struct node *node, struct moment at)
{
    struct play *play = loader->play;
    const char *edition = node_attribute(node, "ed");
    const char *first_edition = node_attribute(loader->page_breaks.items[0], "ed");
    const char *n = node_attribute(node, "n");

    if (edition == first_edition || text_equal(edition, first_edition))
        ARRAY_ADD(&play->arena, &play->pages,
                  (struct printed_page){at, n && *n ? arena_string(&play->arena, n) : NULL});
}

/* A page also turns in what is passed over, such as a speaker's name or the front matter. */
static void turn_pages(struct loader *loader, const struct node *node, struct moment at)
{
    const bool is_page = node->tag == TAG_BREAK && text_equal(node->element.name, "pb");

    while (loader->pages_turned < loader->page_breaks.count) {
        const struct node *next = loader->page_breaks.items[loader->pages_turned];
        if (!is_page && (next->element.span.source != node->element.span.source ||
                         next->element.span.start >= node->element.span.start))
            return;
        add_page(loader, next, at);
        loader->pages_turned++;
        if (next == node)
            return;
    }
}

static bool starts_line(const struct node *node)
{
    switch (node->tag) {
    case TAG_SPEECH:
    case TAG_VERSE:
    case TAG_BLOCK:
        return true;
    case TAG_BREAK:
        return text_equal(node->element.name, "lb");
    case TAG_MILESTONE:
        return text_has_word("line ftln tln", node_attribute(node, "unit"));
    default:
        return false;
    }
}

static void add_run(struct play *play, const struct node *node, enum prose_event event,
                    struct moment at)
{
    const struct span span = node->element.span;

    ARRAY_ADD(&play->arena, &play->runs,
              (struct word_run){.at = at,
                                .offset = event == PROSE_TAIL ? span.end : span.start,
                                .opens_element = event == PROSE_TEXT,
                                .is_own = !span.source && !span.in_entity});
}

void signs_watch(void *data, const struct node *node, enum prose_event event, int offset)
{
    struct loader *loader = data;
    const struct moment at = {loader->play->beats.count, offset};

    if (event != PROSE_ELEMENT || node->tag == TAG_GAP)
        add_run(loader->play, node, event, at);
    if (event != PROSE_ELEMENT)
        return;
    turn_pages(loader, node, at);
    remarks_note(loader, node, at);
    if (starts_line(node))
        ARRAY_ADD(&loader->scratch, &loader->line_signs, (struct line_sign){at, node});
}

bool signs_settle(struct settler *settler, struct moment *at)
{
    const struct play *play = settler->play;

    for (; at->beat < play->beats.count; *at = (struct moment){at->beat + 1, 0}) {
        const char *text = play->beats.items[at->beat].text;
        if (settler->measured != at->beat + 1)
            *settler = (struct settler){play, at->beat + 1, (int)strlen(text)};
        while (at->offset < settler->length && strchr(" \n", text[at->offset]))
            at->offset++;
        if (!at->offset || at->offset < settler->length)
            return true;
    }
    return false;
}

/* The number after the last page's, if that had one. */
static const char *next_label(struct play *play, const char *last)
{
    enum { LONGEST_NUMBER = 6 };
    const size_t digits = last ? strspn(last, "0123456789") : 0;

    if (!digits || digits > LONGEST_NUMBER || last[digits])
        return NULL;
    return arena_printf(&play->arena, "%ld", strtol(last, NULL, 10) + 1);
}

void signs_place_pages(struct loader *loader)
{
    struct play *play = loader->play;
    struct settler settler = {.play = play};

    for (int i = 0; i < play->pages.count; i++) {
        struct printed_page *page = &play->pages.items[i];
        if (!signs_settle(&settler, &page->at))
            play->pages.count = i;
        else if (i && !page->label)
            page->label = next_label(play, page[-1].label);
    }
}
