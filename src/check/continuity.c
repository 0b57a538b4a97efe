/*
 * The rules of continuity. Each performance is followed through its markup alone, keeping what
 * that makes certain about each character. Whatever might move someone without saying so in
 * markup, such as a direction in plain words or a change of scene, ends the certainty.
 */
#include "base/text.h"
#include "check/checker.h"
#include "play/credit.h"
#include "play/goal.h"
#include "staging/cue.h"

/* Speeches that leave no time to go round behind the stage. */
enum { STRAIGHT_AWAY = 1 };

enum certainty {
    NOT_BROUGHT_ON,
    BROUGHT_ON,
    SENT_OFF,
    HEARD_WITHIN, /* off, and speaking from there */
    UNCERTAIN,
};

struct whereabouts {
    enum certainty certainty;
    int beat;       /* since which it holds; NONE from the start */
    int line;       /* of the markup that made it so */
    enum area wing; /* of the last exit */
    bool is_due;    /* named by an entrance or a setting, and not moved since */
};

struct walk {
    struct checker *checker;
    const struct play *play;
    const struct staging *encoded;
    const struct staging *inferred;
    struct whereabouts *cast;
    int beat;
    int last_loose_entrance; /* beats at which words may have moved anyone */
    int last_loose_exit;
};

static const char *name_of(const struct walk *walk, int who)
{
    return walk->play->cast.items[who].name;
}

static bool is_in_this_scene(const struct walk *walk, int beat)
{
    const struct play *play = walk->play;

    return beat >= play->scenes.items[play->beats.items[walk->beat].scene].first_beat;
}

/* Some of a group may come while others go. A member without a name is "some of them". */
static bool is_crowd(const struct character *character)
{
    return character->is_group || (character->group != NONE && !character->names.count);
}

static enum certainty certainty_of(const struct walk *walk, int who)
{
    const struct character *cast = walk->play->cast.items;
    const struct whereabouts *known = &walk->cast[who];

    if (is_crowd(&cast[who]))
        return UNCERTAIN;
    for (int group = cast[who].group; group != NONE; group = cast[group].group)
        if (walk->cast[group].beat != NONE && walk->cast[group].beat >= known->beat)
            return UNCERTAIN;
    if (known->certainty == BROUGHT_ON)
        return walk->last_loose_exit > known->beat || !is_in_this_scene(walk, known->beat)
                   ? UNCERTAIN
                   : BROUGHT_ON;
    if (known->certainty == UNCERTAIN || walk->last_loose_entrance > known->beat)
        return UNCERTAIN;
    return is_in_this_scene(walk, known->beat) ? known->certainty : NOT_BROUGHT_ON;
}

static bool is_off(enum certainty certainty)
{
    return certainty != BROUGHT_ON && certainty != UNCERTAIN;
}

static void doubt(struct walk *walk, int who)
{
    walk->cast[who] = (struct whereabouts){.certainty = UNCERTAIN, .beat = walk->beat};
}

static struct span span_of(const struct walk *walk, const struct movement *movement)
{
    return movement->move == NONE ? walk->play->directions.items[movement->direction].element.span
                                  : walk->play->moves.items[movement->move].element.span;
}

static void report_off(struct walk *walk, const struct movement *movement, enum rule rule,
                       const char *verb, const char *remedy)
{
    const char *name = name_of(walk, movement->who);

    if (walk->cast[movement->who].is_due)
        return;
    if (certainty_of(walk, movement->who) == NOT_BROUGHT_ON)
        checker_report(walk->checker, rule, span_of(walk, movement), remedy,
                       "%s %s, but has not come on", name, verb);
    else
        checker_report(walk->checker, rule, span_of(walk, movement), remedy,
                       "%s %s, but left at line %d", name, verb, walk->cast[movement->who].line);
}

static int speeches_since(const struct walk *walk, int beat)
{
    int count = 0;

    for (int last = NONE; beat < walk->beat && count <= STRAIGHT_AWAY; beat++) {
        const struct beat *between = &walk->play->beats.items[beat];
        if (between->kind == BEAT_SPEECH && between->speech != last) {
            last = between->speech;
            count++;
        }
    }
    return count;
}

static void check_wings(struct walk *walk, const struct movement *entrance)
{
    const struct whereabouts *known = &walk->cast[entrance->who];
    const enum area back = entrance->route.count ? entrance->route.places[0].area : AREA_NONE;

    if (!area_on_floor(known->wing) || !area_on_floor(back))
        return;
    const int columns_apart = area_column(back) - area_column(known->wing);
    if ((columns_apart == AREA_COLUMNS - 1 || columns_apart == 1 - AREA_COLUMNS) &&
        speeches_since(walk, known->beat) <= STRAIGHT_AWAY)
        checker_report(walk->checker, RULE_OTHER_WING, span_of(walk, entrance),
                       "check the sides, or allow time to go round",
                       "%s leaves %s at line %d and is straight back %s",
                       name_of(walk, entrance->who), area_code(known->wing), known->line,
                       area_code(back));
}

