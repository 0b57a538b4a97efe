#include "xml/parser.h"

#include <stdarg.h>

struct parser *parser_of(void *context)
{
    return xmlCtxtGetPrivate((xmlParserCtxt *)context);
}

bool parser_in_entity(const struct parser *parser, const void *context)
{
    return context != parser->context || parser->context->inputNr > 1;
}

uint32_t parser_offset(const struct parser *parser)
{
    return feed_offset(&parser->feed, compat_bytes_read(parser->context));
}

struct span parser_span(struct parser *parser, uint32_t start, uint32_t end)
{
    if (start < parser->counted)
        parser->line -= source_count_lines(parser->source, start, parser->counted);
    else
        parser->line += source_count_lines(parser->source, parser->counted, start);
    parser->counted = start;
    return (struct span){start, end, parser->line, (uint16_t)parser->source_index, false};
}

void parser_stop(struct parser *parser, void *context)
{
    parser->is_done = true;
    xmlStopParser(context);
}

/* Errors are placed by offset, as libxml2 counts lines within an entity from its start. */
struct buffer *parser_start_error(struct parser *parser, const void *context)
{
    const uint32_t offset =
        parser_in_entity(parser, context) ? parser->reference.start : parser_offset(parser);

    error_set(parser->job->error, parser->source->path, parser_span(parser, offset, offset).line,
              "%s", "");
    return &parser->job->error->message;
}

void parser_fail(struct parser *parser, void *context, const char *format, ...)
{
    va_list values;

    if (!parser->is_done) {
        va_start(values, format);
        buffer_vprintf(parser_start_error(parser, context), format, values);
        va_end(values);
    }
    parser_stop(parser, context);
}
