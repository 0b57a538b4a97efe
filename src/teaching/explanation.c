#include "teaching/explanation.h"

#include <string.h>

#include "base/text.h"
#include "play/credit.h"
#include "play/goal.h"
#include "play/set_change.h"
#include "play/tech.h"
#include "teaching/explainer.h"

struct meaning {
    const char *word;
    const char *text;
};

static const struct meaning direction_types[] = {
    {"setting", "describes the scene"},
    {"entrance", "someone comes on"},
    {"exit", "someone goes off"},
    {"business", "something is done on stage"},
    {"novelistic", "tells a motive, as a novel would"},
    {"delivery", "how, or to whom, a line is said"},
    {"modifier", "a detail about a character"},
    {"location", "where someone or something is"},
    {"mixed", "several kinds in one direction"},
    {"presence", "lists who is on stage"},
};

static const struct meaning other_directions[] = {
    {"tech", "a cue or note for the crew"}, {"sound", "a sound effect, or music"},
    {"view", "what the spectator sees"},    {"camera", "the camera's angle or viewpoint"},
    {"caption", "words shown on a screen"},
};

/* Those that never move anyone. */
static const struct meaning other_attributes[] = {
    {"toWhom", "who is spoken to"},
    {"subtype", "a finer kind than @type; it moves nobody"},
    {"cert", "how sure the encoder is"},
    {"resp", "who answers for this markup"},
    {"place", "where it is on the page, not on the stage"},
    {"rend", "how it looks on the page"},
    {"rendition", "how it looks on the page"},
    {"style", "how it looks on the page"},
    {"hand", "whose handwriting it is in"},
    {"n", "its number or label"},
    {"xml:id", "its name, for pointers and for --at"},
    {"id", "its name, for pointers and for --at"},
    {"xml:lang", "its language"},
    {"corresp", "points to something that corresponds"},
    {"ana", "points to an interpretation"},
    {"source", "where the encoder found it"},
};

static const char *meaning_of(const struct meaning *table, int count, struct slice word)
{
    for (int i = 0; i < count; i++)
        if (slices_equal(word, (struct slice){table[i].word, strlen(table[i].word)}))
            return table[i].text;
    return NULL;
}

static struct slice whole(const char *text)
{
    return (struct slice){text, strlen(text)};
}

/* Ends the text as an entry for an attribute, if the element has it. */
static void say_attribute(struct explainer *explainer, enum entry_kind kind,
                          const struct element *element, const char *name)
{
    const char *value = element_attribute(element, name);

    if (value)
        explainer_say(explainer, kind,
                      arena_printf(&explainer->explanation->arena, "%s=\"%s\"", name, value));
    buffer_clear(&explainer->text);
}

static void say_people(struct explainer *explainer, const struct element *element, const char *name,
                       const char *meaning, struct indexes who)
{
    buffer_printf(&explainer->text, "%s: ", meaning);
    explainer_add_names(explainer, who);
    say_attribute(explainer, ENTRY_ATTRIBUTE, element, name);
}

static void say_remark(struct explainer *explainer, const char *term, const char *text)
{
    buffer_add_string(&explainer->text, text);
    explainer_say(explainer, ENTRY_REMARK, term);
}

static void say_perf(struct explainer *explainer, const struct element *element,
                     struct indexes performances)
{
    const bool holds = indexes_have(performances, explainer->staging->options.performance);

    buffer_add_string(&explainer->text, performances.count ? "only in " : "no such performance");
    for (int i = 0; i < performances.count; i++)
        buffer_printf(&explainer->text, "%s%s", i ? ", " : "",
                      play_performance_label(explainer->play, performances.items[i]));
    buffer_add_string(&explainer->text, holds ? "; it holds here" : "; ignored here");
    say_attribute(explainer, holds ? ENTRY_ATTRIBUTE : ENTRY_UNUSED, element, "perf");
}

/* `explained` lists the attributes that have entries of their own. */
static void explain_others(struct explainer *explainer, const struct element *element,
                           const char *explained)
{
    for (const struct attribute *each = element->attributes; each && each->name; each++) {
        if (text_has_word(explained, each->name))
            continue;
        const char *meaning =
            meaning_of(other_attributes, LENGTH(other_attributes), whole(each->name));
        buffer_add_string(&explainer->text, meaning ? meaning : "exeunt does not read it here");
        say_attribute(explainer, ENTRY_ATTRIBUTE, element, each->name);
    }
}

static const struct movement *movement_from(const struct explainer *explainer, int move,
                                            int direction)
{
    for (int i = 0; i < explainer->movement_count; i++) {
        const struct movement *movement = &explainer->movements[i];
        if (move == NONE ? movement->direction == direction : movement->move == move)
            return movement;
    }
    return NULL;
}

