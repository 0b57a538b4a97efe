/* A report for a spreadsheet. */
#include "export/paper_formats.h"
#include "export/spreadsheet.h"

void paper_print_csv(FILE *out, const struct paper *paper)
{
    const struct table *table = paper->tables.items[0];
    const int count = table->columns.count;

    spreadsheet_begin(out);
    for (int c = 0; c < count; c++)
        spreadsheet_print_cell(out, table->columns.items[c].heading, c == count - 1);
    for (int r = 0; r < table->rows.count && !ferror(out); r++) {
        const struct table_row *row = &table->rows.items[r];
        for (int c = 0, next = 0; c < count; c++) {
            const bool has_cell = next < row->cells.count && row->cells.items[next].column == c;
            spreadsheet_print_cell(out, has_cell ? row->cells.items[next++].text : "",
                                   c == count - 1);
        }
    }
}
