/* What the parts of the prompt book share: the page being written, and each character's token. */
#ifndef EXEUNT_EXPORT_PAGE_H
#define EXEUNT_EXPORT_PAGE_H

#include "export/handout.h"

enum { PAGE_COLOURS = 12 };

struct token {
    const char *initials; /* NULL for someone who never appears */
    int colour;
};

struct page {
    struct arena arena;
    FILE *out;
    const struct handout *handout;
    const struct play *play;
    struct indexes company; /* all who appear, in order of appearance */
    struct token *tokens;   /* for each character */
    struct {
        const struct set *set; /* beside the script, and how it was laid out */
        int crowding;
        int count;
        const struct set *at_head; /* of a scene */
    } drawn;                       /* last */
};

struct page page_new(FILE *out, const struct handout *handout);
/* As printf, with only %d and %s; and every %s is escaped, so that text stays text. */
void page_print(const struct page *page, const char *format, ...) PRINTF_LIKE(2, 3);
void page_print_token(const struct page *page, int who);
/* An actor's book leaves out the beats, and so the scenes, that are nothing to them. */
bool page_has_beat(const struct page *page, int beat);
bool page_has_scene(const struct page *page, int scene);

/* page_words.c: a stretch of a beat's text. */
void page_print_words(const struct page *page, int beat, int start, int end);
/* page_style.c */
void page_print_style(const struct page *page);
/* page_front.c: the title, the cast, the key and the presence chart. */
void page_print_front(struct page *page);
/* page_stage.c: what all stage charts refer to; then one, as it is after a run of beats. */
void page_print_stage_parts(const struct page *page);
void page_print_stage(struct page *page, const struct stage *after, int first, int last);
/* A scene's set, as a large plan and as a list. */
void page_print_set(struct page *page, int scene);
/* page_tech.c: false, with nothing printed, unless the beat is a cue or a mark of a cut. */
bool page_print_tech(const struct page *page, int beat);

#endif
