/* The findings that keep an exercise from being solved, however right its picture is. */
#ifndef EXEUNT_TEACHING_SLIPS_H
#define EXEUNT_TEACHING_SLIPS_H

#include "check/findings.h"

/* All the findings of a play that are mistakes, and not a choice that TEI allows. */
struct findings slips_of(const struct book *book);
/* The first that is in a scene, or in the declaration of something that it names; or NULL. */
const struct finding *slips_in_scene(const struct findings *slips, const struct play *play,
                                     int scene);

#endif
