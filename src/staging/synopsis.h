/* A few words on each scene, for a list of them. */
#ifndef EXEUNT_STAGING_SYNOPSIS_H
#define EXEUNT_STAGING_SYNOPSIS_H

#include "lexicon/lexicon.h"
#include "staging/staging.h"

/* For each scene, what its heading says beyond "Scene 3"; "" for nothing. In the play's arena. */
const char *const *synopsis_read_headings(struct play *play, const struct lexicon *lexicon);
/* Those words; else where the scene is, if that is new; else who speaks in it; else its title. */
const char *synopsis_of(struct arena *arena, const struct staging *staging,
                        const char *const *headings, int scene);

#endif
