#include "tei/parse.h"

#include <libxml/SAX2.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "tei/encoding.h"
#include "tei/parser.h"

#if LIBXML_VERSION >= 21200
typedef const xmlError reported_error;
#else
typedef xmlError reported_error;
#endif

/* A fragment may have several top-level elements, so libxml2 is fed these around it. */
static const char wrapper_start[] = "<end-of-file>";
static const char wrapper_end[] = "</end-of-file>";

/* The declaration is left out, as the text is UTF-8 by now whatever that says. */
static int feed(void *data, char *out, int room)
{
    struct parser *parser = data;
    const struct prolog *prolog = &parser->prolog;
    const char *text = parser->source->text;
    const struct slice parts[] = {
        {text + prolog->declaration_end, prolog->first_element - prolog->declaration_end},
        {wrapper_start, prolog->is_fragment ? strlen(wrapper_start) : 0},
        {text + prolog->first_element, parser->source->length - prolog->first_element},
        {wrapper_end, prolog->is_fragment ? strlen(wrapper_end) : 0},
    };
    size_t skip = parser->fed;
    size_t given = 0;

    for (int i = 0; i < LENGTH(parts); i++) {
        const size_t from = skip < parts[i].length ? skip : parts[i].length;
        const size_t length = (size_t)min_int((int)(parts[i].length - from), room - (int)given);
        memcpy(out + given, parts[i].start + from, length);
        given += length;
        skip -= from;
    }
    parser->fed += given;
    return (int)given;
}

struct parser *parser_of(void *context)
{
    return ((xmlParserCtxt *)context)->_private;
}

bool parser_in_entity(const struct parser *parser, const void *context)
{
    return context != parser->context || parser->context->inputNr > 1;
}

uint32_t parser_offset(const struct parser *parser)
{
    const struct prolog *prolog = &parser->prolog;
    size_t offset = (size_t)xmlByteConsumed(parser->context) + prolog->declaration_end;

    if (prolog->is_fragment && offset >= prolog->first_element + strlen(wrapper_start))
        offset -= strlen(wrapper_start);
    return (uint32_t)(offset < parser->source->length ? offset : parser->source->length);
}

struct span parser_span(struct parser *parser, uint32_t start, uint32_t end)
{
    const char *text = parser->source->text;

    while (parser->counted < start) {
        const char *found =
            memchr(text + parser->counted, parser->line_end, start - parser->counted);
        parser->counted = found ? (uint32_t)(found - text) + 1 : start;
        parser->line += found != NULL;
    }
    return (struct span){start, end, parser->line, (uint16_t)parser->source_index, false};
}

static void stop(struct parser *parser, void *context)
{
    parser->is_done = true;
    xmlStopParser(context);
}

/* Errors are placed by offset, as libxml2 counts lines within an entity from its start. */
static int current_line(struct parser *parser, const void *context)
{
    const uint32_t offset =
        parser_in_entity(parser, context) ? parser->reference.start : parser_offset(parser);

    return parser_span(parser, offset, offset).line;
}

void parser_fail(struct parser *parser, void *context, const char *format, ...)
{
    va_list values;

    if (!parser->is_done) {
        error_set(parser->job->error, parser->source->path, current_line(parser, context), "%s",
                  "");
        va_start(values, format);
        buffer_vprintf(&parser->job->error->message, format, values);
        va_end(values);
    }
    stop(parser, context);
}

static void on_error(void *context, reported_error *reported)
{
    struct parser *parser = parser_of(context);
    const char *message = reported->message ? reported->message : "";
    const struct node *open = parser->open[parser->depth];
    struct error *error = parser->job->error;

    if (reported->level != XML_ERR_FATAL || parser->is_done)
        return;
    parser->is_done = true;
    error_set(error, parser->source->path, current_line(parser, context), "not well-formed XML: ");
    const bool ends_early =
        reported->code == XML_ERR_TAG_NOT_FINISHED ||
        (reported->code == XML_ERR_TAG_NAME_MISMATCH && strstr(message, "end-of-file"));
    if (reported->code == XML_ERR_ENTITY_LOOP)
        buffer_printf(&error->message,
                      "entities loop, or expand past the limit; write their text out");
    else if (ends_early && parser->depth)
        buffer_printf(&error->message, "<%s> from line %d is never closed; add its end tag",
                      open->element.name, open->element.span.line);
    else if (reported->code == XML_ERR_TAG_NAME_MISMATCH && parser->depth)
        buffer_printf(&error->message, "</%s> does not match <%s> from line %d; close that first",
                      reported->str2 ? reported->str2 : "", open->element.name,
                      open->element.span.line);
    else
        buffer_printf(&error->message, "%.*s; mend the markup there", (int)strcspn(message, "\n"),
                      message);
}

