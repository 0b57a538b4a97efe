#include "xml/parse.h"

#include <libxml/SAX2.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "xml/encoding.h"
#include "xml/parser.h"

/* libxml2 gives each attribute as five pointers. */
enum { NAME, PREFIX, URI, VALUE, VALUE_END, FIELDS };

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
    const struct slice text =
        parser->plain.length ? parser->plain
                             : (struct slice){parser->characters.data, parser->characters.length};

    if (!text.length)
        return;
    *(parser->closed ? &parser->closed->tail : &parser->open[parser->depth]->text) =
        strspn(text.start, " \t\r\n") >= text.length
            ? " "
            : arena_substring(parser->job->arena, text.start, text.length);
    parser->plain.length = 0;
    buffer_clear(&parser->characters);
}

/* libxml2 stands before the '>' of a start tag, and after that of an end tag. */
static void expect_characters(struct parser *parser, struct span tag, bool is_start)
{
    const char *text = parser->source->text + tag.end;

    if (tag.in_entity || (is_start && *text++ != '>'))
        return;
    parser->plain = (struct slice){text, feed_plain_length(text)};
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
    struct arena *arena = parser->job->arena;
    struct attribute *attributes = count ? ARENA_NEW(arena, struct attribute, count + 1) : NULL;

    for (int i = 0; i < count; i++, fields += FIELDS) {
        const char *name = known_name(parser, fields[NAME])->name;
        if (text_equal((const char *)fields[PREFIX], "xml") && text_equal(name, "id"))
            name = "xml:id";
        else if (text_equal((const char *)fields[PREFIX], "xml") && text_equal(name, "lang"))
            name = "xml:lang";
        else if (text_equal((const char *)fields[PREFIX], "xml") && text_equal(name, "base"))
            name = "xml:base";
        attributes[i].name = name;
        attributes[i].value =
            trimmed_value(arena, (const char *)fields[VALUE], (const char *)fields[VALUE_END]);
    }
    return attributes;
}

static enum tag tag_in_namespace(const struct known_name *known, const char *prefix,
                                 const char *uri)
{
    /* Pasted markup loses the declarations of its prefixes. */
    if (!uri && text_equal(prefix, "xi"))
        uri = "/XInclude";
    if (!uri || strcmp(uri, "http://www.tei-c.org/ns/1.0") == 0 || strstr(uri, "tei-c.org"))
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
    return parser->feed.prolog.is_fragment && !parser->depth &&
           text_equal((const char *)name, FEED_WRAPPER);
}

static void on_start(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    struct parser *parser = parser_of(context);

    (void)namespace_count, (void)namespaces;
    /* A default from the DTD is repeated as an entity is. */
    for (int i = attribute_count - defaulted_count; i < attribute_count; i++)
        dtd_spend(parser, context,
                  (size_t)(attributes[i * FIELDS + VALUE_END] - attributes[i * FIELDS + VALUE]));
    if (parser->depth >= PARSE_NESTING_LIMIT)
        parser_fail(parser, context,
                    "elements nest deeper than the limit of %d; look for missing end tags",
                    PARSE_NESTING_LIMIT);
    else if (++parser->job->elements > PARSE_ELEMENT_LIMIT)
        parser_fail(parser, context, "more elements than the limit of %d; split the file",
                    PARSE_ELEMENT_LIMIT);
    else if (parser->is_done)
        parser_stop(parser, context);
    if (parser->is_done || is_wrapper(parser, name))
        return;

    struct node *node = ARENA_NEW(parser->job->arena, struct node, 1);
    const struct known_name *known = known_name(parser, name);
    node->element.name = known->name;
    node->tag = tag_in_namespace(known, (const char *)prefix, (const char *)uri);
    /* An example in a document is no part of it, but one that was pasted alone is a play. */
    if (!parser->feed.prolog.is_fragment && text_equal(known->name, "egXML"))
        node->tag = TAG_UNSPOKEN;
    parser->job->has_include |= node->tag == TAG_INCLUDE;
    node->element.attributes = copy_attributes(parser, attributes, attribute_count);
    node->element.span = start_tag_span(parser, context);

    keep_characters(parser);
    *(parser->closed ? &parser->closed->next : &parser->open[parser->depth]->children) = node;
    parser->open[++parser->depth] = node;
    parser->closed = NULL;
    expect_characters(parser, node->element.span, true);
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
    expect_characters(parser, parser->closed->element.span, false);
    if (parser->job->stops_at_title && parser->closed->tag == TAG_TITLE_STATEMENT &&
        parser->open[0]->children->tag == TAG_TEI) {
        parser->job->has_title = true;
        parser_stop(parser, context);
    }
}

