#include "editing/words.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "editing/content.h"
#include "editing/markup.h"
#include "editing/outline.h"
#include "play/moment.h"
#include "play/word.h"
#include "xml/tags.h"

/* Goes through a run in the file and in the beat's text together, white space aside. */
struct reader {
    const char *file;
    const char *text;
    bool in_cdata;
};

static const char cdata_start[] = "<![CDATA[";
static const char cdata_end[] = "]]>";

/* Steps over one thing in the file that is no character of the text. */
static bool skip_markup(struct reader *reader)
{
    const char *file = reader->file;

    if (*file && strchr(XML_SPACE, *file)) {
        reader->file++;
    } else if (text_starts_with(file, reader->in_cdata ? cdata_end : cdata_start)) {
        reader->file += strlen(reader->in_cdata ? cdata_end : cdata_start);
        reader->in_cdata = !reader->in_cdata;
    } else if (!reader->in_cdata && text_starts_with(file, "<!--")) {
        reader->file = text_past(file, "-->");
    } else if (!reader->in_cdata && text_starts_with(file, "<?")) {
        reader->file = text_past(file, "?>");
    }
    return reader->file != file;
}

static const char *past_spaces(const char *text)
{
    return text + strspn(text, " \n");
}

/* Whether the text goes on as the file does, as far as its next reference or tag. */
static bool goes_on_alike(const char *file, const char *text)
{
    enum { ENOUGH = 24 };

    for (int i = 0; i < ENOUGH && *file && !strchr("&<", *file); i++, file++) {
        text = past_spaces(text);
        if (!strchr(XML_SPACE, *file) && *file != *text++)
            return false;
    }
    return true;
}

/* An entity stands for one character, or for as few or as many as bring the two in step again. */
static void read_entity(struct reader *reader)
{
    enum { LONGEST_ENTITY = 400 };
    const char *text = reader->text;

    reader->file = text_past(reader->file, ";");
    for (int i = 0; i < LONGEST_ENTITY && *text; i++) {
        text_next(&text);
        if (goes_on_alike(reader->file, text)) {
            reader->text = text;
            return;
        }
        if (!i && goes_on_alike(reader->file, reader->text))
            return;
    }
}

/* What the text lacks, such as a soft hyphen, is passed over. */
static void read_character(struct reader *reader)
{
    const bool is_reference = !reader->in_cdata && *reader->file == '&';
    const char *text = reader->text;
    uint32_t c = 0;

    if (is_reference && reader->file[1] != '#') {
        read_entity(reader);
        return;
    }
    if (is_reference) {
        const bool is_hex = reader->file[2] == 'x';
        c = (uint32_t)strtoul(reader->file + 2 + is_hex, NULL, is_hex ? 16 : 10);
        reader->file = text_past(reader->file, ";");
    } else {
        c = text_next(&reader->file);
    }
    const uint32_t shown = text_next(&text);
    if (shown == c || (shown == TEXT_REPLACEMENT && text_is_control(c)))
        reader->text = text;
}

static bool refuse(struct edit *edit, int beat)
{
    return error_set(edit->error, edit->play->sources.items[0].path,
                     edit->play->beats.items[beat].span.line,
                     "no markup can go here, within an entity, an included file or CDATA; choose "
                     "another word");
}

/* With `is_end`, the point comes straight after the last character; else before the next. */
static bool locate(struct edit *edit, struct moment point, bool is_end, uint32_t *offset)
{
    const struct play *play = edit->play;
    const int index = PRINTED_AT(play->runs, ((struct moment){point.beat, point.offset - is_end}));
    const struct word_run *run = index == NONE ? NULL : &play->runs.items[index];
    const char *file = markup_text(edit);
    const char *text = play->beats.items[point.beat].text;

    if (!run || run->at.beat != point.beat || !run->is_own)
        return markup_may_change(edit, play->beats.items[point.beat].span) &&
               refuse(edit, point.beat);

    const bool has_tag = run->opens_element && file[run->offset] == '<';
    struct reader reader = {file + (has_tag ? start_tag_at(file, run->offset).end : run->offset),
                            text + run->at.offset, false};
    if (is_end && start_tag_is(file, run->offset, "gap") && !run->opens_element)
        reader = (struct reader){file + element_end(file, run->offset), text + point.offset, false};
    while (past_spaces(reader.text) < text + point.offset) {
        reader.text = past_spaces(reader.text);
        if (skip_markup(&reader))
            continue;
        if (!*reader.file || (*reader.file == '<' && !reader.in_cdata))
            return refuse(edit, point.beat);
        read_character(&reader);
    }
    /* A word that opens a CDATA section starts before it, and one that closes it ends after it. */
    while ((!is_end || reader.in_cdata) && !text_starts_with(reader.file, cdata_start) &&
           skip_markup(&reader))
        continue;
    *offset = (uint32_t)(reader.file - file);
    return (!reader.in_cdata && reader.text <= text + point.offset) || refuse(edit, point.beat);
}

/* The start of the outermost element that opens with the word; else the word's own offset. */
static uint32_t before_wrappers(const struct node *top, uint32_t last_word, uint32_t offset)
{
    for (const struct node *node = top; (node = content_child_around(node, offset));)
        if (node->element.span.start >= last_word)
            return node->element.span.start;
    return offset;
}

/*
 * Most words stand directly in their <l> or <p>, or beside a move that does, with only empty
 * elements between. Those need no second parse of the file.
 */
static bool stands_in_its_line(const struct edit *edit, struct moment word, uint32_t offset)
{
    const struct play *play = edit->play;
    const struct line *line =
        &play->lines.items[play->beats.items[word.beat].first_line + moment_line(play, word)];
    const char *file = markup_text(edit);
    uint32_t at = line->offset;

    if (play->sources.count > 1 || at > offset ||
        (line->resumes ? beat_resumed_by(play, word.beat) == NONE
                       : !start_tag_is(file, at, "l p ab")))
        return false;
    for (at = line->resumes ? at : start_tag_at(file, at).end; at < offset; at++)
        if (file[at] == '<' &&
            !(start_tag_is(file, at, "lb pb") && start_tag_at(file, at).is_empty))
            return false;
    return true;
}

void words_insert_before(struct edit *edit, struct moment word, const char *markup)
{
    const struct moment before = {word.beat, word_next(edit->play, word, -1)};
    const struct moment gap = {word.beat, word_end(edit->play, before)};
    uint32_t offset = 0;
    uint32_t last_word = 0;

    if (!locate(edit, word, false, &offset))
        return;
    if (!stands_in_its_line(edit, word, offset)) {
        const struct node *top = outline_of_file(edit);
        if (!top || !locate(edit, gap, true, &last_word))
            return;
        offset = before_wrappers(top, last_word, offset);
        if (!content_takes_direction(top, offset))
            markup = markup_holder(edit, edit->play->root, markup);
    }
    markup_insert_at(edit, offset, markup);
}
