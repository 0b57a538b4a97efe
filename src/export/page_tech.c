/* Cues and the starts of cuts, which stand in the prompt book's margin. */
#include "export/page.h"
#include "play/stretch.h"
#include "play/tech.h"

static void print_cue(const struct page *page, int beat)
{
    struct buffer label = {0};

    cue_label_describe(&label, cue_label_at(page->play, beat));
    page_print(page, "<p class='cue%s'><b>%s</b> <bdi>%s</bdi></p>\n",
               page->handout->staging->beats[beat].is_cut ? " cut" : "", buffer_string(&label),
               page->play->beats.items[beat].text);
    buffer_free(&label);
}

static void print_cut(const struct page *page, const struct cut *cut)
{
    struct buffer words = {0};

    stretch_describe(&words, page->play, stretch_of_beats(cut->first, cut->last));
    page_print(page, "<p class='cue cutting'><b>Cut</b> %s</p>\n", buffer_string(&words));
    buffer_free(&words);
}

bool page_print_tech(const struct page *page, int beat)
{
    const struct cut *cut = cuts_find(page->handout->staging->cuts, beat);

    if (beat_is_cue(page->play, beat))
        print_cue(page, beat);
    else if (cut && cut->mark == beat)
        print_cut(page, cut);
    return beat_is_cue(page->play, beat) || beat_cut_mark(page->play, beat);
}
