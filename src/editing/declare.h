/* The pointers that new markup needs, and the ids and declarations that an edit adds for them. */
#ifndef EXEUNT_EDITING_DECLARE_H
#define EXEUNT_EDITING_DECLARE_H

#include "editing/edit.h"
#include "play/credit.h"

/* Each returns a pointer in the file's own style: "#ada", or "ada" in TEI P4. */
const char *declare_character(struct edit *edit, int who);
const char *declare_new_character(struct edit *edit, const char *name);
/* Gives a character one more name: the first, which they are shown by, or else the last. */
const char *declare_name(struct edit *edit, int who, const char *name, bool is_first);
const char *declare_performance(struct edit *edit, int performance);
/* It comes after all the others. `cast_list` is markup with the prefix below, or NULL. */
const char *declare_new_performance(struct edit *edit, const char *label, const char *cast_list);
const char *declare_performance_prefix(struct edit *edit);

/* A heading that is more than the old label stays, after the new one. */
void declare_label(struct edit *edit, int performance, const char *label);
/* Returns its pointer. With AREA_NONE it is only a name, for whatever piece is called so. */
const char *declare_place(struct edit *edit, const char *name, enum area area);

/* For the @resp of moves that the program has inferred. Once for each edit. */
const char *declare_program(struct edit *edit, enum extent extent);
/* For that of a reader's corrections. Likewise. */
const char *declare_corrector(struct edit *edit);

/* For edit_finish. */
void declare_finish(struct edit *edit);

#endif
