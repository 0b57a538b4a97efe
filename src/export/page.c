#include "export/page.h"

#include <stdarg.h>
#include <string.h>
#include <unicase.h>
#include <unictype.h>

#include "base/text.h"
#include "export/hypertext.h"
#include "staging/cue.h"
#include "staging/presence.h"

static uint32_t next_letter(const char **cursor, bool *starts_word)
{
    for (*starts_word = false; **cursor;) {
        const uint32_t c = text_next(cursor);
        if (uc_is_alnum(c) || uc_is_property_alphabetic(c))
            return c;
        *starts_word |= c == ' ';
    }
    return 0;
}

static const char *claimed(struct page *page, struct map *taken, uint32_t first, uint32_t second)
{
    struct buffer letters = {0};

    buffer_add_char(&letters, uc_toupper(first));
    if (second)
        buffer_add_char(&letters, second);
    const char *initials = arena_string(&page->arena, letters.data);
    int *claim = map_at(&page->arena, taken, initials);
    const bool is_free = *claim == NONE;
    *claim = true;
    buffer_free(&letters);
    return is_free ? initials : NULL;
}

/* "FP" for First Player, "Ha" for Hamlet; failing those, any pair of letters not yet in use. */
static const char *initials_of(struct page *page, struct map *taken, const char *name, int number)
{
    bool starts_word;
    const uint32_t first = next_letter(&name, &starts_word);
    const char *initials =
        first && text_char_width(first) > 1 ? claimed(page, taken, first, 0) : NULL;

    for (int any_letter = false; first && any_letter <= true; any_letter++) {
        const char *cursor = name;
        for (uint32_t c; !initials && (c = next_letter(&cursor, &starts_word));)
            if (starts_word || any_letter)
                initials = claimed(page, taken, first, starts_word ? uc_toupper(c) : uc_tolower(c));
    }
    if (first && !initials)
        initials = claimed(page, taken, first, 0);
    return initials ? initials : arena_printf(&page->arena, "%d", number);
}

struct page page_new(FILE *out, const struct handout *handout)
{
    const struct play *play = handout->book->play;
    struct page page = {.out = out, .handout = handout, .play = play};
    struct map taken = {0};

    page.company = presence_company(&page.arena, handout->staging->uncut, 0, play->beats.count);
    page.tokens = ARENA_NEW(&page.arena, struct token, play->cast.count);
    for (int i = 0; i < page.company.count; i++) {
        const int who = page.company.items[i];
        page.tokens[who] = (struct token){
            initials_of(&page, &taken, play->cast.items[who].name, i + 1), i % PAGE_COLOURS};
    }
    return page;
}

void page_print(const struct page *page, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    hypertext_vprint(page->out, format, values);
    va_end(values);
}

void page_print_token(const struct page *page, int who)
{
    const struct token *token = &page->tokens[who];

    page_print(page, "<span class='token c%d' aria-hidden='true'>%s</span>", token->colour,
               token->initials ? token->initials : "");
}

bool page_has_beat(const struct page *page, int beat)
{
    const struct handout *handout = page->handout;
    const struct movement *last = NULL;

    FOR_MOVEMENTS (each, handout->staging, beat, beat)
        if (line_up_names(&handout->line_up, each->who))
            last = each;
    /* Being swept off as a scene begins is no part in it. */
    return handout->is_wanted[beat] && !(last && movement_is_swept_off(last));
}

bool page_has_scene(const struct page *page, int scene)
{
    const struct scene *written = &page->play->scenes.items[scene];

    for (int i = 0; i < written->beat_count; i++)
        if (page_has_beat(page, written->first_beat + i))
            return true;
    return false;
}
