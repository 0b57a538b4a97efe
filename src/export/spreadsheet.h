/* Writes CSV in which a play's text stays text, and never becomes a formula. */
#ifndef EXEUNT_EXPORT_SPREADSHEET_H
#define EXEUNT_EXPORT_SPREADSHEET_H

#include <stdbool.h>
#include <stdio.h>

void spreadsheet_begin(FILE *out);
void spreadsheet_print_cell(FILE *out, const char *text, bool ends_row);

#endif
