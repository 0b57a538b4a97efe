#include "export/hypertext.h"

#include <string.h>

#include "base/text.h"

static void print_escaped(FILE *out, const char *text)
{
    static const char special[] = "&<>\"'";
    static const char *const escapes[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    struct buffer safe = {0};

    text_add_safe(&safe, text);
    for (const char *c = buffer_string(&safe); *c;) {
        c += fwrite(c, 1, strcspn(c, special), out);
        if (ferror(out))
            break;
        if (*c)
            fputs(escapes[strchr(special, *c++) - special], out);
    }
    buffer_free(&safe);
}

void hypertext_vprint(FILE *out, const char *format, va_list values)
{
    for (; *format; format++) {
        if (*format != '%' || *++format == '%')
            fputc(*format, out);
        else if (*format == 'd')
            fprintf(out, "%d", va_arg(values, int));
        else
            print_escaped(out, va_arg(values, const char *));
    }
}

void hypertext_print(FILE *out, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    hypertext_vprint(out, format, values);
    va_end(values);
}

void hypertext_begin(FILE *out, const char *language, const char *title)
{
    hypertext_print(out,
                    "<!DOCTYPE html>\n<html lang='%s'><head><meta charset='utf-8'>\n"
                    "<meta http-equiv='Content-Security-Policy' "
                    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
                    "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
                    "<title>%s</title>\n",
                    language ? language : "", title);
}

/* By number, every character is safe both in a CSS string and in a <style>. */
void hypertext_print_margin(FILE *out, const char *box, const char *text)
{
    fprintf(out, "@page { @%s { font: italic 8.5pt serif; color: #555; content: '", box);
    while (*text)
        fprintf(out, "\\%X ", (unsigned)text_next(&text));
    fprintf(out, "' } }\n@page :first { @%s { content: none } }\n", box);
}
