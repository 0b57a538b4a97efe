/* A report as a page to print: black on white, since it will be photocopied. */
#include "base/text.h"
#include "export/hypertext.h"
#include "export/paper_formats.h"

static const char *const rules[] = {
    "* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }",
    "html { background: #ecebe8; color: #111;",
    "  font: 14px/1.35 'Helvetica Neue', 'Liberation Sans', Arial, system-ui, sans-serif }",
    "body { max-width: 60rem; margin: 0 auto; padding: 2.5rem; background: #fff }",
    "body.wide { max-width: 84rem }",
    "h1, h2, p { margin: 0 }",
    "header { display: flex; justify-content: space-between; align-items: flex-end; gap: 2rem;",
    "  padding-bottom: .5rem; border-bottom: 2.5px solid }",
    "header div:last-child { text-align: right; flex: none; max-width: 50% }",
    "h1 { font: 1.9rem/1.1 Charter, 'Bitstream Charter', Georgia, serif }",
    ".kind { font-size: 1.15rem; font-weight: bold; letter-spacing: .08em;",
    "  text-transform: uppercase }",
    "h2 { margin-top: 1.5rem; font-size: 1.1rem; break-after: avoid }",
    ".preface { margin-top: .2rem; break-after: avoid }",
    "section { overflow-x: auto }",
    "table { width: 100%; margin-top: .5rem; border-collapse: collapse }",
    "th, td { padding: .22rem .45rem; text-align: left; vertical-align: top }",
    "thead th { border-bottom: 1.5px solid; font-size: .78rem; letter-spacing: .05em;",
    "  text-transform: uppercase; vertical-align: bottom; white-space: nowrap }",
    "td { border-top: .5px solid #aaa; unicode-bidi: plaintext }",
    "tr { break-inside: avoid }",
    "table:not(.script) { border-bottom: .5px solid #aaa }",
    ".joined td { border-top: 0; padding-top: 0 }",
    ".heading { break-after: avoid }",
    ".heading th { background: #e9e9e9; white-space: pre-wrap }",
    ".total td { border-top: 1.5px solid; font-weight: bold }",
    ".total { break-before: avoid }",
    ".label, .number { width: 1%; white-space: nowrap }",
    ".number { text-align: right; font-variant-numeric: tabular-nums }",
    ".name { width: 10rem }",
    ".text { min-width: 8rem }",
    ".pencil { width: 6rem; border-left: .5px solid #aaa }",
    ".strong { font-weight: bold }",
    ".quiet, footer { color: #555 }",
    ".direction { font-style: italic }",
    ".alert { font-weight: bold; color: #a01410 }",
    "footer { margin-top: 1.2rem; font-size: .85rem; break-inside: avoid }",

    /* A grid */
    "table.chart { width: auto; margin-top: .8rem }",
    ".chart th, .chart td { padding-top: .08rem; padding-bottom: .08rem; vertical-align: middle }",
    ".chart .name { width: 11rem }",
    ".chart .grid { width: 2.4rem; padding-left: .1rem; padding-right: .1rem; text-align: center;",
    "  border-left: .5px solid #aaa; border-right: .5px solid #aaa; white-space: nowrap;",
    "  letter-spacing: 0; text-transform: none }",
    "td.grid.strong { background: #d5d5d5 }",
    "td.grid.quiet { background: #f1f1f1; color: #111 }",
    ".whole { break-inside: avoid }",

    /* Words to be read aloud */
    "section.part + section.part { break-before: page }",
    ".part h2 { font-size: 1.4rem }",
    ".script td { border: 0; padding-top: .1rem; padding-bottom: 0; vertical-align: baseline }",
    ".script tr { break-inside: auto }",
    ".script .apart { break-after: avoid; break-inside: avoid }",
    ".script .apart td { padding-top: .8rem }",
    ".script .heading th { padding-top: 1.2rem; background: none; border-bottom: 1px solid }",
    ".script .label { font-size: .8rem }",
    ".script .name { width: 9rem; font-size: .85rem; text-transform: uppercase }",
    ".script .text { font-family: Charter, 'Bitstream Charter', Georgia, serif;",
    "  font-size: 1.25rem }",
    ".script .text.quiet, .script .text.direction { font-size: 1.05rem }",

    "@page { margin: 16mm 14mm;",
    "  @bottom-right { content: counter(page) ' / ' counter(pages); font: 8.5pt sans-serif } }",
    "@media print {",
    "  html { font-size: 9.5pt; background: none }",
    "  body, body.wide { max-width: none; padding: 0 }",
    "  section { overflow: visible }",
    "  .chart { font-size: .88rem } }",
};

static const char *const column_classes[] = {
    [COLUMN_LABEL] = "label",   [COLUMN_NAME] = "name", [COLUMN_TEXT] = "text",
    [COLUMN_NUMBER] = "number", [COLUMN_GRID] = "grid", [COLUMN_PENCIL] = "pencil",
};

static const char *const tone_classes[] = {
    [TONE_PLAIN] = "",       [TONE_STRONG] = " strong",
    [TONE_QUIET] = " quiet", [TONE_DIRECTION] = " direction",
    [TONE_ALERT] = " alert",
};

