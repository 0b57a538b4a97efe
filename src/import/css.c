#include "import/css.h"

#include <string.h>

#include "import/lines.h"

static const char browser_sheet[] =
    "p,div,h1,h2,h3,h4,h5,h6,li,dt,dd,td,th,tr,table,caption,blockquote,center,section,article,"
    "header,footer,aside,figure,figcaption,hgroup,main,address,hr,ul,ol,dl,pre{display:block}"
    "head,script,style,title,nav,svg,template,noscript,select,button,rt,rp,del{display:none}"
    "i,em,cite{font-style:italic}b,strong{font-weight:bold}u{text-decoration:underline}"
    "sup{vertical-align:super}center{text-align:center}blockquote,dd{margin-left:40px}"
    "pre{white-space:pre}";

static const char known[] = "display white-space font-style font-weight font-variant float "
                            "text-transform text-decoration vertical-align text-align "
                            "text-indent margin margin-left padding-left";

/* A later value takes the place of an earlier one, so a rule is never longer than `known`. */
struct css_rule {
    ARRAY(struct attribute) properties;
};

static void set_property(struct arena *arena, struct css_rule *rule, struct attribute property)
{
    for (int i = 0; i < rule->properties.count; i++) {
        if (text_equal(rule->properties.items[i].name, property.name)) {
            rule->properties.items[i] = property;
            return;
        }
    }
    ARRAY_ADD(arena, &rule->properties, property);
}

static const char *copy(struct arena *arena, struct slice text)
{
    text = line_trimmed(text);
    return arena_substring(arena, text.start, text.length);
}

static struct css_rule read_properties(struct arena *arena, const char *text)
{
    struct css_rule rule = {0};

    for (struct slice item; text_next_token(&text, ";", &item);) {
        const char *colon = memchr(item.start, ':', item.length);
        const size_t length = colon ? (size_t)(colon - item.start) : 0;
        const char *name = copy(arena, (struct slice){item.start, length});
        if (!text_has_word(known, name))
            continue;
        /* Of the one to four lengths in "margin", the left is the first, second or fourth. */
        const char *values = copy(arena, line_after(item, length + 1));
        const bool is_margin = text_equal(name, "margin");
        struct slice value = {"", 0};
        struct slice word;
        for (int i = 0; i < (is_margin ? 4 : 1) && text_next_token(&values, " !\t\n", &word); i++)
            value = i == 2 ? value : word;
        set_property(arena, &rule,
                     (struct attribute){is_margin ? "margin-left" : name, copy(arena, value)});
    }
    return rule;
}

/* In ".poem span.i2" the last step is taken alone if it has a class; ".poem p" is passed over. */
static void add_rule(struct css *css, struct slice selector, const struct css_rule *rule)
{
    const char *whole = copy(css->arena, selector);
    const char *last = whole + strlen(whole);

    while (last > whole && !strchr(" \t\n>+~", last[-1]))
        last--;
    if (last > whole && !strchr(last, '.'))
        return;
    int *index = map_at(css->arena, &css->selectors, last);
    if (*index == NONE) {
        *index = css->rules.count;
        ARRAY_ADD(css->arena, &css->rules, (struct css_rule){0});
    }
    for (int i = 0; i < rule->properties.count; i++)
        set_property(css->arena, &css->rules.items[*index], rule->properties.items[i]);
}

static const char *without_comments(struct arena *arena, const char *sheet)
{
    struct buffer kept = {0};

    for (const char *start; (start = strstr(sheet, "/*"));) {
        const char *end = strstr(start + 2, "*/");
        buffer_add(&kept, sheet, (size_t)(start - sheet));
        sheet = end ? end + 2 : "";
    }
    buffer_add_string(&kept, sheet);
    return buffer_into_arena(&kept, arena);
}

static void read_sheet(struct css *css, const char *sheet)
{
    for (const char *open; (open = strchr(sheet, '{'));) {
        const char *end = open + 1;
        for (int depth = 1; *end && (depth += (*end == '{') - (*end == '}'));)
            end++;
        const char *start = open;
        while (start > sheet && start[-1] != ';')
            start--;
        const char *selectors = copy(css->arena, (struct slice){start, (size_t)(open - start)});
        if (*selectors != '@') {
            const struct css_rule rule = read_properties(
                css->arena, arena_substring(css->arena, open + 1, (size_t)(end - open - 1)));
            for (struct slice selector; text_next_token(&selectors, ",", &selector);)
                add_rule(css, selector, &rule);
        }
        sheet = end + (*end != '\0');
    }
}

void css_add(struct css *css, const char *sheet)
{
    if (!css->rules.count)
        read_sheet(css, browser_sheet);
    read_sheet(css, without_comments(css->arena, sheet));
}

struct box {
    struct look *look;
    enum flow flow;
    int padding;
};

static void apply_rule(struct box *box, const struct css_rule *rule)
{
    for (int i = 0; i < rule->properties.count; i++) {
        const struct attribute *property = &rule->properties.items[i];
        look_set(box->look, property->name, property->value);
        if (text_equal(property->name, "padding-left"))
            box->padding = look_length(property->value);
        else if (text_equal(property->name, "white-space") && text_equal(property->value, "pre") &&
                 box->flow == FLOW_BLOCK)
            box->flow = FLOW_PREFORMATTED;
        else if (text_equal(property->name, "display") && text_equal(property->value, "block") &&
                 box->flow == FLOW_INLINE)
            box->flow = FLOW_BLOCK;
    }
}

static void apply_selector(struct css *css, struct box *box, const char *tag, struct slice class)
{
    buffer_clear(&css->key);
    buffer_add_string(&css->key, tag);
    buffer_add(&css->key, ".", class.length > 0);
    buffer_add(&css->key, class.start, class.length);

    const int index = map_get(&css->selectors, buffer_string(&css->key));
    if (index != NONE)
        apply_rule(box, &css->rules.items[index]);
}

enum flow css_apply(struct css *css, const struct node *element, struct look *look)
{
    const char *classes = node_attribute(element, "class");
    const char *own = node_attribute(element, "style");
    const char *alignment = node_attribute(element, "align");
    const int outer_left = look->left;
    struct box box = {.look = look};

    look->left = 0;
    apply_selector(css, &box, element->element.name, (struct slice){"", 0});
    if (alignment && !node_is(element, "table img"))
        look->alignment = look_alignment(alignment);
    for (struct slice class; classes && text_next_token(&classes, " \t\n", &class);) {
        apply_selector(css, &box, "", class);
        apply_selector(css, &box, element->element.name, class);
    }
    if (own) {
        const struct css_rule rule = read_properties(css->arena, own);
        apply_rule(&box, &rule);
    }
    /* The page's own margin indents nothing. */
    look->left = node_is(element, "body html") ? 0 : outer_left + look->left + box.padding;
    return box.flow;
}

void css_free(struct css *css)
{
    buffer_free(&css->key);
}
