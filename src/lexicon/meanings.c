#include "lexicon/meanings.h"

#include "base/memory.h"

/* clang-format off */
static const char *const in_directions[MEANS_COUNT] = {
    "enter", "exit", "come", "go", "pass", "walk", "lead", "follow", "settle", "stay", "die",
    "discover", "traverse", "in", "out", "away", "verbless", "intend", "within", "voice", "alone",
    "doorway", "room", "manner", "pronoun", "object", "both", "all", "same", "person", "retinue", "title",
    "thing", "body", "male", "female", "several", "article", "and", "then", "while", "who", "with",
    "except", "to", "toward", "from", "of", "preposition", "owner-mark", "object-mark", "nothing",
    "left", "right", "stage-left", "stage-right", "centre", "up", "down", "back", "front", "above",
    "below",
};

static const char *const in_dialogue[HINT_COUNT] = {
    "parting", "farewell", "dismissal", "errand", "onward", "gone", "arrival", "greeting",
    "summons", "address",
};

static const char *const in_script[TERM_COUNT] = {
    "act", "scene", "prologue", "epilogue", "cast", "matter", "note", "end", "continued", "page",
    "by", "the", "direction", "song", "spoken",
    "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "number",
};

static const char *const in_set[SET_COUNT] = {
    "door", "window", "stairs", "fireplace", "table", "seat", "chair", "bed", "piano", "other",
    "dressing", "room", "main", "one", "two", "three", "four", "several", "another", "each", "the",
    "own", "left", "right", "centre", "back", "up", "midway", "front", "wall", "flanks", "opposite",
    "further", "actors", "audiences", "at", "between", "to", "of", "it", "leads", "setting", "same",
    "act-one", "act-two", "act-three", "sit", "stand", "kneel", "lie", "hide", "dead", "kill",
    "drop", "fallen", "reflexive", "self", "walk", "intend", "aside", "aloud", "nothing",
};
/* clang-format on */

const struct part_names part_names[PART_COUNT] = {
    [PART_DIRECTIONS] = {"directions", in_directions, LENGTH(in_directions)},
    [PART_DIALOGUE] = {"dialogue", in_dialogue, LENGTH(in_dialogue)},
    [PART_SCRIPT] = {"script", in_script, LENGTH(in_script)},
    [PART_SET] = {"set", in_set, LENGTH(in_set)},
};