static void on_characters(void *context, const xmlChar *characters, int length)
{
    struct parser *parser = parser_of(context);

    if (!parser->plain.length)
        buffer_add(&parser->characters, (const char *)characters, (size_t)length);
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
    };

    dtd_set_handlers(&handlers);
    faults_set_handlers(&handlers);
    xmlInitParser();
    parser->context = xmlCreateIOParserCtxt(&handlers, NULL, feed_read, NULL, &parser->feed,
                                            XML_CHAR_ENCODING_NONE);
    if (!parser->context) {
        error_set(parser->job->error, parser->source->path, 0, "cannot start the XML parser");
        return;
    }
    xmlCtxtSetPrivate(parser->context, parser);
    xmlCtxtUseOptions(parser->context, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
    if (xmlParseDocument(parser->context) != 0 && !parser->is_done)
        error_set(parser->job->error, parser->source->path, parser->line, "not well-formed XML");
    xmlFreeDoc(parser->context->myDoc);
    xmlFreeParserCtxt(parser->context);
}

int parse_add_source(struct parse_job *job, const char *path, struct buffer *bytes)
{
    return parse_add_encoded(job, path, bytes, NULL);
}

int parse_add_encoded(struct parse_job *job, const char *path, struct buffer *bytes,
                      const char *encoding)
{
    struct play *play = job->play;
    const int index = play->sources.count;
    const char *warning = NULL;

    ARRAY_ADD(&play->arena, &play->sources,
              (struct source){.path = arena_string(&play->arena, path),
                              .bytes = *bytes,
                              .encoding = arena_string(&play->arena, encoding)});
    job->size += bytes->length;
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
    parser->feed.source = parser->source;
    parser->source_index = source;
    parser->line = 1;
    parser->open[0] = top;
    top->element =
        (struct element){"", NULL, parser_span(parser, 0, (uint32_t)parser->source->length)};
    if (prolog_read(parser->source, &parser->feed.prolog, job->error))
        run(parser);
    buffer_free(&parser->characters);
    free(parser);
    return error_is_set(job->error) ? NULL : top;
}

struct node *parse_again(struct parse_job *job, const struct source *source)
{
    struct buffer bytes = {0};

    buffer_add(&bytes, buffer_string(&source->bytes), source->bytes.length);
    const int index = parse_add_source(job, source->path, &bytes);
    return index == NONE ? NULL : parse_source(job, index);
}

static struct node *glance_at(struct parse_job *job, const char *path, size_t length)
{
    struct play *play = job->play;
    const int flaws = play->flaws.count;
    struct error ignored = {0};
    struct buffer bytes = {0};
    struct parse_job glance = {.play = play,
                               .arena = job->arena,
                               .error = &ignored,
                               .stops_at_title = true,
                               .expanded = job->expanded};
    struct node *top = NULL;

    if (file_read_start(path, length, &bytes, &ignored)) {
        /* Cutting after a tag keeps from cutting a character in two. */
        const char *last_tag = strrchr(buffer_string(&bytes), '>');
        if (last_tag)
            buffer_set_length(&bytes, (size_t)(last_tag + 1 - bytes.data));
        const int source = parse_add_source(&glance, path, &bytes);
        top = source == NONE ? NULL : parse_source(&glance, source);
        source_free(&play->sources.items[--play->sources.count]);
        play->flaws.count = flaws;
    }
    job->elements += glance.elements;
    job->expanded = glance.expanded;
    error_free(&ignored);
    return glance.has_title ? top : NULL;
}

struct node *parse_glance(struct parse_job *job, const char *path)
{
    enum { FIRST_LOOK = 2048, SECOND_LOOK = 64 * 1024 };
    struct node *top = glance_at(job, path, FIRST_LOOK);

    return top ? top : glance_at(job, path, SECOND_LOOK);
}
