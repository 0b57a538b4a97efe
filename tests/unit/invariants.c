#include "invariants.h"

#include <stdlib.h>
#include <string.h>
#include <unistr.h>

#include "base/text.h"

#define REQUIRE(condition)     \
    do {                       \
        if (!(condition))      \
            return #condition; \
    } while (0)

#define REQUIRE_ALL(rules)            \
    do {                              \
        const char *broken = (rules); \
        if (*broken)                  \
            return broken;            \
    } while (0)

static bool is_plain_text(const char *text)
{
    if (u8_check((const uint8_t *)text, strlen(text)))
        return false;
    while (*text) {
        const uint32_t c = text_next(&text);
        if (c != '\n' && text_is_control(c))
            return false;
    }
    return true;
}

/* The span runs from the start tag through the end tag, on the line that it says. */
static const char *element_rules(const struct play *play, const struct element *element)
{
    const struct span span = element->span;
    const struct source *source = &play->sources.items[span.source];

    REQUIRE(span.start < span.end && span.end <= source->length);
    REQUIRE(span.line == 1 + source_count_lines(source, 0, span.start));
    if (span.in_entity) {
        REQUIRE(source->text[span.start] == '&' && source->text[span.end - 1] == ';');
        return "";
    }
    const char *tag = source->text + span.start;
    const size_t length = strlen(element->name);
    const size_t name_end = strcspn(tag, " \t\r\n/>");
    REQUIRE(*tag == '<' && source->text[span.end - 1] == '>');
    REQUIRE(name_end > length && strncmp(tag + name_end - length, element->name, length) == 0);
    return "";
}

static const char *beat_rules(const struct play *play, int index)
{
    const struct beat *beat = &play->beats.items[index];
    const int length = (int)strlen(beat->text);

    REQUIRE(is_plain_text(beat->text));
    REQUIRE(beat->span.start <= beat->span.end);
    REQUIRE(beat->span.end <= play->sources.items[beat->span.source].length);
    REQUIRE(beat->scene >= 0 && beat->scene < play->scenes.count);

    const struct scene *scene = &play->scenes.items[beat->scene];
    REQUIRE(index >= scene->first_beat && index < scene->first_beat + scene->beat_count);
    for (int i = 0, previous = 0; i < beat->line_count; i++) {
        const struct line *line = &play->lines.items[beat->first_line + i];
        REQUIRE(line->text_start >= previous && line->text_start < length);
        REQUIRE((beat->text[line->text_start] & 0xC0) != 0x80);
        previous = line->text_start;
    }
    for (int i = 0; i < beat->direction_count; i++) {
        const struct direction *part = &play->directions.items[beat->first_direction + i];
        REQUIRE(part->text_start <= part->text_end && part->text_end <= length);
    }
    return "";
}

static const char *play_rules(const struct play *play)
{
    /* Counting lines from the start is slow, so a long play's elements are sampled. */
    const int stride = 1 + play->beats.count / 200;

    for (int i = 0; i < play->beats.count; i++)
        REQUIRE_ALL(beat_rules(play, i));
    for (int i = 0; i < play->speeches.count; i += stride)
        REQUIRE_ALL(element_rules(play, &play->speeches.items[i].element));
    for (int i = 0; i < play->directions.count; i += stride)
        REQUIRE_ALL(element_rules(play, &play->directions.items[i].element));
    for (int i = 0; i < play->moves.count; i += stride)
        REQUIRE_ALL(element_rules(play, &play->moves.items[i].element));
    for (int i = 0; i < play->scenes.count; i++)
        REQUIRE(play->scenes.items[i].beat_count > 0);
    for (int i = 0; i < play->cast.count; i++)
        REQUIRE(map_get(&play->cast_by_id, play->cast.items[i].id) == i);
    return "";
}

static const char *nobody_is_in_two_places(const struct play *play, const struct stage *stage)
{
    int present = 0;

    for (int i = 0; i < stage->count; i++)
        REQUIRE(stage_figure(stage, stage->figures[i].who) == &stage->figures[i]);
    for (int who = 0; who < play->cast.count; who++)
        present += stage_figure(stage, who) != NULL;
    REQUIRE(present == stage->count);
    return "";
}

static const char *stages_are_equal(const struct stage *one, const struct stage *other)
{
    REQUIRE(one->count == other->count);
    for (int i = 0; i < one->count; i++) {
        const struct figure *a = &one->figures[i];
        const struct figure *b = &other->figures[i];
        REQUIRE(a->who == b->who && place_equal(a->place, b->place) && a->pose == b->pose);
        REQUIRE(a->basis == b->basis && a->place_basis == b->place_basis && a->since == b->since);
    }
    return "";
}

/* One stage steps forward. The other comes to each beat from before it, after it, and afar. */
static const char *stepping_rules(const struct staging *staging, struct stage *stepped,
                                  struct stage *jumped)
{
    const int count = staging->play->beats.count;

    for (int beat = 0; beat < count; beat++) {
        const int origins[] = {beat - 1, min_int(beat + 1, count - 1), count - 1 - beat};
        staging_step(staging, beat, stepped);
        REQUIRE_ALL(nobody_is_in_two_places(staging->play, stepped));
        for (int i = 0; i < LENGTH(origins); i++) {
            staging_replay(staging, origins[i], jumped);
            staging_replay(staging, beat, jumped);
            REQUIRE_ALL(stages_are_equal(stepped, jumped));
        }
        REQUIRE_ALL(nobody_is_in_two_places(staging->play, jumped));
    }
    return "";
}

static const char *staging_rules(const struct staging *staging)
{
    const struct play *play = staging->play;

    for (int i = 0; i < staging->movements.count; i++) {
        const struct movement *movement = &staging->movements.items[i];
        REQUIRE(movement->who >= 0 && movement->who < play->cast.count);
        REQUIRE(movement->words_start >= 0 && movement->words_start <= movement->words_end);
        REQUIRE(movement->words_end <= (int)strlen(play->beats.items[movement->beat].text));
        REQUIRE(!staging->options.markup_only || basis_is_encoded(movement->basis));
    }

    struct stage stepped = stage_new(play);
    struct stage jumped = stage_new(play);
    const char *broken = stepping_rules(staging, &stepped, &jumped);
    stage_free(&stepped);
    stage_free(&jumped);
    return broken;
}

const char *invariant_broken(const struct book *book)
{
    enum { MOST_PERFORMANCES = 4 };

    REQUIRE_ALL(play_rules(book->play));
    for (int i = AS_WRITTEN; i < min_int(book->play->performances.count, MOST_PERFORMANCES); i++) {
        struct staging_options options = {.performance = i};
        REQUIRE_ALL(staging_rules(book_staging(book, options)));
        options.markup_only = true;
        REQUIRE_ALL(staging_rules(book_staging(book, options)));
    }
    return "";
}
