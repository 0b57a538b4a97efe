/* Each time that someone is on stage, from entrance to exit. All of it lives in an arena. */
#ifndef EXEUNT_STAGING_APPEARANCES_H
#define EXEUNT_STAGING_APPEARANCES_H

#include "staging/staging.h"

struct appearance {
    int who;
    int first; /* the beats after which they are on; for one who only passes, that beat */
    int end;   /* one past the last */
    const struct movement *entrance; /* NULL for a voice from off stage */
    const struct movement *exit;     /* NULL for that too, and at the end of the play */
};

struct appearances {
    struct appearance *items; /* by `first` */
    int count;
    int capacity;
};

/* With `counts_voices`, each speech from off stage is an appearance too. */
struct appearances appearances_of(struct arena *arena, const struct staging *staging,
                                  bool counts_voices);

/* Two roles of one actor that are on together, from the start of `later`. */
struct clash {
    const struct appearance *earlier;
    const struct appearance *later;
};

struct clashes {
    struct clash *items;
    int count;
    int capacity;
};

/* The first time that each of these roles comes on while another of them is there. */
struct clashes appearances_clashes(struct arena *arena, const struct play *play,
                                   struct appearances appearances, struct indexes roles);

#endif
