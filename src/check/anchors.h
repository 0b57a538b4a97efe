/* The elements that have ids, and the edition of TEI that those ids belong to. */
#ifndef EXEUNT_CHECK_ANCHORS_H
#define EXEUNT_CHECK_ANCHORS_H

#include "play/play.h"

/* The first element with this id, or NULL. */
const struct anchor *anchor_named(const struct play *play, const char *id);
bool anchor_has_xml_id(const struct play *play, const struct anchor *anchor);
/* Whether the file has an xml:id, or else the namespace of TEI P5. */
bool anchors_are_p5(const struct play *play);

#endif
