#include "import/docx_styles.h"

#include <string.h>
#include <unictype.h>

enum { DEEPEST_INHERITANCE = 10, BODY_LEVEL = 9, LONGEST_LABEL = 100 };

struct docx_style {
    const struct node *node;
    struct look look;
    const struct node *numbering;
};

struct docx_list {
    const struct node *level;
    int count;
};

static const char *value_of(const struct node *parent, const char *name)
{
    const struct node *child = node_child(parent, name);

    return child ? node_attribute(child, "val") : NULL;
}

static const struct docx_style *style_named(const struct docx_styles *styles, const char *id)
{
    const int index = id ? map_get(&styles->style_ids, id) : NONE;

    return index == NONE ? NULL : &styles->styles.items[index];
}

static void apply_run(struct look *look, const struct node *properties)
{
    static const struct {
        const char *name;
        enum emphasis emphasis;
    } switches[] = {{"i", EMPHASIS_ITALIC},           {"b", EMPHASIS_BOLD},
                    {"u", EMPHASIS_UNDERLINE},        {"caps", EMPHASIS_CAPITALS},
                    {"smallCaps", EMPHASIS_CAPITALS}, {"vertAlign", EMPHASIS_RAISED}};
    unsigned turned_on = 0;

    for (const struct node *child = properties ? properties->children : NULL; child;
         child = child->next) {
        for (int i = 0; i < LENGTH(switches); i++) {
            if (strcmp(child->element.name, switches[i].name) != 0)
                continue;
            if (!text_has_word("0 false off none baseline subscript", node_attribute(child, "val")))
                turned_on |= switches[i].emphasis;
            look_emphasise(look, switches[i].emphasis, turned_on & switches[i].emphasis);
        }
        if (strcmp(child->element.name, "vanish") == 0)
            look->is_hidden = !text_has_word("0 false off", node_attribute(child, "val"));
    }
}

static void apply_indent(struct look *look, const struct node *indent)
{
    for (const struct attribute *at = indent->element.attributes; at->name; at++) {
        if (text_has_word("left start", at->name))
            look->left = look_length(at->value);
        else if (text_equal(at->name, "firstLine") && !node_attribute(indent, "hanging"))
            look->first = look_length(at->value);
        else if (text_equal(at->name, "hanging"))
            look->first = -look_length(at->value);
    }
}

static void apply_tabs(struct look *look, const struct node *tabs)
{
    FOR_CHILDREN (tab, tabs) {
        const int position = look_length(node_attribute(tab, "pos"));
        for (int i = look->tab_count - 1; i >= 0; i--)
            if (look->tabs[i].position == position)
                look->tabs[i] = look->tabs[--look->tab_count];
        if (!text_equal(node_attribute(tab, "val"), "clear"))
            look_add_tab(look, position, node_attribute(tab, "val"));
    }
}

static void apply_paragraph(struct look *look, const struct node *properties)
{
    for (const struct node *child = properties ? properties->children : NULL; child;
         child = child->next) {
        const char *name = child->element.name;
        if (strcmp(name, "ind") == 0) {
            apply_indent(look, child);
        } else if (strcmp(name, "jc") == 0) {
            look->alignment = look_alignment(node_attribute(child, "val"));
        } else if (strcmp(name, "tabs") == 0) {
            apply_tabs(look, child);
        } else if (strcmp(name, "pageBreakBefore") == 0) {
            look->starts_page = !text_has_word("0 false off", node_attribute(child, "val"));
        } else if (strcmp(name, "outlineLvl") == 0) {
            const int level = look_length(node_attribute(child, "val"));
            look->level = level >= 0 && level < BODY_LEVEL ? level + 1 : 0;
        }
    }
}

static void inherit(const struct docx_styles *styles, struct docx_style *heir,
                    const struct docx_style *style, int depth)
{
    if (!style || depth > DEEPEST_INHERITANCE)
        return;
    const struct node *paragraph = node_child(style->node, "pPr");
    inherit(styles, heir, style_named(styles, value_of(style->node, "basedOn")), depth + 1);
    apply_paragraph(&heir->look, paragraph);
    apply_run(&heir->look, node_child(style->node, "rPr"));
    if (node_child(paragraph, "numPr"))
        heir->numbering = node_child(paragraph, "numPr");
}

static bool has_letter(const char *text)
{
    while (text && *text)
        if (uc_is_alpha(text_next(&text)))
            return true;
    return false;
}

