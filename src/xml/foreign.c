#include "xml/foreign.h"

#include <libxml/HTMLparser.h>
#include <string.h>

#include "xml/compat.h"

/* A word processor spends several elements on each line; a web page may never close its own. */
enum { ELEMENT_LIMIT = 3000000, NESTING_LIMIT = 200, UNCLOSED_LIMIT = 4000, NAME_CACHE = 256 };

struct builder {
    struct arena *arena;
    const char *path;
    struct error *error;
    xmlParserCtxt *context;
    bool is_html;
    struct node *open[NESTING_LIMIT + 1];
    struct node *last; /* child of the open node */
    int depth;
    int unclosed; /* elements past the nesting limit, which are left empty */
    int elements;
    struct buffer text;
    struct {
        const xmlChar *given;
        const char *kept;
    } names[NAME_CACHE];
};

/* libxml2 gives one address for each name, so most need not be copied again. */
static const char *keep_name(struct builder *builder, const xmlChar *name)
{
    const size_t slot = (uintptr_t)name % NAME_CACHE;

    if (builder->names[slot].given != name) {
        builder->names[slot].given = name;
        builder->names[slot].kept = arena_string(builder->arena, (const char *)name);
    }
    return builder->names[slot].kept;
}

static void keep_text(struct builder *builder)
{
    if (!builder->text.length)
        return;
    const char *text = arena_substring(builder->arena, builder->text.data, builder->text.length);
    *(builder->last ? &builder->last->tail : &builder->open[builder->depth]->text) = text;
    buffer_clear(&builder->text);
}

static void refuse(struct builder *builder, const char *what, int limit)
{
    error_set(builder->error, builder->path, 0, "it has more than the limit of %d %s", limit, what);
    xmlStopParser(builder->context);
}

static void open_node(struct builder *builder, const xmlChar *name,
                      const struct attribute *attributes)
{
    struct node *node = ARENA_NEW(builder->arena, struct node, 1);

    keep_text(builder);
    node->element.name = keep_name(builder, name);
    node->element.attributes = attributes;
    *(builder->last ? &builder->last->next : &builder->open[builder->depth]->children) = node;
    if (builder->depth < NESTING_LIMIT) {
        builder->open[++builder->depth] = node;
        builder->last = NULL;
    } else {
        builder->unclosed++;
        builder->last = node;
    }
    if (++builder->elements > ELEMENT_LIMIT)
        refuse(builder, "elements; split it", ELEMENT_LIMIT);
    else if (builder->unclosed > (builder->is_html ? UNCLOSED_LIMIT : 0))
        refuse(builder, "elements inside one another",
               builder->is_html ? UNCLOSED_LIMIT : NESTING_LIMIT);
}

static void on_end(void *data, const xmlChar *name)
{
    struct builder *builder = data;

    (void)name;
    if (builder->unclosed) {
        builder->unclosed--;
    } else if (builder->depth) {
        keep_text(builder);
        builder->last = builder->open[builder->depth--];
    }
}

static const struct attribute no_attributes[1];

static void on_html_start(void *data, const xmlChar *name, const xmlChar **pairs)
{
    struct builder *builder = data;
    size_t count = 0;

    while (pairs && pairs[2 * count])
        count++;
    struct attribute *kept = count ? ARENA_NEW(builder->arena, struct attribute, count + 1) : NULL;
    for (size_t i = 0; i < count; i++) {
        const char *value = (const char *)pairs[2 * i + 1];
        kept[i].name = arena_string(builder->arena, (const char *)pairs[2 * i]);
        kept[i].value = arena_string(builder->arena, value ? value : "");
    }
    open_node(builder, name, kept ? kept : no_attributes);
}

/* NOLINTBEGIN(bugprone-easily-swappable-parameters): libxml2 sets them. */
static void on_xml_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                         int namespace_count, const xmlChar **namespaces, int count, int defaulted,
                         const xmlChar **fields)
{
    enum { NAME, VALUE = 3, END, FIELDS };
    struct builder *builder = data;
    struct attribute *kept = count ? ARENA_NEW(builder->arena, struct attribute, count + 1) : NULL;

    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted;
    for (int i = 0; i < count; i++, fields += FIELDS) {
        kept[i].name = keep_name(builder, fields[NAME]);
        kept[i].value = arena_substring(builder->arena, (const char *)fields[VALUE],
                                        (size_t)(fields[END] - fields[VALUE]));
    }
    open_node(builder, name, kept ? kept : no_attributes);
}

