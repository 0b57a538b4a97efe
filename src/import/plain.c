/* Plain text: paragraphs between blank lines. */
#include "import/emphasis.h"
#include "import/lines.h"
#include "import/readers.h"

void plain_read(struct typist *typist, const char *text)
{
    struct slice passage = {text, 0};
    struct slice line;

    for (bool has_more = true; has_more;) {
        has_more = line_next(&text, &line);
        if (!line_is_blank(line)) {
            passage.length = (size_t)(text - passage.start);
            continue;
        }
        if (passage.length)
            emphasis_type(typist, passage, DIALECT_PLAIN);
        typist_end_paragraph(typist);
        typist->gap += has_more;
        typist->number += typist->number > 0;
        passage = (struct slice){text, 0};
    }
}