static void explain_move_type(struct explainer *explainer, const struct move *move,
                              const struct movement *movement)
{
    static const char *const meanings[] = {
        [MOVE_ENTRANCE] = "comes on",
        [MOVE_EXIT] = "goes off",
        [MOVE_ON_STAGE] = "moves while on stage",
        [MOVE_OTHER] = "the file's own kind; it moves only with @where",
    };
    const char *type = element_attribute(&move->element, "type");

    if (!type) {
        say_remark(explainer, "<move> has no type",
                   arena_printf(&explainer->explanation->arena, "%s, %s",
                                move_type_name(move->type),
                                move->type == MOVE_ON_STAGE ? "by default" : "as in its <stage>"));
        return;
    }
    buffer_add_string(&explainer->text, meanings[move->type]);
    if (text_equal(type, "enter"))
        buffer_add_string(&explainer->text, "; TEI suggests \"entrance\"");
    else if (movement && !move_is_correction(move) &&
             movement->was_on == (movement->type == MOVE_ENTRANCE))
        buffer_add_string(&explainer->text,
                          movement->was_on ? "; but was on already" : "; but was off");
    say_attribute(explainer, ENTRY_ATTRIBUTE, &move->element, "type");
}

static bool is_turn(const struct move *move)
{
    return text_equal(element_attribute(&move->element, "subtype"), SUBTYPE_FACE);
}

/* NULL for one that does nothing. */
static const char *meaning_of_subtype(struct explainer *explainer, const struct move *move)
{
    enum pose pose;

    if (move_is_correction(move))
        return "a reader's word on who is on; the rest is still read";
    if (is_turn(move))
        return "only turns, and goes nowhere";
    if (!pose_parse(element_attribute(&move->element, "subtype"), &pose))
        return NULL;
    return arena_printf(&explainer->explanation->arena, "a pose: %s, until another pose or a walk",
                        pose_name(pose));
}

static void explain_move(struct explainer *explainer, int index)
{
    const struct move *move = &explainer->play->moves.items[index];
    const struct element *element = &move->element;
    const struct movement *movement = movement_from(explainer, index, NONE);

    if (!movement && move->who.count && move->type != MOVE_OTHER) {
        say_remark(explainer, "<move> for all", "this performance has its own instead");
        return;
    }
    if (meaning_of_subtype(explainer, move)) {
        buffer_add_string(&explainer->text, meaning_of_subtype(explainer, move));
        say_attribute(explainer, ENTRY_ATTRIBUTE, element, "subtype");
    }
    routes_explain(explainer, move);
    say_attribute(explainer, ENTRY_ATTRIBUTE, element, "where");
    say_people(explainer, element, "toWhom",
               movement && movement->toward != NONE ? "whom to go to"
               : is_turn(move)                      ? "whom to face"
                                                    : "toward whom",
               move->to_whom);
    if (move->has_perf)
        say_perf(explainer, element, move->performances);
    explain_move_type(explainer, move, movement);
    say_people(explainer, element, "who", "who moves", move->who);
    if (element_attribute(element, "who"))
        return;
    explainer_add_names(explainer, move->who);
    const bool is_speakers =
        move->who.items == play_speakers(explainer->play, explainer->beat).items;
    if (move->who.count)
        buffer_add_string(&explainer->text,
                          is_speakers ? ", who is speaking" : ", as in its <stage>");
    explainer_say(explainer, ENTRY_REMARK, "<move> has no who");
}

static void explain_direction_type(struct explainer *explainer, const struct direction *direction)
{
    const struct element *element = &direction->element;
    const char *other =
        meaning_of(other_directions, LENGTH(other_directions), whole(element->name));
    struct slice type;

    if (other) {
        say_remark(explainer, arena_printf(&explainer->explanation->arena, "<%s>", element->name),
                   other);
        buffer_add_string(&explainer->text, text_equal(direction->types, "tech " TYPE_CUT)
                                                ? "the text from its start to its end is not played"
                                                : "its kind; it moves nobody");
    }
    for (const char *types = direction->types; !other && text_next_token(&types, " ", &type);) {
        const char *meaning = meaning_of(direction_types, LENGTH(direction_types), type);
        buffer_separate(&explainer->text, "; ");
        buffer_add_string(&explainer->text, meaning ? meaning : "the file's own kind, not TEI's");
    }
    say_attribute(explainer, ENTRY_ATTRIBUTE, element, "type");
}

