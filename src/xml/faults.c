/* Says in an editor's words what is wrong with the XML. */
#include <string.h>
#include <strings.h>

#include "xml/parser.h"

/* Where libxml2's own message is obscure. */
static const struct {
    int code;
    const char *advice;
} advice[] = {
    {XML_ERR_ENTITY_LOOP, "entities loop, or expand past the limit; write their text out"},
#if LIBXML_VERSION >= 21300
    {XML_ERR_RESOURCE_LIMIT, "a name, a value or an entity's text passes the limit; shorten it"},
#endif
    {XML_ERR_NAME_REQUIRED, "a '&' or '<' starts no name; in text, write &amp; or &lt;"},
    {XML_ERR_ENTITYREF_SEMICOL_MISSING, "a '&' has no ';' after its name; in text, write &amp;"},
    {XML_ERR_INVALID_CHAR, "there is a control character; delete it"},
    {XML_ERR_ATTRIBUTE_NOT_STARTED,
     "an attribute's value has no straight quotation marks; add them"},
    {XML_ERR_SPACE_REQUIRED, "a space is missing between attributes, or the tag's end is mistyped"},
    {XML_ERR_ATTRIBUTE_WITHOUT_VALUE,
     "an attribute has no \"=\" after its name, or a tag lacks its \">\""},
    {XML_ERR_ATTRIBUTE_REDEFINED,
     "a tag has one attribute twice; give it once, with spaces between the values"},
    {XML_ERR_LT_IN_ATTRIBUTE, "a '<' is inside an attribute's value; close its quotation marks"},
    {XML_ERR_DOCUMENT_END, "more follows the last end tag; delete it, or make a <teiCorpus>"},
};

static const char empty_elements[] = "move lb pb cb milestone anchor ptr";

static void explain(struct buffer *out, const struct parser *parser, const xmlError *reported)
{
    const char *message = reported->message ? reported->message : "";
    const struct element *open = parser->depth ? &parser->open[parser->depth]->element : NULL;
    const bool is_mismatch = reported->code == XML_ERR_TAG_NAME_MISMATCH;
    const bool is_cut_off = reported->code == XML_ERR_TAG_NOT_FINISHED;
    const char *end_tag = reported->str2 ? reported->str2 : "";
    const char next = parser->source->text[parser_offset(parser)];

    if (reported->code == XML_ERR_NAME_REQUIRED && strstr(message, "attribute name") &&
        next == '@') {
        buffer_add_string(out, "an attribute is written without its @, as in type=\"exit\"");
        return;
    }
    if (reported->code == XML_ERR_SPACE_REQUIRED && next && strchr(",;", next)) {
        buffer_printf(out, "only spaces part attributes; delete the \"%c\"", next);
        return;
    }
    if (open && is_mismatch && strcasecmp(end_tag, open->name) == 0) {
        buffer_printf(out, "</%s> and <%s> from line %d differ in their capitals; spell them alike",
                      end_tag, open->name, open->span.line);
        return;
    }
    if (reported->code == XML_ERR_NAME_REQUIRED && strstr(message, "attribute name")) {
        buffer_add_string(out, "a tag breaks off; end it with \">\", or \"/>\" if it is empty");
        return;
    }
    for (int i = 0; i < LENGTH(advice); i++) {
        if (advice[i].code == reported->code) {
            buffer_add_string(out, advice[i].advice);
            return;
        }
    }
    if (open && (is_mismatch || is_cut_off) && text_has_word(empty_elements, open->name))
        buffer_printf(out, "<%s> from line %d is never closed; end its tag with \"/>\"", open->name,
                      open->span.line);
    else if (open && (is_cut_off || (is_mismatch && strstr(message, FEED_WRAPPER))))
        buffer_printf(out, "<%s> from line %d is never closed; add its end tag", open->name,
                      open->span.line);
    else if (open && is_mismatch)
        buffer_printf(out, "</%s> does not match <%s> from line %d; close that first", end_tag,
                      open->name, open->span.line);
    else if (is_mismatch)
        buffer_printf(out, "</%s> has no start tag; add one, or delete it", end_tag);
    else
        buffer_printf(out, "%.*s; mend the markup there", (int)strcspn(message, "\n"), message);
}

static void on_error(void *context, reported_error *reported)
{
    struct parser *parser = parser_of(context);

    if (reported->level != XML_ERR_FATAL || parser->is_done)
        return;
    parser->is_done = true;

    struct buffer *message = parser_start_error(parser, context);
    buffer_add_string(message, "not well-formed XML: ");
    explain(message, parser, reported);
}

void faults_set_handlers(xmlSAXHandler *handlers)
{
    handlers->serror = on_error;
}
