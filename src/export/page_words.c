/* The words of the prompt book, with the edition's line numbers and pages among them. */
#include "export/page.h"
#include "play/reference.h"

static void print_stretch(const struct page *page, int beat, int start, int end)
{
    struct buffer words = {0};

    buffer_add(&words, page->play->beats.items[beat].text + start, (size_t)(end - start));
    page_print(page, "%s", buffer_string(&words));
    buffer_free(&words);
}

/* The offset of an item's moment, if that is in the beat; else `end`. */
static int offset_of(const struct moment *at, int beat, int end)
{
    return at && at->beat == beat ? min_int(at->offset, end) : end;
}

/* The numbers are attributes, so that text which is copied or searched has none in it. */
void page_print_words(const struct page *page, int beat, int start, int end)
{
    const struct play *play = page->play;
    const struct moment before = {beat, start - 1};
    int line = PRINTED_AT(play->numbered_lines, before) + 1;
    int leaf = PRINTED_AT(play->pages, before) + 1;

    while (start < end) {
        const int at_line = offset_of(
            line < play->numbered_lines.count ? &play->numbered_lines.items[line].at : NULL, beat,
            end);
        const int at_leaf =
            offset_of(leaf < play->pages.count ? &play->pages.items[leaf].at : NULL, beat, end);
        const int next = min_int(at_line, at_leaf);
        print_stretch(page, beat, start, next);
        start = next;
        if (next == end)
            break;
        if (next == at_leaf) {
            leaf = PRINTED_AT(play->pages, ((struct moment){beat, next}));
            if (play->pages.items[leaf].label)
                page_print(page, "<i class='leaf' data-n='%s'></i>", play->pages.items[leaf].label);
            leaf++;
        }
        if (next == at_line && reference_is_shown(play, line))
            page_print(page, "<i class='line' data-n='%d'></i>",
                       play->numbered_lines.items[line].number);
        line += next == at_line;
    }
}