static const struct known_name *known_name(struct parser *parser, const xmlChar *interned)
{
    struct known_name *known =
        &parser->names[((uintptr_t)interned * 40503U >> 4) % NAME_CACHE_SIZE];

    /* The comparison is for a name whose dictionary has gone, and whose address is reused. */
    if (known->interned != interned || *known->name != (char)*interned) {
        known->interned = interned;
        known->name = arena_string(&parser->job->play->arena, (const char *)interned);
        known->tag = tag_named(known->name);
    }
    return known;
}

/* Gives the characters since the last tag to the node that they follow. */
static void keep_characters(struct parser *parser)
{
    const struct buffer *characters = &parser->characters;

    if (!characters->length)
        return;
    const bool is_blank = !characters->data[strspn(characters->data, " \t\r\n")];
    *(parser->closed ? &parser->closed->tail : &parser->open[parser->depth]->text) =
        is_blank ? " " : arena_substring(parser->job->arena, characters->data, characters->length);
    buffer_clear(&parser->characters);
}

static const char *trimmed_value(struct arena *arena, const char *start, const char *end)
{
    while (start < end && *start == ' ')
        start++;
    while (end > start && end[-1] == ' ')
        end--;
    return arena_substring(arena, start, (size_t)(end - start));
}

static const struct attribute *copy_attributes(struct parser *parser, const xmlChar **fields,
                                               int count)
{
    enum { NAME, PREFIX, URI, VALUE, VALUE_END, FIELDS };
    struct arena *arena = parser->job->arena;
    struct attribute *attributes = count ? ARENA_NEW(arena, struct attribute, count + 1) : NULL;

    for (int i = 0; i < count; i++, fields += FIELDS) {
        const char *name = known_name(parser, fields[NAME])->name;
        if (text_equal((const char *)fields[PREFIX], "xml") && text_equal(name, "id"))
            name = "xml:id";
        else if (text_equal((const char *)fields[PREFIX], "xml") && text_equal(name, "lang"))
            name = "xml:lang";
        attributes[i].name = name;
        attributes[i].value =
            trimmed_value(arena, (const char *)fields[VALUE], (const char *)fields[VALUE_END]);
    }
    return attributes;
}

static enum tag tag_in_namespace(const struct known_name *known, const char *uri)
{
    if (!uri || text_starts_with(uri, "http://www.tei-c.org/ns/") || strstr(uri, "tei-c.org"))
        return known->tag;
    return strstr(uri, "/XInclude") && text_equal(known->name, "include") ? TAG_INCLUDE : TAG_OTHER;
}

/* libxml2 stands at the tag's end, and no '<' can be inside a tag. */
static struct span start_tag_span(struct parser *parser, const void *context)
{
    if (parser_in_entity(parser, context))
        return parser->reference;

    const uint32_t end = parser_offset(parser);
    uint32_t start = end ? end - 1 : 0;
    while (start > 0 && parser->source->text[start] != '<')
        start--;
    return parser_span(parser, start, end);
}

static bool is_wrapper(const struct parser *parser, const xmlChar *name)
{
    return parser->prolog.is_fragment && !parser->depth &&
           text_equal((const char *)name, "end-of-file");
}

