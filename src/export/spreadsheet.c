#include "export/spreadsheet.h"

#include <string.h>

#include "base/text.h"

/* Without it a spreadsheet reads the file in the system's legacy encoding. */
static const char byte_order_mark[] = "\xEF\xBB\xBF";

static bool starts_with_sign(const char *text)
{
    /* Japanese spreadsheets take the full-width signs too. */
    static const uint32_t signs[] = {'=', '+', '-', '@', 0xFF1D, 0xFF0B, 0xFF0D, 0xFF20};
    const uint32_t first = *text ? text_next(&text) : 0;

    for (int i = 0; i < LENGTH(signs); i++)
        if (first == signs[i])
            return true;
    return false;
}

/*
 * A spreadsheet that splits rows at semicolons heeds none of these quotes but the first pair, so
 * what follows a semicolon must not start a formula either.
 */
static void print_quoted(FILE *out, const char *text)
{
    fputs(starts_with_sign(text + strspn(text, " ")) ? "\"'" : "\"", out);
    for (const char *c = text; *c; c++) {
        if (*c == '"')
            fputc('"', out);
        fputc(*c, out);
        if (*c == ';' && starts_with_sign(c + 1 + strspn(c + 1, "\"")))
            fputc(' ', out);
    }
    fputc('"', out);
}

void spreadsheet_begin(FILE *out)
{
    fputs(byte_order_mark, out);
}

void spreadsheet_print_cell(FILE *out, const char *text, bool ends_row)
{
    struct buffer safe = {0};

    text_add_safe(&safe, text);
    buffer_join_lines(&safe);
    print_quoted(out, buffer_string(&safe));
    fputs(ends_row ? "\r\n" : ",", out);
    buffer_free(&safe);
}
