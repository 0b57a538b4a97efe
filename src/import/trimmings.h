/* Takes from a manuscript what its publisher or its word processor has put round the play. */
#ifndef EXEUNT_IMPORT_TRIMMINGS_H
#define EXEUNT_IMPORT_TRIMMINGS_H

#include "import/paragraphs.h"

/* Project Gutenberg's header and licence. The header's title and author are kept. */
void trim_gutenberg(struct manuscript *manuscript);
/* "(MORE)" and "(CONT'D)", and the name that is repeated between them over a page. */
void trim_continueds(struct manuscript *manuscript);

#endif
