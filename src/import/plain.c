#include "import/plain.h"

#include <string.h>

void plain_read(struct typist *typist, const char *text)
{
    typist->manuscript->format = "plain text";
    typist->manuscript->is_wrapped = typist->manuscript->has_file_lines = true;
    while (*text) {
        const char *end = text + strcspn(text, "\r\n");
        typist->number++;
        for (; text < end; text++) {
            const size_t length = strcspn(text, "_\r\n");
            typist_add(typist, text, length);
            if ((text += length) == end)
                break;
            typist->emphasis ^= EMPHASIS_ITALIC;
        }
        if (!typist->text.length) {
            typist_end_paragraph(typist);
            typist->emphasis = 0;
            typist->gap++;
        }
        typist_end_line(typist);
        text = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
    }
}
