#include "view/charset.h"

#include <langinfo.h>
#include <limits.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <wchar.h>

/* Each character of `wanted` is stood in for by the one at the same position in `plain`. */
struct stand_ins {
    const char *wanted;
    const char *plain;
};

static const struct stand_ins signs[] = {
    {"─│┌┐└┘├┤┬┴┼━┿╌", "-|+++++++++=+~"}, {"●○◌▶◆◇·≠✓■▲▼›×", "*o?>#:.!+#^v>x"},
    {"╭╮╯╰╒╕╛╘═║▒", "..''++++=H%"},       {"≈◂▸▴▾‹†", "`<>^v<+"},
    {"←→↑↓↖↗↘↙", "<>^v\\/\\/"},           {"…‘’‚“”„«»–—‐‑\u00A0\uFFFD", ".'''\"\"\"\"\"---- ?"},
};

static const struct stand_ins letters[] = {
    {"абвгдежзийклмнопрстуфхцчшщъыьэюяєі", "abvgdezzijklmnoprstufhccss'y'euaei"},
    {"αβγδεζηθικλμνξοπρςστυφχψω", "abgdezetiklmnxoprsstyfhpo"},
    {"ßæœøðþłđı", "saoodtldi"},
};

static uint32_t look_up(const struct stand_ins *table, int count, uint32_t c)
{
    for (int i = 0; i < count; i++) {
        const char *plain = table[i].plain;
        for (const char *wanted = table[i].wanted; *wanted; plain++)
            if (text_next(&wanted) == c)
                return (uint8_t)*plain;
    }
    return 0;
}

static uint32_t latin_letter(uint32_t c)
{
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
    int kind = 0;

    while (uc_decomposition(c, &kind, parts) > 0)
        c = parts[0];
    if (c < 0x80)
        return c;
    const uint32_t small = look_up(letters, LENGTH(letters), uc_tolower(c));
    if (!small)
        return '?';
    return uc_is_upper(c) ? uc_toupper(small) : small;
}

/* The number of bytes; 0 when the locale has no such character. */
static size_t encode_for_locale(char bytes[MB_LEN_MAX], uint32_t c)
{
    mbstate_t state = {0};
    const size_t length = wcrtomb(bytes, (wchar_t)c, &state);

    return length == (size_t)-1 ? 0 : length;
}

struct charset charset_choose(bool wants_ascii, bool is_terminal)
{
    const bool is_unicode = text_equal(nl_langinfo(CODESET), "UTF-8");

    return (struct charset){.ascii_drawing = wants_ascii || !is_unicode,
                            .legacy = is_terminal && !is_unicode};
}

static void fit_cell(struct charset charset, struct cell *cell)
{
    char bytes[MB_LEN_MAX];
    const uint32_t c = cell->chars[0];
    const uint32_t sign = c < 0x80 ? 0 : look_up(signs, LENGTH(signs), c);

    if (sign) {
        cell->chars[0] = sign;
    } else if (charset.legacy && c >= 0x80 && !encode_for_locale(bytes, c)) {
        cell->chars[0] = latin_letter(c);
        if (text_char_width(c) > 1)
            cell[1].chars[0] = ' ';
    }
    if (charset.legacy)
        *cell = (struct cell){{cell->chars[0]}, cell->pen};
}

void charset_apply(struct charset charset, struct grid *grid)
{
    for (int i = 0; charset.ascii_drawing && i < grid->width * grid->height; i++)
        fit_cell(charset, &grid->cells[i]);
}

static void add_cell(struct charset charset, const struct cell *cell, struct buffer *out)
{
    char bytes[MB_LEN_MAX];

    for (int i = 0; i < CELL_CHARS && cell->chars[i]; i++) {
        if (charset.legacy)
            buffer_add(out, bytes, encode_for_locale(bytes, cell->chars[i]));
        else
            buffer_add_char(out, cell->chars[i]);
    }
}

void charset_add_text(struct charset charset, const struct grid *grid, struct buffer *out)
{
    for (int y = 0; y < grid->height; y++) {
        int end = grid->width;
        while (end > 0 && grid_cell(grid, end - 1, y)->chars[0] == ' ')
            end--;
        for (int x = 0; x < end; x++)
            add_cell(charset, grid_cell(grid, x, y), out);
        buffer_add_char(out, '\n');
    }
}

void charset_add_string(struct charset charset, const char *text, struct buffer *out)
{
    while (*text) {
        struct cell cells[2] = {{.chars = {text_next(&text)}}};
        if (charset.legacy && !text_char_width(cells[0].chars[0]))
            continue;
        if (charset.ascii_drawing)
            fit_cell(charset, cells);
        add_cell(charset, &cells[0], out);
        add_cell(charset, &cells[1], out);
    }
}