static void explain_set_change(struct explainer *explainer, const struct direction *direction)
{
    const struct set_change change = direction_set_change(explainer->play, direction);
    const struct element *element = &direction->element;

    buffer_add_string(&explainer->text, change.landmark && !change.area
                                            ? "takes a piece off, from here on"
                                            : "adds or moves a piece, from here on");
    say_attribute(explainer, ENTRY_ATTRIBUTE, element, "subtype");
    buffer_printf(&explainer->text, "the piece: %s",
                  change.landmark ? change.landmark->label : "it needs a <place>, and an area");
    say_attribute(explainer, ENTRY_ATTRIBUTE, element, "corresp");
    buffer_printf(&explainer->text, "where it goes: %s", area_words(change.area));
    say_attribute(explainer, ENTRY_ATTRIBUTE, element, "n");
}

static void explain_direction(struct explainer *explainer, int index)
{
    const struct direction *direction = &explainer->play->directions.items[index];
    const struct element *element = &direction->element;
    const struct movement *movement = movement_from(explainer, NONE, index);

    if (direction_changes_set(direction))
        explain_set_change(explainer, direction);
    explain_direction_type(explainer, direction);
    const char *effect = "who acts";
    if (movement)
        effect =
            movement->type == MOVE_EXIT ? "who acts, so who goes off" : "who acts, so who is on";
    say_people(explainer, element, "who", effect, direction->who);
    say_people(explainer, element, "toWhom", "toward whom", direction->to_whom);
    if (direction->has_perf)
        say_perf(explainer, element, direction->performances);
    if (!*direction->types && direction->parent == NONE)
        say_remark(explainer, "<stage>", "a stage direction, of no stated type");
}

static void explain_speech(struct explainer *explainer, const struct speech *speech)
{
    say_people(explainer, &speech->element, "who", "who speaks", speech->who);
    if (!element_attribute(&speech->element, "who")) {
        explainer_add_names(explainer, speech->who);
        say_remark(explainer, "<sp> has no who", ", going by the <speaker>");
    }
    explain_others(explainer, &speech->element, "who");
}

/* What moves someone comes first, and what cannot comes last. */
static void explain_beat(struct explainer *explainer)
{
    const struct play *play = explainer->play;
    const struct beat *beat = explainer->beat;
    const int performance = explainer->staging->options.performance;
    const int end_of_moves = beat->first_move + beat->move_count;
    const int end_of_directions = beat->first_direction + beat->direction_count;

    if (beat_is_goal(play, beat)) {
        say_remark(explainer, "type=\"goal\"",
                   "exeunt's own type: the picture that an exercise asks for, with @n for places");
        return;
    }
    evidence_explain(explainer);
    evidence_explain_doubts(explainer, true);
    for (int i = beat->first_move; i < end_of_moves; i++)
        if (move_holds(&play->moves.items[i], performance))
            explain_move(explainer, i);
    for (int i = beat->first_direction; i < end_of_directions; i++)
        explain_direction(explainer, i);
    if (beat->kind == BEAT_SPEECH)
        explain_speech(explainer, &play->speeches.items[beat->speech]);
    for (int i = beat->first_move; i < end_of_moves; i++) {
        const struct move *move = &play->moves.items[i];
        if (move_holds(move, performance))
            explain_others(explainer, &move->element,
                           move_is_correction(move) ? "type subtype who toWhom where"
                           : meaning_of_subtype(explainer, move)
                               ? "type subtype who toWhom perf where"
                               : "type who toWhom perf where");
        else
            say_perf(explainer, &move->element, move->performances);
    }
    for (int i = beat->first_direction; i < end_of_directions; i++)
        explain_others(explainer, &play->directions.items[i].element,
                       direction_changes_set(&play->directions.items[i])
                           ? "type subtype corresp n who toWhom perf"
                           : "type who toWhom perf");
    evidence_explain_doubts(explainer, false);
}

struct explanation explanation_of(const struct staging *staging, int beat, bool is_flipped)
{
    struct explanation explanation = {0};

    if (beat == NONE)
        return explanation;
    const struct staged_beat *staged = &staging->beats[beat];
    struct explainer explainer = {
        .explanation = &explanation,
        .staging = staging,
        .play = staging->play,
        .beat = &staging->play->beats.items[beat],
        .movements =
            staged->movement_count ? &staging->movements.items[staged->first_movement] : NULL,
        .movement_count = staged->movement_count,
        .is_flipped = is_flipped,
    };
    explain_beat(&explainer);
    buffer_free(&explainer.text);
    return explanation;
}

void explanation_free(struct explanation *explanation)
{
    arena_free(&explanation->arena);
    *explanation = (struct explanation){0};
}
