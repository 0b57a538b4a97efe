/* The rules for declarations: the ids that pointers look for, and the names of places. */
#include <string.h>

#include "base/text.h"
#include "check/anchors.h"
#include "check/checker.h"

/* Others may be in a foreign vocabulary, such as SVG, where a plain id is right. */
static const char pointed_to[] = "person personGrp persona role castItem performance place";

/* Only what keeps a pointer from reaching an id: a leading digit, say, does not. */
static void check_spelling(struct checker *checker, const struct anchor *anchor)
{
    struct buffer mended = {0};
    struct slice part;

    if (!strpbrk(anchor->id, "# "))
        return;
    for (const char *rest = anchor->id; text_next_token(&rest, "# ", &part);) {
        buffer_separate(&mended, "-");
        buffer_add(&mended, part.start, part.length);
    }
    checker_report(checker, RULE_MALFORMED_ID, anchor->span,
                   mended.length ? arena_printf(&checker->scratch, "write \"%s\"", mended.data)
                                 : "write a name",
                   "the id \"%s\" has %s", anchor->id,
                   strchr(anchor->id, '#') ? "a #, which belongs only in pointers" : "a space");
    buffer_free(&mended);
}

static void check_repeat(struct checker *checker, const struct flaw *flaw)
{
    const struct anchor *first = anchor_named(checker->play, flaw->detail);

    checker_report(checker, RULE_REPEATED_ID, flaw->span, "rename one of them",
                   "the id \"%s\" is already that of the <%s> on line %d", flaw->detail,
                   first->element, first->span.line);
}

static void report_namesake(struct checker *checker, const struct landmark *place,
                            const struct landmark *other)
{
    const struct anchor *anchor = anchor_named(checker->play, place->written + 1);

    if (anchor)
        checker_report(checker, RULE_SAME_PLACE_NAME, anchor->span,
                       "give each a <placeName> of its own", "%s and %s are both named \"%s\"",
                       place->written, other->written, place->label);
}

/* Either may be the copy, so both are reported. A gazetteer's places are never on stage. */
static void check_place_names(struct checker *checker)
{
    const struct landmarks *landmarks = &checker->play->landmarks;
    struct map by_label = {0};

    for (int i = 0; i < landmarks->all.count; i++) {
        const struct landmark *place = landmarks->all.items[i];
        if (place->origin != LANDMARK_SET_PIECE || (place->area == AREA_NONE && !place->is_used))
            continue;
        int *first = map_at(&checker->scratch, &by_label, place->label);
        if (*first == NONE) {
            *first = i;
        } else {
            report_namesake(checker, landmarks->all.items[*first], place);
            report_namesake(checker, place, landmarks->all.items[*first]);
        }
    }
}

void ids_check(struct checker *checker)
{
    const struct play *play = checker->play;
    const bool wants_xml_id = anchors_are_p5(play);

    for (int i = 0; i < play->anchors.count; i++) {
        const struct anchor *anchor = &play->anchors.items[i];
        check_spelling(checker, anchor);
        if (wants_xml_id && text_has_word(pointed_to, anchor->element) && !anchor->span.in_entity &&
            !anchor_has_xml_id(play, anchor))
            checker_report(checker, RULE_PLAIN_ID, anchor->span,
                           arena_printf(&checker->scratch, "write xml:id=\"%s\"",
                                        text_without_hash(anchor->id)),
                           "<%s> has a plain @id, which TEI P5 does not know", anchor->element);
    }
    for (int i = 0; i < play->flaws.count; i++)
        if (play->flaws.items[i].kind == FLAW_REPEATED_ID)
            check_repeat(checker, &play->flaws.items[i]);
    check_place_names(checker);
}