static void read_lists(struct docx_styles *styles, const struct node *numbering)
{
    struct map abstract_ids = {0};
    ARRAY(const struct node *) abstracts = {0};

    FOR_CHILDREN (list, numbering) {
        const char *own = node_attribute(list, "abstractNumId");
        const char *id = node_attribute(list, "numId");
        const char *used = value_of(list, "abstractNumId");
        const int index = id && used ? map_get(&abstract_ids, used) : NONE;
        if (own) {
            *map_at(styles->arena, &abstract_ids, own) = abstracts.count;
            ARRAY_ADD(styles->arena, &abstracts, list);
        }
        const struct node *level =
            index == NONE || !abstracts.items ? NULL : node_child(abstracts.items[index], "lvl");
        for (int depth = 0; level && depth < BODY_LEVEL; level = level->next, depth++) {
            const char *key = arena_printf(styles->arena, "%.20s %d", id, depth);
            *map_at(styles->arena, &styles->list_ids, key) = styles->lists.count;
            ARRAY_ADD(styles->arena, &styles->lists, (struct docx_list){level, 0});
        }
    }
}

void docx_styles_read(struct docx_styles *styles, struct package *package, struct arena *lasting)
{
    const struct node *root = package_xml(package, "word/styles.xml");
    const struct node *numbering = package_xml(package, "word/numbering.xml");

    *styles = (struct docx_styles){.arena = &package->arena, .usual = NONE};
    for (const struct node *node = root ? root->children : NULL; node; node = node->next) {
        const char *id = node_attribute(node, "styleId");
        if (!id)
            continue;
        if (text_has_word("1 true", node_attribute(node, "default")) &&
            text_equal(node_attribute(node, "type"), "paragraph"))
            styles->usual = styles->styles.count;
        *map_at(styles->arena, &styles->style_ids, id) = styles->styles.count;
        ARRAY_ADD(styles->arena, &styles->styles, (struct docx_style){.node = node});
    }
    for (int i = 0; i < styles->styles.count; i++) {
        struct docx_style *style = &styles->styles.items[i];
        inherit(styles, style, style, 0);
        style->look.style = arena_string(lasting, value_of(style->node, "name"));
    }
    if (numbering)
        read_lists(styles, numbering);
}

static const struct docx_style *paragraph_style(const struct docx_styles *styles,
                                                const struct node *properties)
{
    const struct docx_style *style = style_named(styles, value_of(properties, "pStyle"));

    return style || styles->usual == NONE ? style : &styles->styles.items[styles->usual];
}

struct look docx_paragraph_look(const struct docx_styles *styles, const struct node *properties)
{
    const struct docx_style *style = paragraph_style(styles, properties);
    struct look look = style ? style->look : (struct look){0};

    apply_paragraph(&look, properties);
    return look;
}

struct look docx_run_look(const struct docx_styles *styles, const struct node *properties,
                          struct look look)
{
    const struct docx_style *style = style_named(styles, value_of(properties, "rStyle"));

    look.style = style ? style->look.style : NULL;
    if (style) {
        look.emphasis |= style->look.emphasis;
        look.is_hidden |= style->look.is_hidden;
    }
    apply_run(&look, properties);
    return look;
}

void docx_type_label(struct docx_styles *styles, const struct node *properties,
                     struct typist *typist)
{
    if (!styles->lists.count)
        return;
    const struct docx_style *style = paragraph_style(styles, properties);
    const struct node *own = node_child(properties, "numPr");
    const struct node *numbering = own || !style ? own : style->numbering;
    const char *id = value_of(numbering, "numId");
    const int depth = clamp_int(look_length(value_of(numbering, "ilvl")), 0, BODY_LEVEL);
    const int index =
        id ? map_get(&styles->list_ids, arena_printf(styles->arena, "%.20s %d", id, depth)) : NONE;
    if (index == NONE)
        return;

    struct docx_list *list = &styles->lists.items[index];
    const char *label = value_of(list->level, "lvlText");
    list->count++;
    if (list->level->next && index + 1 < styles->lists.count)
        list[1].count = 0;
    if (!has_letter(label) || strlen(label) > LONGEST_LABEL ||
        (text_equal(value_of(list->level, "numFmt"), "bullet") && text_width(label) < 2))
        return;
    for (const char *sign; (sign = strchr(label, '%')) && sign[1]; label = sign + 2) {
        const struct docx_list *counted = list - clamp_int(depth - (sign[1] - '1'), 0, depth);
        const char *start = value_of(counted->level, "start");
        typist_add(typist, label, (size_t)(sign - label));
        typist_add_string(typist,
                          arena_printf(styles->arena, "%d",
                                       counted->count - 1 + (start ? look_length(start) : 1)));
    }
    typist_add_string(typist, label);
    typist_add_string(typist, "\t");
}