/*
 * A setting may list all who take part in a scene, latecomers too. A cut only cancels another
 * move, a move that exeunt wrote is a guess, and a correction answers a guess.
 */
static bool proves_nothing(const struct play *play, const struct movement *movement)
{
    if (movement->move == NONE)
        return movement->type == MOVE_ENTRANCE &&
               !text_has_word(play->directions.items[movement->direction].types, "entrance");
    return movement_is_cut(play, movement) || movement_is_correction(play, movement) ||
           program_extent(&play->moves.items[movement->move].element) != EXTENT_NONE;
}

static void follow_movement(struct walk *walk, const struct movement *movement)
{
    struct whereabouts *known = &walk->cast[movement->who];
    const enum certainty certainty = certainty_of(walk, movement->who);
    const struct span span = span_of(walk, movement);

    if (proves_nothing(walk->play, movement)) {
        doubt(walk, movement->who);
        return;
    }
    if (movement->type == MOVE_EXIT) {
        if (is_off(certainty) && known->beat != walk->beat)
            report_off(walk, movement, RULE_EXIT_WHILE_OFF, "exits",
                       "add an entrance before this, or correct @who");
        *known = (struct whereabouts){
            .certainty = SENT_OFF,
            .beat = walk->beat,
            .line = span.line,
            .wing = movement->route.count ? movement_destination(movement).area : AREA_NONE};
        return;
    }
    if (movement->type == MOVE_ON_STAGE && is_off(certainty))
        report_off(walk, movement, RULE_CROSS_WHILE_OFF, "crosses",
                   "add an entrance before this, or give this move type=\"entrance\"");
    if (movement->type == MOVE_ENTRANCE && certainty == SENT_OFF)
        check_wings(walk, movement);
    if (movement->type == MOVE_ENTRANCE && certainty == BROUGHT_ON && known->beat != walk->beat)
        checker_report(walk->checker, RULE_ENTRANCE_WHILE_ON, span,
                       "add an exit before this, or make this a <move type=\"onStage\">",
                       "%s enters, but has been on since line %d", name_of(walk, movement->who),
                       known->line);
    known->is_due = false;
    if (movement->type == MOVE_ENTRANCE || certainty != BROUGHT_ON)
        *known =
            (struct whereabouts){.certainty = BROUGHT_ON, .beat = walk->beat, .line = span.line};
}

/* A direction of type "location" says where a voice comes from, in any language. */
static bool is_within(const struct walk *walk)
{
    const struct play *play = walk->play;
    const int first = play->speeches.items[play->beats.items[walk->beat].speech].first_beat;

    for (int i = walk->beat - 1; i >= max_int(first - 1, 0); i--) {
        const struct beat *before = &play->beats.items[i];
        for (int d = 0; d < before->direction_count; d++)
            if (text_has_word(play->directions.items[before->first_direction + d].types,
                              "location"))
                return true;
    }
    return walk->inferred->beats[walk->beat].is_within;
}

/* In a speech, words after an exit or before an entrance are said in the doorway. */
static bool is_in_doorway(const struct walk *walk, int who)
{
    const struct play *play = walk->play;
    const int speech = play->beats.items[walk->beat].speech;

    for (int i = walk->encoded->beats[walk->beat].first_movement;
         i < walk->encoded->movements.count; i++) {
        const struct movement *movement = &walk->encoded->movements.items[i];
        if (play->beats.items[movement->beat].speech != speech)
            break;
        if (movement->who == who && movement->type == MOVE_ENTRANCE)
            return true;
    }
    return walk->cast[who].beat >= play->speeches.items[speech].first_beat;
}

static void follow_speech(struct walk *walk, const struct beat *beat)
{
    const struct speech *speech = &walk->play->speeches.items[beat->speech];

    for (int i = 0; i < speech->who.count; i++) {
        const int who = speech->who.items[i];
        const enum certainty certainty = certainty_of(walk, who);
        if (certainty == BROUGHT_ON || certainty == HEARD_WITHIN ||
            (certainty == SENT_OFF && is_in_doorway(walk, who)))
            continue;
        if (certainty == SENT_OFF && is_within(walk)) {
            walk->cast[who].certainty = HEARD_WITHIN;
            continue;
        }
        if (certainty == SENT_OFF)
            checker_report(walk->checker, RULE_SPEECH_WHILE_OFF, speech->element.span,
                           "add an entrance, move the exit, or mark the speech "
                           "<stage type=\"location\">within</stage>",
                           "%s speaks, but left at line %d", name_of(walk, who),
                           walk->cast[who].line);
        doubt(walk, who);
    }
}

/* A move for all performances, in a direction or right beside it, is the whole account of it. */
static bool has_general_move(const struct walk *walk)
{
    const struct play *play = walk->play;

    for (int i = max_int(walk->beat - 1, 0); i <= walk->beat + 1 && i < play->beats.count; i++) {
        const struct beat *near = &play->beats.items[i];
        const bool counts =
            i == walk->beat ||
            (near->kind == BEAT_MOVE && near->speech == play->beats.items[walk->beat].speech);
        for (int m = near->first_move; counts && m < near->first_move + near->move_count; m++)
            if (!play->moves.items[m].has_perf && !move_is_correction(&play->moves.items[m]))
                return true;
    }
    return false;
}

