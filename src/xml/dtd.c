/* Entities. Nothing outside the file is ever loaded: an external one shows its name. */
#include <libxml/SAX2.h>
#include <libxml/entities.h>
#include <string.h>

#include "xml/entities.h"
#include "xml/parser.h"

/* Counted as if they were text, so that a flood of empty or unknown entities also ends. */
enum { REFERENCE_COST = 16, LOOKUP_COST = 1024 };

static void note_unknown(struct parser *parser, const xmlChar *name, struct span span)
{
    struct play *play = parser->job->play;

    ARRAY_ADD(
        &play->arena, &play->flaws,
        (struct flaw){FLAW_UNKNOWN_ENTITY, arena_string(&play->arena, (const char *)name), span});
}

static void on_doctype(void *context, const xmlChar *name, const xmlChar *public_id,
                       const xmlChar *system_id)
{
    parser_of(context)->dtd_is_absent |= public_id || system_id;
    xmlSAX2InternalSubset(context, name, NULL, NULL);
}

static void on_declaration(void *context, const xmlChar *name, int type, const xmlChar *public_id,
                           const xmlChar *system_id, xmlChar *content)
{
    struct parser *parser = parser_of(context);
    struct buffer stand_in = {0};

    if (type == XML_EXTERNAL_PARAMETER_ENTITY) {
        parser->dtd_is_absent = true;
        type = XML_INTERNAL_PARAMETER_ENTITY;
        buffer_add_string(&stand_in, " ");
    } else if (public_id || system_id) {
        const uint32_t offset =
            parser_in_entity(parser, context) ? parser->counted : parser_offset(parser);
        note_unknown(parser, name, parser_span(parser, offset, offset));
        type = XML_INTERNAL_GENERAL_ENTITY;
        buffer_printf(&stand_in, "&#38;%s;", (const char *)name);
    }
    xmlSAX2EntityDecl(context, name, type, NULL, NULL,
                      content ? content : (xmlChar *)stand_in.data);
    buffer_free(&stand_in);
}

/* Declares a well-known entity, or, where the absent DTD might know one, shows its name. */
static xmlEntity *supply(struct parser *parser, xmlDoc *document, const xmlChar *name)
{
    const uint32_t character = entity_character((const char *)name);
    struct buffer content = {0};

    parser->job->expanded += LOOKUP_COST;
    if (character) {
        buffer_printf(&content, "&#%u;", (unsigned)character);
    } else if (parser->dtd_is_absent) {
        buffer_printf(&content, "&#38;%s;", (const char *)name);
        note_unknown(parser, name, parser->reference);
    } else {
        return NULL;
    }
    if (!xmlGetIntSubset(document))
        xmlCreateIntSubset(document, (const xmlChar *)"TEI", NULL, NULL);
    xmlEntity *entity = xmlAddDocEntity(document, name, XML_INTERNAL_GENERAL_ENTITY, NULL, NULL,
                                        (const xmlChar *)content.data);
    buffer_free(&content);
    return entity;
}

bool dtd_spend(struct parser *parser, void *context, size_t length)
{
    parser->job->expanded += length + REFERENCE_COST;
    if (parser->job->expanded <= (size_t)PARSE_EXPANSION_LIMIT_MIB << 20)
        return true;
    parser_fail(parser, context, "entities expand past the limit of %d MiB; write their text out",
                PARSE_EXPANSION_LIMIT_MIB);
    return false;
}

static xmlEntity *within_budget(struct parser *parser, void *context, xmlEntity *entity)
{
    return dtd_spend(parser, context, (size_t)(entity ? entity->length : 0)) ? entity : NULL;
}

static xmlEntity *on_reference(void *context, const xmlChar *name)
{
    struct parser *parser = parser_of(context);
    const xmlParserCtxt *xml = context;
    xmlEntity *entity = xmlGetDocEntity(xml->myDoc, name);

    if (!parser_in_entity(parser, context)) {
        const uint32_t end = parser_offset(parser);
        const uint32_t length = (uint32_t)strlen((const char *)name) + 2;
        parser->reference = parser_span(parser, end > length ? end - length : 0, end);
        parser->reference.in_entity = true;
    }
    if (!entity && xml->myDoc && !xml->inSubset)
        entity = supply(parser, xml->myDoc, name);
    return within_budget(parser, context, entity);
}

static xmlEntity *on_parameter_reference(void *context, const xmlChar *name)
{
    return within_budget(parser_of(context), context, xmlSAX2GetParameterEntity(context, name));
}

void dtd_set_handlers(xmlSAXHandler *handlers)
{
    handlers->startDocument = xmlSAX2StartDocument;
    handlers->internalSubset = on_doctype;
    handlers->entityDecl = on_declaration;
    handlers->getEntity = on_reference;
    handlers->getParameterEntity = on_parameter_reference;
}
