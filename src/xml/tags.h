/* Finds the parts of a tag in text that is known to be well-formed. Offsets are into that text. */
#ifndef EXEUNT_XML_TAGS_H
#define EXEUNT_XML_TAGS_H

#include "base/text.h"

#define XML_SPACE " \t\r\n"

struct start_tag {
    struct slice name; /* with its prefix */
    size_t prefix_length;
    uint32_t attributes_end; /* just after the last one, or after the name */
    uint32_t end;
    bool is_empty; /* it ends in "/>" */
};

struct attribute_text {
    uint32_t start; /* of the white space before its name */
    uint32_t value_start;
    uint32_t value_end; /* at the closing quote */
};

/* `offset` is that of the '<'. */
struct start_tag start_tag_at(const char *text, uint32_t offset);
bool start_tag_find(const char *text, uint32_t offset, const char *name,
                    struct attribute_text *found);
/* Whether an element starts here whose name, without its prefix, is in a list. */
bool start_tag_is(const char *text, uint32_t offset, const char *names);
/* Just after the end tag of the element that starts here, if none of its name nests in it. */
uint32_t element_end(const char *text, uint32_t offset);
/* The first offset from this one that is not in white space or a comment. */
uint32_t skip_blanks(const char *text, uint32_t offset);

#endif