static void on_xml_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)prefix, (void)uri;
    on_end(data, name);
}
/* NOLINTEND(bugprone-easily-swappable-parameters) */

static void on_text(void *data, const xmlChar *text, int length)
{
    struct builder *builder = data;

    buffer_add(&builder->text, (const char *)text, (size_t)length);
}

static void on_error(void *data, reported_error *reported)
{
    struct builder *builder = data;

    if (builder->is_html || reported->level != XML_ERR_FATAL || error_is_set(builder->error))
        return;
    const char *message = reported->message ? reported->message : "";
    error_set(builder->error, builder->path, reported->line, "its XML is damaged: %.*s",
              (int)strcspn(message, "\n"), message);
}

static xmlParserCtxt *new_context(const xmlSAXHandler *handler, struct builder *builder)
{
#if LIBXML_VERSION >= 21100
    return (builder->is_html ? htmlNewSAXParserCtxt : xmlNewSAXParserCtxt)(handler, builder);
#else
    xmlParserCtxt *context = builder->is_html ? htmlNewParserCtxt() : xmlNewParserCtxt();

    if (context) {
        *context->sax = *handler;
        context->userData = builder;
    }
    return context;
#endif
}

static void parse(struct builder *builder, struct slice text, enum foreign_syntax syntax)
{
    const int quiet = XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING;
    const int options = quiet | (syntax == FOREIGN_XML ? 0 : XML_PARSE_IGNORE_ENC);
    const char *encoding = syntax == FOREIGN_XML ? NULL : "UTF-8";
    xmlSAXHandler handler = {.characters = on_text, .ignorableWhitespace = on_text};

    handler.cdataBlock = on_text;
    if (builder->is_html) {
        handler.startElement = on_html_start;
        handler.endElement = on_end;
    } else {
        handler.initialized = XML_SAX2_MAGIC;
        handler.startElementNs = on_xml_start;
        handler.endElementNs = on_xml_end;
        handler.serror = on_error;
    }
    builder->context = new_context(&handler, builder);
    if (!builder->context) {
        error_set(builder->error, builder->path, 0, "there is no memory to read it");
        return;
    }
    xmlFreeDoc((builder->is_html ? htmlCtxtReadMemory : xmlCtxtReadMemory)(
        builder->context, text.start, (int)text.length, NULL, encoding, options));
    xmlFreeParserCtxt(builder->context);
}

const struct node *foreign_parse(struct arena *arena, const char *path, struct slice text,
                                 enum foreign_syntax syntax, struct error *error)
{
    struct node *top = ARENA_NEW(arena, struct node, 1);
    struct builder builder = {
        .arena = arena, .path = path, .error = error, .is_html = syntax == FOREIGN_HTML};

    top->element = (struct element){.name = "", .attributes = no_attributes};
    builder.open[0] = top;
    parse(&builder, text, syntax);
    keep_text(&builder);
    buffer_free(&builder.text);
    return error_is_set(error) ? NULL : top;
}

static void gather(struct buffer *out, const struct node *node)
{
    buffer_add_string(out, node->text ? node->text : "");
    FOR_CHILDREN (child, node) {
        gather(out, child);
        buffer_add_string(out, child->tail ? child->tail : "");
    }
}

const char *foreign_text(struct arena *arena, const struct node *node)
{
    struct buffer all = {0};
    struct buffer words = {0};
    struct slice word;

    if (node)
        gather(&all, node);
    for (const char *cursor = buffer_string(&all); text_next_token(&cursor, " \t\r\n", &word);) {
        buffer_separate(&words, " ");
        buffer_add(&words, word.start, word.length);
    }
    buffer_free(&all);
    return words.length ? buffer_into_arena(&words, arena) : NULL;
}
