/* The styles and the automatic numbers of a Word document. All lives in the package's arena. */
#ifndef EXEUNT_IMPORT_DOCX_STYLES_H
#define EXEUNT_IMPORT_DOCX_STYLES_H

#include "base/map.h"
#include "import/look.h"
#include "import/package.h"

struct docx_styles {
    struct arena *arena;
    struct map style_ids;
    ARRAY(struct docx_style) styles;
    int usual;           /* the style of a paragraph that names none */
    struct map list_ids; /* "LIST LEVEL" */
    ARRAY(struct docx_list) lists;
};

/* The names of styles go into `lasting`. */
void docx_styles_read(struct docx_styles *styles, struct package *package, struct arena *lasting);
/* `properties` is a <w:pPr>, or a <w:rPr> for a run; either may be NULL. */
struct look docx_paragraph_look(const struct docx_styles *styles, const struct node *properties);
struct look docx_run_look(const struct docx_styles *styles, const struct node *properties,
                          struct look look);
/* Counts a paragraph of a list, and types its label if that has words, as "Scene 3" has. */
void docx_type_label(struct docx_styles *styles, const struct node *properties,
                     struct typist *typist);

#endif
