/* OpenDocument text, as it reads with every tracked change accepted. */
#include <string.h>

#include "base/map.h"
#include "import/look.h"
#include "import/pagination.h"
#include "import/readers.h"

enum { DEEPEST_INHERITANCE = 10, MOST_SPACES = 200 };

static const char unprinted[] = "tracked-changes annotation note-citation forms sequence-decls "
                                "table-of-content title desc binary-data";

struct odt_style {
    const struct node *node;
    const char *name; /* NULL for an automatic style, which is only direct formatting */
};

struct odt {
    struct typist *typist;
    struct arena *arena;
    struct map style_ids;
    ARRAY(struct odt_style) styles;
    ARRAY(const struct node *) notes;
    int rows;
    struct pagination pages;
};

static void read_blocks(struct odt *odt, const struct node *parent);

static void add_styles(struct odt *odt, const struct node *root, const char *group)
{
    const struct node *list = node_child(root, group);

    for (const struct node *node = list ? list->children : NULL; node; node = node->next) {
        const char *id = node_attribute(node, "name");
        const char *shown = node_attribute(node, "display-name");
        if (!id || !node_is(node, "style"))
            continue;
        const char *name = text_equal(group, "styles") ? (shown ? shown : id) : NULL;
        *map_at(odt->arena, &odt->style_ids, id) = odt->styles.count;
        ARRAY_ADD(odt->arena, &odt->styles,
                  (struct odt_style){node, arena_string(&odt->typist->manuscript->arena, name)});
    }
}

static void apply_breaks(struct look *look, const struct attribute *property)
{
    if (text_equal(property->name, "break-before"))
        look->starts_page = text_equal(property->value, "page");
    else if (text_equal(property->name, "break-after"))
        look->ends_page = text_equal(property->value, "page");
    else if (text_equal(property->name, "page-number"))
        look->page_number = look_length(property->value);
}

static void apply_style(const struct odt *odt, struct look *look, const char *id, int depth)
{
    const int index = id ? map_get(&odt->style_ids, id) : NONE;

    if (index == NONE || !odt->styles.items || depth > DEEPEST_INHERITANCE)
        return;
    const struct odt_style *style = &odt->styles.items[index];
    apply_style(odt, look, node_attribute(style->node, "parent-style-name"), depth + 1);
    look->style = style->name ? style->name : look->style;
    FOR_CHILDREN (properties, style->node) {
        const struct node *tabs = node_child(properties, "tab-stops");
        for (const struct attribute *at = properties->element.attributes; at->name; at++) {
            look_set(look, at->name, at->value);
            apply_breaks(look, at);
        }
        if (!tabs)
            continue;
        look->tab_count = 0;
        FOR_CHILDREN (tab, tabs)
            look_add_tab(look, look->left + look_length(node_attribute(tab, "position")),
                         node_attribute(tab, "type"));
    }
    const char *master = node_attribute(style->node, "master-page-name");
    look->starts_page |= master && *master;
}

static void type_text(const struct odt *odt, const char *text, const struct look *look)
{
    odt->typist->emphasis = look->emphasis;
    if (text && !look->is_hidden)
        typist_add_flowing(odt->typist, text);
}

static void read_inline(struct odt *odt, const struct node *parent, const struct look *look)
{
    type_text(odt, parent->text, look);
    FOR_CHILDREN (child, parent) {
        if (node_is(child, "s")) {
            const int count = clamp_int(look_length(node_attribute(child, "c")), 1, MOST_SPACES);
            char spaces[MOST_SPACES];
            typist_add(odt->typist, memset(spaces, ' ', (size_t)count), (size_t)count);
        } else if (node_is(child, "tab")) {
            look_tab(odt->typist, look);
        } else if (node_is(child, "line-break")) {
            look_break_line(odt->typist, look);
        } else if (node_is(child, "soft-page-break")) {
            pagination_turn(&odt->pages, TURN_FORCED);
        } else if (node_is(child, "note")) {
            ARRAY_ADD(odt->arena, &odt->notes, child);
        } else if (node_is(child, "text-box")) {
            read_blocks(odt, child);
        } else if (!node_is(child, unprinted)) {
            struct look inner = *look;
            apply_style(odt, &inner, node_attribute(child, "style-name"), 0);
            read_inline(odt, child, &inner);
        }
        type_text(odt, child->tail, look);
    }
}

static void read_paragraph(struct odt *odt, const struct node *paragraph)
{
    struct typist *typist = odt->typist;
    struct look look = {0};

    apply_style(odt, &look, node_attribute(paragraph, "style-name"), 0);
    if (node_is(paragraph, "h"))
        look.level = max_int(1, look_length(node_attribute(paragraph, "outline-level")));
    typist_end_paragraph(typist);
    if (look.starts_page)
        pagination_turn(&odt->pages, TURN_TO_THE_TOP);
    if (look.starts_page && look.page_number > 0)
        pagination_renumber(&odt->pages, look.page_number);
    look_begin(typist, &look);
    read_inline(odt, paragraph, &look);
    typist->gap += !typist_end_paragraph(typist) && !typist->form.row;
    odt->pages.is_blank = false;
    if (look.ends_page)
        pagination_turn(&odt->pages, TURN_FORCED);
}

static void read_blocks(struct odt *odt, const struct node *parent)
{
    struct paragraph *form = &odt->typist->form;

    FOR_CHILDREN (child, parent) {
        if (node_is(child, "p h")) {
            read_paragraph(odt, child);
        } else if (node_is(child, "soft-page-break")) {
            pagination_turn(&odt->pages, TURN_FORCED);
        } else if (node_is(child, "table-row")) {
            const struct paragraph outer = *form;
            form->row = ++odt->rows;
            form->cell = 0;
            read_blocks(odt, child);
            form->row = outer.row;
            form->cell = outer.cell;
        } else if (!node_is(child, unprinted)) {
            form->cell += node_is(child, "table-cell covered-table-cell");
            read_blocks(odt, child);
        }
    }
}

/* A flat file has its content, its styles and its statistics under one root. */
static void read_document(struct odt *odt, const struct node *content, const struct node *styles,
                          const struct node *meta)
{
    const struct node *text = node_child(node_child(content, "body"), "text");
    const struct node *statistics = node_child(node_child(meta, "meta"), "document-statistic");

    add_styles(odt, styles, "styles");
    add_styles(odt, content, "automatic-styles");
    odt->pages.typist = odt->typist;
    pagination_turn(&odt->pages, TURN_FORCED);
    if (text)
        read_blocks(odt, text);
    pagination_finish(&odt->pages, statistics ? node_attribute(statistics, "page-count") : NULL);
    odt->typist->form.kind = PARAGRAPH_NOTE;
    for (int i = 0; i < odt->notes.count; i++)
        read_blocks(odt, odt->notes.items[i]);
}

void odt_read_flat(struct typist *typist, const struct node *root)
{
    struct arena scratch = {0};
    struct odt odt = {.typist = typist, .arena = &scratch};

    read_document(&odt, root, root, root);
    arena_free(&scratch);
}

bool odt_read(struct typist *typist, struct package *package)
{
    struct odt odt = {.typist = typist, .arena = &package->arena};

    if (node_find(package_xml(package, "META-INF/manifest.xml"), "encryption-data"))
        return error_set(package->error, package->path, 0,
                         "the document is encrypted; save a copy without the password");
    const struct node *content = package_xml(package, "content.xml");
    if (!content)
        return package_lacks(package, "its text");
    read_document(&odt, content, package_xml(package, "styles.xml"),
                  package_xml(package, "meta.xml"));
    return !error_is_set(package->error);
}