/* Notes what the words of a direction may have done to those whom its markup did not move. */
static void allow_for_words(struct walk *walk, const struct direction *direction, bool has_parts)
{
    const struct staged_beat *read = &walk->inferred->beats[walk->beat];
    const char *types = direction->types;
    const bool is_open = !*types || (text_has_word(types, "mixed") && !has_parts);
    const bool enters = text_has_word(types, "entrance");
    const bool exits = text_has_word(types, "exit");
    const bool may_enter = enters || is_open || read->says_entrance ||
                           text_has_word(types, "enter") || text_has_word(types, "setting");
    const bool may_exit = exits || is_open || read->says_exit;

    if (direction->who.count && enters != exits)
        return;
    for (int i = 0; i < direction->who.count; i++) {
        const struct whereabouts *known = &walk->cast[direction->who.items[i]];
        if (known->beat != walk->beat && (may_exit || known->certainty != BROUGHT_ON))
            doubt(walk, direction->who.items[i]);
    }
    if (may_enter && !direction->who.count)
        walk->last_loose_entrance = walk->beat;
    if (may_exit && !direction->who.count)
        walk->last_loose_exit = walk->beat;
}

static void allow_for_guesses(struct walk *walk)
{
    FOR_MOVEMENTS (guess, walk->inferred, walk->beat, walk->beat) {
        if (guess->basis == BASIS_TEXT && guess->type != MOVE_ON_STAGE &&
            walk->cast[guess->who].beat != walk->beat)
            doubt(walk, guess->who);
    }
}

static void note_who_is_due(struct walk *walk, const struct beat *beat)
{
    for (int d = 0; d < beat->direction_count; d++) {
        const struct direction *outermost = &walk->play->directions.items[beat->first_direction];
        const struct indexes who = outermost[d].who;
        const bool is_due = text_has_word(outermost[d].types, "entrance") ||
                            text_has_word(outermost->types, "setting");
        for (int i = 0; is_due && i < who.count; i++)
            walk->cast[who.items[i]].is_due = true;
    }
}

static void empty_the_stage(struct walk *walk)
{
    for (int i = 0; i < walk->play->cast.count; i++)
        walk->cast[i] = (struct whereabouts){.certainty = NOT_BROUGHT_ON, .beat = NONE};
    walk->last_loose_entrance = NONE;
    walk->last_loose_exit = NONE;
}

/* Unlike a scene of a play, an exercise is known to start from an empty stage. */
static bool opens_exercise(const struct play *play, int beat)
{
    const int scene = play->beats.items[beat].scene;

    return beat == play->scenes.items[scene].first_beat && scene_is_exercise(play, scene);
}

static void follow_beat(struct walk *walk)
{
    const struct beat *beat = &walk->play->beats.items[walk->beat];
    const bool is_loose = beat->direction_count && !has_general_move(walk);

    note_who_is_due(walk, beat);
    FOR_MOVEMENTS (each, walk->encoded, walk->beat, walk->beat)
        follow_movement(walk, each);
    for (int i = 0; i < beat->direction_count; i++) {
        form_check_agreement(walk->checker, beat, beat->first_direction + i,
                             walk->encoded->options.performance);
        if (is_loose)
            allow_for_words(walk, &walk->play->directions.items[beat->first_direction + i],
                            i == 0 && beat->direction_count > 1);
    }
    allow_for_guesses(walk);
    if (beat->kind == BEAT_SPEECH)
        follow_speech(walk, beat);
}

/* Its stagings are not kept in the book, since a file may have any number of performances. */
static void follow_performance(struct checker *checker, int performance)
{
    const struct play *play = checker->play;
    struct staging *encoded =
        staging_new(checker->book->inference, (struct staging_options){performance, true});
    struct walk walk = {
        .checker = checker,
        .play = play,
        .encoded = encoded->uncut,
        .inferred = book_staging(checker->book, (struct staging_options){AS_WRITTEN, false}),
        .cast = ARENA_NEW(&encoded->arena, struct whereabouts, play->cast.count),
    };

    for (; walk.beat < play->beats.count; walk.beat++) {
        if (walk.beat == 0 || opens_exercise(play, walk.beat))
            empty_the_stage(&walk);
        follow_beat(&walk);
    }
    staging_free(encoded);
}

void continuity_check(struct checker *checker)
{
    const struct play *play = checker->play;
    ARRAY(int) as_written = {0};

    for (int i = 0; i < play->performances.count; i++) {
        checker->performances = (struct indexes){&i, 1};
        if (play->performances.items[i].move_count)
            follow_performance(checker, i);
        else
            ARRAY_ADD(&checker->scratch, &as_written, i);
    }
    checker->performances = (struct indexes){as_written.items, as_written.count};
    if (as_written.count || !play->performances.count)
        follow_performance(checker, AS_WRITTEN);
    checker->performances = (struct indexes){0};
}
