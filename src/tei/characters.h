/*
 * What declarations of every kind do to the cast. One character is often declared several times,
 * so each declaration first looks for the character that it repeats. Any id may be NULL.
 */
#ifndef EXEUNT_TEI_CHARACTERS_H
#define EXEUNT_TEI_CHARACTERS_H

#include "tei/loader.h"

bool id_speaks(const struct loader *loader, const char *id);
/* The id that an attribute points to, if it holds exactly one pointer into this file. */
const char *id_pointed_to(struct loader *loader, const struct node *node, const char *attribute);
int id_character(const struct loader *loader, const char *id);
const struct anchor *id_anchor(const struct play *play, const char *id);

int character_declare(struct loader *loader, const struct node *node, const char *id,
                      const char *name);
/* Lets one more id stand for a character. The id that its speeches use becomes its own. */
void character_add_id(struct loader *loader, int index, const char *id);
/* A pointer to one of someone's names is a pointer to them. */
void character_add_name_ids(struct loader *loader, int index, const struct node *node);
void character_add_traits(struct loader *loader, int index, const struct node *node);
void character_add_description(struct loader *loader, int index, const char *description);
/* Two entries of one list are two characters, however alike their names. */
int character_namesake(struct loader *loader, const char *name, const struct node *list);

#endif
