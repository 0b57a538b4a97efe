/* EPUB: the web pages of a book, in the order of its spine. */
#include <string.h>

#include "import/decode.h"
#include "import/html.h"
#include "import/readers.h"
#include "xml/foreign.h"

struct epub {
    struct package *package;
    const char *name; /* of the part that lists the others */
    struct html html;
    struct map item_ids;
    ARRAY(const char *) items; /* the names of parts; NULL once read */
};

static bool read_text(struct package *package, const char *name, struct slice *text)
{
    struct buffer decoded = {0};
    const char *guess = NULL;

    if (!package_read(package, name, text))
        return false;
    const bool is_text = decode_text(&package->arena, *text, &decoded, &guess);
    text->length = decoded.length;
    text->start = buffer_into_arena(&decoded, &package->arena);
    return is_text || package_lacks(package, "its text");
}

/* Fonts alone are often scrambled; that locks nothing. */
static bool is_locked(struct package *package)
{
    const struct node *root = package_xml(package, "META-INF/encryption.xml");

    for (const struct node *entry = root ? root->children : NULL; entry; entry = entry->next) {
        const struct node *reference = node_find(entry, "CipherReference");
        const char *name = reference ? node_attribute(reference, "URI") : NULL;
        if (name && (strstr(name, "htm") || text_ends_with(name, ".xml")))
            return true;
    }
    return false;
}

static bool read_manifest(struct epub *epub, const struct node *manifest)
{
    struct package *package = epub->package;

    FOR_CHILDREN (item, manifest) {
        const char *id = node_attribute(item, "id");
        const char *address = node_attribute(item, "href");
        const char *type = node_attribute(item, "media-type");
        if (!id || !address || !type || text_has_word(node_attribute(item, "properties"), "nav"))
            continue;
        const char *name = package_follow(package, epub->name, address);
        struct slice sheet;
        if (strstr(type, "html")) {
            *map_at(&package->arena, &epub->item_ids, id) = epub->items.count;
            ARRAY_ADD(&package->arena, &epub->items, name);
        } else if (text_equal(type, "text/css") && package_has(package, name)) {
            if (!read_text(package, name, &sheet))
                return false;
            css_add(&epub->html.css, sheet.start);
        }
    }
    return true;
}

static bool read_spine(struct epub *epub, const struct node *spine)
{
    struct package *package = epub->package;

    FOR_CHILDREN (reference, spine) {
        const char *id = node_attribute(reference, "idref");
        const int index = id ? map_get(&epub->item_ids, id) : NONE;
        struct slice text;
        if (index == NONE || !epub->items.items || !epub->items.items[index])
            continue;
        if (!read_text(package, epub->items.items[index], &text))
            return false;
        epub->items.items[index] = NULL;
        const struct node *top =
            foreign_parse(&package->arena, package->path, text, FOREIGN_HTML, package->error);
        if (!top)
            return false;
        html_read(&epub->html, top);
    }
    return true;
}

static const char *stated(struct manuscript *manuscript, const struct node *root, const char *name)
{
    const char *text =
        foreign_text(&manuscript->arena, node_find(node_child(root, "metadata"), name));

    return text ? typist_clean(&manuscript->arena, (struct slice){text, strlen(text)}) : NULL;
}

bool epub_read(struct typist *typist, struct package *package)
{
    const struct node *file = node_find(package_xml(package, "META-INF/container.xml"), "rootfile");
    struct epub epub = {
        .package = package,
        .name = file ? node_attribute(file, "full-path") : NULL,
        .html = {.typist = typist, .css.arena = &package->arena},
    };

    if (is_locked(package))
        return error_set(package->error, package->path, 0,
                         "the book is encrypted (DRM); ask its publisher for a copy that is not");
    const struct node *root = epub.name ? package_xml(package, epub.name) : NULL;
    const struct node *manifest = node_child(root, "manifest");
    const struct node *spine = node_child(root, "spine");
    if (!manifest || !spine)
        return package_lacks(package, "its list of chapters");

    typist->manuscript->title = stated(typist->manuscript, root, "title");
    typist->manuscript->author = stated(typist->manuscript, root, "creator");
    typist->manuscript->language = stated(typist->manuscript, root, "language");
    const bool ok = read_manifest(&epub, manifest) && read_spine(&epub, spine);
    html_finish(&epub.html);
    return ok;
}
