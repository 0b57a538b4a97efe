#include "view/findings_page.h"

#include "view/sheet.h"

enum { MARGIN = 9 };

static struct sheet set_finding(const struct view *view, struct pane pane, int index)
{
    static const enum colour colours[SEVERITY_COUNT] = {COLOUR_ERROR, COLOUR_WARNING,
                                                        COLOUR_ACCENT};
    const struct finding *finding = &view->findings.all.items[index];
    const bool is_chosen = index == view->row;
    struct sheet sheet = sheet_for(pane);
    struct passage *paragraph = sheet_open(&sheet, MARGIN, 0);

    sheet.target = TARGET_ROW;
    sheet.index = index;
    paragraph->lead = arena_printf(sheet.arena, "%s%6d", is_chosen ? "▶" : " ", finding->span.line);
    paragraph->lead_pen = is_chosen ? PEN(COLOUR_ACCENT, STYLE_BOLD | STYLE_REVERSE) : PEN_FAINT;
    sheet_write(&sheet, severity_name(rule_severity(finding->rule)),
                PEN(colours[rule_severity(finding->rule)], STYLE_BOLD));
    sheet_write(&sheet, arena_printf(sheet.arena, ": %s ", finding->message),
                is_chosen ? PEN_BOLD : PEN_PLAIN);
    sheet_write(&sheet, arena_printf(sheet.arena, "[%s]", rule_name(finding->rule)), PEN_FAINT);
    sheet_close(&sheet);
    return sheet;
}

void findings_page_draw(const struct view *view, struct pane pane)
{
    const struct findings *findings = &view->findings;
    struct pane rule = pane_cut_heading(&pane, "Findings", PEN_BOLD);
    int first = clamp_int(view->row, 0, findings->all.count - 1);

    pane_text_right(&rule,
                    arena_printf(SCRATCH(pane), " errors %d, warnings %d, notes %d ",
                                 findings->totals[SEVERITY_ERROR],
                                 findings->totals[SEVERITY_WARNING],
                                 findings->totals[SEVERITY_NOTE]),
                    PEN_FAINT);
    if (!findings->all.count)
        pane_text_centred(pane, pane.height / 2, "Nothing to mend in this file's markup.",
                          PEN(COLOUR_GOOD, STYLE_BOLD));
    for (int above = 0; first > 0; first--)
        if ((above += set_finding(view, pane, first - 1).rows.count) > pane.height / 2)
            break;
    for (int i = first, y = 0; i < findings->all.count && y < pane.height; i++) {
        const struct sheet sheet = set_finding(view, pane, i);
        sheet_draw(&sheet, pane, y);
        y += sheet.rows.count;
    }
}