static void on_start(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    struct parser *parser = parser_of(context);

    (void)prefix, (void)namespace_count, (void)namespaces, (void)defaulted_count;
    if (parser->depth >= TEI_NESTING_LIMIT)
        parser_fail(parser, context,
                    "elements nest deeper than the limit of %d; look for missing end tags",
                    TEI_NESTING_LIMIT);
    else if (++parser->job->elements > TEI_ELEMENT_LIMIT)
        parser_fail(parser, context, "more elements than the limit of %d; split the file",
                    TEI_ELEMENT_LIMIT);
    else if (parser->is_done)
        stop(parser, context);
    if (parser->is_done || is_wrapper(parser, name))
        return;

    struct node *node = ARENA_NEW(parser->job->arena, struct node, 1);
    const struct known_name *known = known_name(parser, name);
    node->element.name = known->name;
    node->tag = tag_in_namespace(known, (const char *)uri);
    node->element.attributes = copy_attributes(parser, attributes, attribute_count);
    node->element.span = start_tag_span(parser, context);

    keep_characters(parser);
    *(parser->closed ? &parser->closed->next : &parser->open[parser->depth]->children) = node;
    parser->open[++parser->depth] = node;
    parser->closed = NULL;
}

static void on_end(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    struct parser *parser = parser_of(context);

    (void)name, (void)prefix, (void)uri;
    if (parser->is_done)
        return;
    keep_characters(parser);
    if (!parser->depth)
        return;
    parser->closed = parser->open[parser->depth--];
    if (!parser->closed->element.span.in_entity)
        parser->closed->element.span.end = parser_offset(parser);
    if (parser->job->stops_at_title && parser->closed->tag == TAG_TITLE_STATEMENT &&
        parser->open[0]->children->tag == TAG_TEI)
        stop(parser, context);
}

static void on_characters(void *context, const xmlChar *characters, int length)
{
    buffer_add(&parser_of(context)->characters, (const char *)characters, (size_t)length);
}

static void run(struct parser *parser)
{
    xmlSAXHandler handlers = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_characters,
        .ignorableWhitespace = on_characters,
        .cdataBlock = on_characters,
        .serror = on_error,
    };

    dtd_set_handlers(&handlers);
    xmlInitParser();
    parser->context =
        xmlCreateIOParserCtxt(&handlers, NULL, feed, NULL, parser, XML_CHAR_ENCODING_NONE);
    if (!parser->context) {
        error_set(parser->job->error, parser->source->path, 0, "cannot start the XML parser");
        return;
    }
    parser->context->_private = parser;
    xmlCtxtUseOptions(parser->context, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
    if (xmlParseDocument(parser->context) != 0 && !parser->is_done)
        error_set(parser->job->error, parser->source->path, parser->line, "not well-formed XML");
    xmlFreeDoc(parser->context->myDoc);
    xmlFreeParserCtxt(parser->context);
}

int parse_add_source(struct parse_job *job, const char *path, struct buffer *bytes)
{
    struct play *play = job->play;
    const int index = play->sources.count;
    const char *warning = NULL;

    ARRAY_ADD(&play->arena, &play->sources,
              (struct source){.path = arena_string(&play->arena, path), .bytes = *bytes});
    *bytes = (struct buffer){0};
    if (!encoding_decode(&play->arena, &play->sources.items[index], &warning, job->error))
        return NONE;
    if (warning)
        ARRAY_ADD(&play->arena, &play->flaws,
                  (struct flaw){FLAW_ENCODING, warning, {.line = 1, .source = (uint16_t)index}});
    return index;
}

struct node *parse_source(struct parse_job *job, int source)
{
    struct node *top = ARENA_NEW(job->arena, struct node, 1);
    struct parser *parser = memory_zeroed(1, sizeof(*parser));

    parser->job = job;
    parser->source = &job->play->sources.items[source];
    parser->source_index = source;
    parser->line = 1;
    parser->line_end = strchr(parser->source->text, '\n') ? '\n' : '\r';
    parser->open[0] = top;
    top->element =
        (struct element){"", NULL, parser_span(parser, 0, (uint32_t)parser->source->length)};
    if (prolog_read(parser->source, &parser->prolog, job->error))
        run(parser);
    buffer_free(&parser->characters);
    free(parser);
    return error_is_set(job->error) ? NULL : top;
}
