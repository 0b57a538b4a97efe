/* A set in the making: the pieces that the words have named so far. */
#ifndef EXEUNT_READING_SET_INVENTORY_H
#define EXEUNT_READING_SET_INVENTORY_H

#include "reading/set/wording.h"

/* More than any room is described with; it keeps an endless description from costing its square. */
enum { MOST_ITEMS = 64 };

struct item {
    struct set_piece piece; /* but for its id, area and wall */
    const char *key;        /* of its name */
    const char *goal_key;   /* of where it leads, or "" */
    uint64_t bearing;
    bool is_main;     /* the way in from outside */
    bool is_dressing; /* other pieces can be placed by it, but it is no part of the set */
    bool is_building;
    bool is_used; /* by someone */
    const struct item *beside;
    const struct set_piece *published; /* NULL once it changes */
};

struct inventory {
    struct item items[MOST_ITEMS];
    int count;
    const char *locale;
    const struct set *published; /* NULL once anything changes */
};

/* What some words say of the piece that they mean. */
struct reference {
    enum piece_kind kind;
    const char *key; /* of its name; "" for a door that is known only by its room */
    const char *goal_key;
    uint64_t bearing;
    bool is_main;
};

/* The piece that a noun names, with no place yet. */
struct item item_named(struct wording *wording, int noun);
enum area item_area(const struct item *item);
struct reference item_reference(const struct item *item);

/* NULL when it is full. */
struct item *inventory_add(struct inventory *inventory, struct item item);
/* Adds to what is known of a piece's place. */
void inventory_place(struct inventory *inventory, struct item *item, uint64_t bearing);
void inventory_touch(struct inventory *inventory, struct item *item);
/* The last of those that fit best, or NULL. `rival` gets the one before it that fits as well. */
struct item *inventory_find(struct inventory *inventory, struct reference reference,
                            struct item **rival);

/* The piece as it is now, in the play's arena. */
const struct set_piece *inventory_piece(struct inventory *inventory, struct item *item,
                                        struct play *play);
const struct set *inventory_set(struct inventory *inventory, struct play *play);

#endif
