#include "tei/prose.h"

#include <string.h>
#include <unictype.h>

#include "base/text.h"

enum { SOFT_HYPHEN = 0xAD, NOT_SIGN = 0xAC, HYPHEN = 0x2010, ZERO_WIDTH_NO_BREAK = 0xFEFF };

enum { LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029 };

enum { BLOCK = 16 }; /* bytes */

static void add_element(struct prose *prose, const struct node *node);

static uint32_t last_char(const struct prose *prose)
{
    const char *text = buffer_string(&prose->text);
    const char *last = text_previous(text, text + prose->text.length);

    return text_next(&last);
}

static bool is_at_line_start(const struct prose *prose)
{
    return !prose->text.length || prose->text.data[prose->text.length - 1] == '\n';
}

void prose_add_space(struct prose *prose)
{
    prose->space_is_due = !prose->is_glued && !is_at_line_start(prose);
}

static bool is_space(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

/* A control, or what may start one, a soft hyphen or a byte-order mark. */
static bool needs_a_look(unsigned char byte)
{
    return (byte < ' ') | (byte == 0x7F) | (byte == 0xC2) | (byte == 0xE2) | (byte == 0xEF);
}

static bool is_plain(char c)
{
    return c != ' ' && !needs_a_look((unsigned char)c);
}

/* It has no branches, so that a compiler can try all the bytes at once. */
static bool is_plain_block(const char *text)
{
    unsigned char faults = 0;

    for (int i = 0; i < BLOCK; i++)
        faults |= needs_a_look((unsigned char)text[i]) | ((text[i] == ' ') & (text[i + 1] == ' '));
    return !faults;
}

/* Plain characters and the single spaces between them: most of any play. The first is plain. */
static const char *end_of_plain(const char *text, const char *end)
{
    while (end - text >= BLOCK && is_plain_block(text))
        text += BLOCK;
    while (!needs_a_look((unsigned char)*text) & !(text[0] == ' ' && text[1] == ' '))
        text++;
    return text[-1] == ' ' ? text - 1 : text;
}

static void add_word(struct prose *prose, const char *word, size_t length)
{
    if (prose->space_is_due)
        buffer_add(&prose->text, " ", 1);
    buffer_add(&prose->text, word, length);
    prose->space_is_due = prose->is_glued = prose->after_token = false;
}

static void add_characters(struct prose *prose, const char *text)
{
    for (const char *end = text + strlen(text); text < end;) {
        const char *start = text;
        if (is_plain(*text)) {
            text = end_of_plain(text, end);
            add_word(prose, start, (size_t)(text - start));
        } else if (is_space(*text)) {
            text += strspn(text, " \n\t\r");
            prose_add_space(prose);
        } else {
            const uint32_t c = text_next(&text);
            /* A soft hyphen is where a word was divided, so any space after it is the margin's. */
            if (c == SOFT_HYPHEN)
                prose->is_glued = !prose->space_is_due;
            else if (c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR)
                prose_add_space(prose);
            else if (text_is_control(c))
                add_word(prose, "\uFFFD", strlen("\uFFFD"));
            else if (c != ZERO_WIDTH_NO_BREAK)
                add_word(prose, start, (size_t)(text - start));
        }
    }
}

static void tell(const struct prose *prose, const struct node *node, enum prose_event event)
{
    if (prose->watch)
        prose->watch(prose->watcher, node, event, (int)prose->text.length);
}

static void add_text(struct prose *prose, const struct node *node, enum prose_event event)
{
    const char *text = event == PROSE_TEXT ? node->text : node->tail;

    if (!text)
        return;
    if (text[0] != ' ' || text[1]) {
        tell(prose, node, event);
        add_characters(prose, text);
    } else if (!(prose->after_token && prose->spaces_are_marked)) {
        prose_add_space(prose);
    }
}

void prose_add_children(struct prose *prose, const struct node *node)
{
    add_text(prose, node, PROSE_TEXT);
    FOR_CHILDREN (child, node) {
        add_element(prose, child);
        add_text(prose, child, PROSE_TAIL);
    }
}

static void add_break(struct prose *prose, const struct node *node)
{
    if (!text_equal(node_attribute(node, "break"), "no")) {
        prose_add_space(prose);
        return;
    }
    const char *text = buffer_string(&prose->text);
    const uint32_t last = last_char(prose);
    if (!prose->is_glued && (last == '-' || last == HYPHEN || last == NOT_SIGN))
        buffer_set_length(&prose->text,
                          (size_t)(text_previous(text, text + prose->text.length) - text));
    prose->space_is_due = false;
    prose->is_glued = true;
}

/* The editor's reading if there is one, else the first. */
static void add_choice(struct prose *prose, const struct node *node)
{
    const struct node *chosen = NULL;

    FOR_CHILDREN (child, node) {
        const bool is_preferred = child->tag == TAG_PREFERRED ||
                                  (child->tag == TAG_CHOICE && node_contains(child, TAG_PREFERRED));
        if (is_preferred || (!chosen && child->tag != TAG_UNSPOKEN))
            chosen = child;
        if (is_preferred)
            break;
    }
    if (chosen)
        add_element(prose, chosen);
}

/* In a text split into tokens, the white space between them is mostly indentation. */
static void add_token(struct prose *prose, const struct node *node)
{
    const char *join = node_attribute(node, "join");
    const char *cursor = node->text ? node->text : "";
    const uint32_t first = text_next(&cursor);
    const bool is_sign = node->tag == TAG_PUNCTUATION && !join && !prose->spaces_are_marked;
    const bool opens = uc_is_general_category(first, UC_CATEGORY_Ps) ||
                       uc_is_general_category(first, UC_CATEGORY_Pi) || first == U'¿' ||
                       first == U'¡';
    const uint32_t last = last_char(prose);

    if (text_has_word("left both", join) || (is_sign && !opens))
        prose->space_is_due = false;
    else if (node->tag == TAG_WORD && prose->after_token && !prose->spaces_are_marked &&
             text_char_width(last) < 2 && last != '-' && last != '\'' && last != U'’')
        prose_add_space(prose);
    prose_add_children(prose, node);
    prose->after_token = true;
    if (text_has_word("right both", join) || (is_sign && opens)) {
        prose->space_is_due = false;
        prose->is_glued = true;
    }
}

/* Before TEI had <ruby>, a reading aid and its brackets were each a <seg>. */
static void add_segment(struct prose *prose, const struct node *node)
{
    const char *type = node_attribute(node, "type");

    if (!text_has_word("rt rp", type))
        prose_add_children(prose, node);
}

static void add_element(struct prose *prose, const struct node *node)
{
    tell(prose, node, PROSE_ELEMENT);
    if (prose->intercept && prose->intercept(prose->data, node))
        return;
    switch (node->tag) {
    case TAG_UNSPOKEN:
        break;
    case TAG_BREAK:
        add_break(prose, node);
        break;
    case TAG_CHOICE:
        add_choice(prose, node);
        break;
    case TAG_SEGMENT:
        add_segment(prose, node);
        break;
    case TAG_GAP:
        add_characters(prose, "[…]");
        break;
    case TAG_WORD:
    case TAG_PUNCTUATION:
        add_token(prose, node);
        break;
    case TAG_CHARACTER:
        if (text_equal(node->text, " ")) {
            prose->spaces_are_marked = true;
            prose->is_glued = false;
            prose_add_space(prose);
        } else {
            prose_add_children(prose, node);
        }
        break;
    case TAG_NAME_PART:
        if (uc_is_alnum(last_char(prose)))
            prose_add_space(prose);
        prose_add_children(prose, node);
        break;
    case TAG_HEAD:
    case TAG_SPEAKER:
    case TAG_VERSE:
    case TAG_BLOCK:
        prose->is_glued = false;
        prose_add_space(prose);
        prose_add_children(prose, node);
        prose_add_space(prose);
        break;
    default:
        prose_add_children(prose, node);
    }
}

void prose_end_item(struct prose *prose)
{
    if (uc_is_alnum(last_char(prose)))
        buffer_add(&prose->text, ".", 1);
    prose_add_space(prose);
}

void prose_end_line(struct prose *prose)
{
    if (!is_at_line_start(prose))
        buffer_add(&prose->text, "\n", 1);
    prose->space_is_due = false;
}

int prose_offset(const struct prose *prose)
{
    return (int)prose->text.length + prose->space_is_due;
}

const char *prose_take(struct prose *prose, struct arena *arena)
{
    const char *text =
        prose->text.length ? arena_substring(arena, prose->text.data, prose->text.length) : "";

    buffer_clear(&prose->text);
    prose->space_is_due = prose->is_glued = false;
    return text;
}

static bool is_left_out(void *names, const struct node *node)
{
    return node_is(node, *(const char **)names);
}

const char *prose_of(struct arena *arena, const struct node *node, const char *left_out)
{
    struct prose prose = {.intercept = left_out ? is_left_out : NULL, .data = &left_out};

    if (node)
        prose_add_children(&prose, node);
    const char *text = prose_take(&prose, arena);
    buffer_free(&prose.text);
    return text;
}
