/* The event loop of the list of plays. The terminal must be open, and the signals caught. */
#ifndef EXEUNT_UI_PICKING_H
#define EXEUNT_UI_PICKING_H

#include "ui/keyboard.h"
#include "view/charset.h"
#include "view/picker.h"

/* Returns the chosen entry of the catalogue, or NULL. */
const struct catalogue_entry *pick_play(struct picker *picker, struct keyboard *keyboard,
                                        struct charset charset);

#endif