static const char *const row_classes[] = {
    [ROW_PLAIN] = "",        [ROW_HEADING] = "heading", [ROW_APART] = "apart",
    [ROW_JOINED] = "joined", [ROW_TOTAL] = "total",
};

static void print_lines(FILE *out, const char *text)
{
    struct buffer line = {0};
    struct slice slice;

    for (int i = 0; text_next_token(&text, "\n", &slice); i++) {
        buffer_clear(&line);
        buffer_add(&line, slice.start, slice.length);
        hypertext_print(out, i ? "<br>%s" : "%s", line.data);
    }
    buffer_free(&line);
}

static void print_row(FILE *out, const struct table *table, const bool *is_shown,
                      const struct table_row *row)
{
    int shown = 0;

    hypertext_print(out, "<tr class='%s'>", row_classes[row->kind]);
    for (int c = 0, next = 0; c < table->columns.count; c++) {
        const bool has_cell = next < row->cells.count && row->cells.items[next].column == c;
        const struct table_cell cell =
            has_cell ? row->cells.items[next++] : (struct table_cell){.text = ""};
        shown += is_shown[c];
        if (!is_shown[c] || row->kind == ROW_HEADING)
            continue;
        hypertext_print(out, "<td class='%s%s'>", column_classes[table->columns.items[c].kind],
                        tone_classes[cell.tone]);
        print_lines(out, cell.text);
        hypertext_print(out, "</td>");
    }
    if (row->kind == ROW_HEADING)
        hypertext_print(out, "<th colspan='%d' dir='auto'>%s</th>", shown,
                        row->cells.items[0].text);
    hypertext_print(out, "</tr>\n");
}

static bool is_grid(const struct table *table)
{
    return table->columns.items[table->columns.count - 1].kind == COLUMN_GRID;
}

static void print_rows(FILE *out, const struct table *table)
{
    struct arena scratch = {0};
    bool *is_shown = table_used_columns(table, &scratch);

    hypertext_print(out, "<table class='%s%s'>", table->is_script ? "script" : "",
                    is_grid(table) ? "chart" : "");
    hypertext_print(out, table->is_script ? "" : "<thead><tr>");
    for (int c = 0; !table->is_script && c < table->columns.count; c++) {
        const struct column *column = &table->columns.items[c];
        is_shown[c] |= column->kind == COLUMN_PENCIL;
        if (is_shown[c])
            hypertext_print(out, "<th scope='col' class='%s'>%s</th>", column_classes[column->kind],
                            column->heading);
    }
    hypertext_print(out, table->is_script ? "<tbody>\n" : "</tr></thead><tbody>\n");
    for (int r = 0; r < table->rows.count && !ferror(out); r++)
        print_row(out, table, is_shown, &table->rows.items[r]);
    hypertext_print(out, "</tbody></table>");
    arena_free(&scratch);
}

static void print_table(FILE *out, const struct table *table)
{
    enum { ROWS_KEPT_TOGETHER = 28 };
    const bool is_kept_whole = is_grid(table) && table->rows.count <= ROWS_KEPT_TOGETHER;

    hypertext_print(out, "<section class='%s%s'>", table->is_script ? "part" : "",
                    is_kept_whole ? "whole" : "");
    if (table->title)
        hypertext_print(out, "<h2 dir='auto'>%s</h2>", table->title);
    if (table->preface)
        hypertext_print(out, "<p class='preface'>%s</p>", table->preface);
    if (table->rows.count)
        print_rows(out, table);
    hypertext_print(out, "</section>\n");
}

static void print_style(FILE *out, const struct paper *paper, const char *title,
                        const char *subject)
{
    fputs("<style>\n", out);
    for (int i = 0; i < LENGTH(rules); i++)
        fprintf(out, "%s\n", rules[i]);
    if (paper->is_wide)
        fputs("@page { size: landscape; margin: 14mm 12mm }\n", out);
    hypertext_print_margin(out, "top-left", title);
    hypertext_print_margin(out, "top-right", subject);
    fputs("</style>\n", out);
}

void paper_print_html(FILE *out, const struct paper *paper)
{
    const struct play *play = paper->play;
    struct arena scratch = {0};
    const char *title = arena_printf(&scratch, "%s: %s", play->title, paper->title);
    const char *subject = paper_subject(paper, &scratch);

    hypertext_begin(out, play->language, title);
    print_style(out, paper, title, subject);
    hypertext_print(out,
                    "</head><body class='%s'>\n<header><div><h1 dir='auto'>%s</h1><p dir='auto'>%s"
                    "</p></div><div><p class='kind'>%s</p><p>%s</p></div></header>\n<main>\n",
                    paper->is_wide ? "wide" : "", play->title, play->author ? play->author : "",
                    paper->title, subject);
    for (int i = 0; i < paper->tables.count; i++)
        print_table(out, paper->tables.items[i]);
    hypertext_print(out, "</main><footer>");
    for (int i = 0; i < paper->notes.count; i++)
        hypertext_print(out, "<p>%s</p>", paper->notes.items[i]);
    hypertext_print(out, "</footer></body></html>\n");
    arena_free(&scratch);
}
