/*
 * Labelled plays, with the evidence that inference gathers from them. They are listed so:
 *
 *     play KIND NAME PATH
 *     cast ID...             those who count
 *     at BEAT ID... ID?...   who is on after the beat with this id, and who may be
 */
#ifndef EXEUNT_TESTS_FIT_SAMPLES_H
#define EXEUNT_TESTS_FIT_SAMPLES_H

#include "inference/evidence.h"

/* One character at one labelled beat. */
struct label {
    int occasion; /* their last before it, or NONE */
    int moment;   /* counts the labelled beats of the sample */
    bool is_on;
    bool is_open;   /* either will do */
    bool is_speech; /* and not a direction */
    const char *who;
    const char *beat;
};

/* One run of scenes. */
struct run {
    struct evidence evidence;
    ARRAY(struct label) labels; /* in the order of the play */
};

struct sample {
    const char *kind;
    const char *name;
    int cast_count;
    ARRAY(struct run) runs;
};

struct samples {
    struct arena arena;
    ARRAY(struct sample) all;
};

/* Ends the program on a fault. */
struct samples samples_read(const char *path);

#endif
