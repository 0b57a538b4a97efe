/* Goes through a play, and tells which directions describe a set, and how long each set stands. */
#include "reading/set/scenery.h"

#include <string.h>

#include "play/prefix.h"
#include "reading/set/business.h"
#include "reading/set/locale.h"
#include "reading/set/remarks.h"

enum { ACTS_RECALLED = 3, DIRECTIONS_THAT_GIVE_SIDES = 6 };

/* A set that has been taken down, and may be put up again. */
struct stored_set {
    const struct item *items;
    int count;
    const char *locale;
};

struct stagehand {
    struct reader *reader;
    struct scenery *scenery;
    struct wording wording;
    struct remarks remarks;
    struct businesses businesses;
    struct inventory inventory;
    bool is_new_set;
    bool is_described; /* the opening of this scene has said where it is */
    bool is_announced; /* the last direction said that the scene changes, and not to what */
    bool is_unseen;    /* the set was changed after the last speech, so for the next */
    bool is_act_set;   /* the set is the one that its act opened with */
    int act;
    struct stored_set acts[ACTS_RECALLED]; /* as each began */
    ARRAY(struct stored_set) stored;
    struct map stored_by_locale;
};

static struct stored_set store(struct stagehand *hand)
{
    const struct inventory *inventory = &hand->inventory;

    return (struct stored_set){arena_copy(&hand->reader->scratch, inventory->items,
                                          sizeof(struct item) * (size_t)inventory->count),
                               inventory->count, inventory->locale};
}

static void put_up(struct stagehand *hand, struct stored_set set)
{
    struct inventory *inventory = &hand->inventory;

    if (!inventory->count && !inventory->locale && !set.count && !set.locale)
        return;
    if (inventory->count && inventory->locale) {
        struct arena *scratch = &hand->reader->scratch;
        *map_at(scratch, &hand->stored_by_locale, text_key(scratch, inventory->locale)) =
            hand->stored.count;
        ARRAY_ADD(scratch, &hand->stored, store(hand));
    }
    if (set.count)
        memcpy(inventory->items, set.items, sizeof(struct item) * (size_t)set.count);
    inventory->count = set.count;
    inventory->locale = set.locale;
    inventory->published = NULL;
    hand->is_new_set = true;
}

/* A place that we have seen, and that is not described afresh, is as it was. */
static struct stored_set set_for(struct stagehand *hand, struct locale locale)
{
    const bool names_pieces = hand->wording.means & SET_A_NOUN & ~SET(OTHER);

    if (locale.act && locale.act <= hand->act)
        return hand->acts[locale.act - 1];
    if (!locale.name || names_pieces)
        return (struct stored_set){.locale = locale.name ? locale.name : locale.likely_name};
    if (text_equal(locale.name, hand->inventory.locale))
        return store(hand);

    const int known =
        map_get(&hand->stored_by_locale, text_key(&hand->reader->scratch, locale.name));
    if (known != NONE)
        return hand->stored.items[known];
    return (struct stored_set){.locale = locale.name};
}

static bool is_typed_setting(const struct play *play, const struct beat *beat)
{
    const char *types = play->directions.items[beat->first_direction].types;

    return beat->direction_count &&
           (text_has_word(types, "setting") || text_has_word(types, "set"));
}

static int placed_pieces(const struct remarks *remarks)
{
    int count = 0;

    for (int i = 0; i < remarks->count; i++)
        count += remarks->items[i].where.place_count ? remarks->items[i].noun_count : 0;
    return count;
}

static void read_remarks(struct stagehand *hand)
{
    hand->remarks.count = 0;
    if (hand->wording.means & SET_A_NOUN) {
        remarks_read(&hand->wording, &hand->remarks);
        remarks_bind(&hand->wording, &hand->remarks);
    }
}

/* A scene that runs on from the last changes its set only by describing another. */
static void read_opening(struct stagehand *hand, const struct beat *beat)
{
    const struct reader *reader = hand->reader;
    const struct read_beat *read = &reader->reading->beats[reader->beat];
    const bool continues = reader->reading->scenes[beat->scene].continues &&
                           !reader->play->scenes.items[beat->scene].opens_act;
    const struct locale locale = locale_read(&hand->wording);

    read_remarks(hand);
    const bool is_elsewhere =
        locale.act || placed_pieces(&hand->remarks) > 2 ||
        (locale.name && (!continues || locale.is_announced || read->is_new_place ||
                         placed_pieces(&hand->remarks)));
    if (hand->is_described) {
        /* "The scene is in Paris", and then "A drawing room". */
        if (locale.name && !hand->inventory.count &&
            (!hand->inventory.locale || hand->remarks.count)) {
            hand->inventory.locale = locale.name;
            hand->inventory.published = NULL;
        }
    } else if (locale.is_same && !locale.act) {
        hand->is_described = true;
    } else if (is_elsewhere ||
               (!continues && (locale.is_announced || placed_pieces(&hand->remarks)))) {
        put_up(hand, set_for(hand, locale));
        hand->is_described = true;
    }
    remarks_furnish(&hand->wording, &hand->remarks, &hand->inventory);
}

/* "The scene changes to a wood", in the course of a scene. */
static void read_change(struct stagehand *hand, const struct beat *beat)
{
    const struct read_beat *read = &hand->reader->reading->beats[hand->reader->beat];
    const bool is_typed = !read->leads_speech && is_typed_setting(hand->reader->play, beat);
    const bool is_due = hand->is_announced && beat->speech == NONE;

    hand->is_announced = false;
    if (!is_typed && !is_due && !read->is_new_place && !(hand->wording.means & SET(SETTING)))
        return;
    const struct locale locale = locale_read(&hand->wording);
    read_remarks(hand);
    const bool is_placed = placed_pieces(&hand->remarks) > 0;
    if ((is_due && is_placed) || (locale.name && (is_due || is_placed || locale.is_announced ||
                                                  (beat->speech == NONE && read->is_new_place)))) {
        put_up(hand, set_for(hand, locale));
        hand->is_unseen = true;
    } else if (!is_typed && !locale.is_announced) {
        return;
    } else {
        hand->is_announced = locale.is_announced && !hand->remarks.count;
    }
    remarks_furnish(&hand->wording, &hand->remarks, &hand->inventory);
}

/* A paragraph that no markup calls a direction is a setting only if it reads like one. */
static void read_prose(struct stagehand *hand, const struct beat *beat)
{
    wording_read(&hand->wording, beat->text, NULL);
    read_remarks(hand);
    if (placed_pieces(&hand->remarks) > 1 && locale_read(&hand->wording).name)
        read_opening(hand, beat);
}

static void read_business(struct stagehand *hand, const struct read_beat *read)
{
    struct scenery_beat *beat = &hand->scenery->beats[hand->reader->beat];

    /* Pieces get their ids in the order that the setting names them. */
    inventory_set(&hand->inventory, hand->reader->play);
    business_read(&hand->wording, read, &hand->inventory, &hand->businesses);
    beat->business_count = hand->businesses.count;
    if (beat->business_count)
        beat->business = arena_copy(&hand->reader->play->arena, hand->businesses.items,
                                    sizeof(struct business) * (size_t)beat->business_count);
}

static void read_beat(struct stagehand *hand, const struct beat *beat)
{
    struct reader *reader = hand->reader;
    const struct read_beat *read = &reader->reading->beats[reader->beat];

    if (beat->kind == BEAT_SPEECH)
        hand->is_announced = hand->is_unseen = false;
    if (beat->kind == BEAT_SPEECH && read->leads_speech && read->clause_count) {
        const char *label = reader->play->speeches.items[beat->speech].label;
        wording_read(&hand->wording, label + prefix_name_length(label), read);
        read_business(hand, read);
    } else if ((beat->kind == BEAT_DIRECTION && !read->is_aside) ||
               (beat->kind == BEAT_HEADING && read->clause_count)) {
        wording_read(&hand->wording, own_words(reader, beat, 0), read);
        if (read->is_opening)
            read_opening(hand, beat);
        else
            read_change(hand, beat);
        read_business(hand, read);
    } else if (beat->kind == BEAT_TEXT && read->is_opening) {
        read_prose(hand, beat);
    }
}

/* Whether the words before a scene's first speech say that the set stays, or what it is. */
static bool keeps_set(struct stagehand *hand, int index)
{
    const struct reader *reader = hand->reader;
    const struct scene *scene = &reader->play->scenes.items[index];
    const struct read_beat *beats = reader->reading->beats;
    /* A setting may stand by itself, ahead of the act that it is for. */
    const bool is_unused = scene->first_beat && !beats[scene->first_beat - 1].speeches_before;
    bool keeps =
        is_unused || (hand->is_unseen && !scene->opens_act) ||
        reader->reading->scenes[index].continues ||
        (!scene->opens_act && hand->is_act_set && !reader->reading->scenes[index].has_setting);

    for (int i = scene->first_beat;
         !keeps && i < scene->first_beat + scene->beat_count && beats[i].is_opening; i++) {
        const struct beat *beat = &reader->play->beats.items[i];
        if (beat->kind != BEAT_DIRECTION || beats[i].is_aside || !hand->inventory.count)
            continue;
        wording_read(&hand->wording, beat->text, &beats[i]);
        const struct locale locale = locale_read(&hand->wording);
        keeps = locale.is_same;
    }
    return keeps;
}

/* A <set> in the front matter describes the first scene, unless that does so itself. */
static void read_front_matter(struct stagehand *hand)
{
    wording_read(&hand->wording, hand->reader->play->setting, NULL);
    hand->inventory.locale = locale_read(&hand->wording).name;
    read_remarks(hand);
    remarks_furnish(&hand->wording, &hand->remarks, &hand->inventory);
}

static void read_scene(struct stagehand *hand, int index)
{
    struct reader *reader = hand->reader;
    const struct scene *scene = &reader->play->scenes.items[index];
    bool is_act_stored = !scene->opens_act || text_equal(scene->ref, "prologue");

    reader->beat = scene->first_beat;
    if (!index && scene->beat_count && reader->play->setting)
        read_front_matter(hand);
    else if (!keeps_set(hand, index))
        put_up(hand, (struct stored_set){0});
    hand->is_described = false;
    for (; reader->beat < scene->first_beat + scene->beat_count; reader->beat++) {
        struct scenery_beat *beat = &hand->scenery->beats[reader->beat];
        if (!is_act_stored && !reader->reading->beats[reader->beat].is_opening) {
            if (hand->act < ACTS_RECALLED)
                hand->acts[hand->act++] = store(hand);
            is_act_stored = true;
        }
        read_beat(hand, &reader->play->beats.items[reader->beat]);
        beat->set = inventory_set(&hand->inventory, reader->play);
        beat->is_new_set = hand->is_new_set;
        hand->is_new_set = false;
    }
    if (scene->opens_act || hand->is_described)
        hand->is_act_set = scene->opens_act && hand->is_described;
}

static enum piece_kind kind_named(struct wording *wording, const char *name)
{
    wording_read(wording, name, NULL);
    for (int i = 0; i < wording->words.count; i++)
        if ((wording_at(wording, i)->means & SET_A_NOUN) &&
            !(wording_at(wording, i + 1)->means & SET_A_NOUN))
            return set_word_kind(wording_at(wording, i));
    /* Commands are in English, whatever the play is in. */
    for (enum piece_kind kind = 0; kind < PIECE_OTHER; kind++)
        if (text_equal(wording_at(wording, wording->words.count - 1)->term->key,
                       piece_kind_name(kind)))
            return kind;
    return PIECE_OTHER;
}

const struct scenery *scenery_read(struct reader *reader)
{
    struct play *play = reader->play;
    struct scenery *scenery = ARENA_NEW(&play->arena, struct scenery, 1);
    struct stagehand *hand = ARENA_NEW(&reader->scratch, struct stagehand, 1);

    hand->reader = hand->wording.reader = reader;
    hand->scenery = scenery;
    reader->knows_set_words = true;
    scenery->beats = ARENA_NEW(&play->arena, struct scenery_beat, play->beats.count);
    scenery->landmark_kinds = ARENA_NEW(&play->arena, enum piece_kind, play->landmarks.all.count);
    for (int i = 0; i < play->landmarks.all.count; i++)
        scenery->landmark_kinds[i] =
            kind_named(&hand->wording, play->landmarks.all.items[i]->label);
    for (int i = 0; i < play->scenes.count; i++)
        read_scene(hand, i);
    return scenery;
}

static uint64_t sides_stated(const struct lexicon *lexicon, const char *text)
{
    struct reader reader = {.lexicon = lexicon};
    struct wording wording = {.reader = &reader};

    wording_read(&wording, text, NULL);
    buffer_free(&reader.key);
    arena_free(&reader.scratch);
    return wording.means & BEARING_SIDES ? wording.means & (SET(ACTORS) | SET(AUDIENCES)) : 0;
}

void scenery_settle_sides(const struct play *play, struct lexicon *lexicon)
{
    uint64_t stated = play->setting ? sides_stated(lexicon, play->setting) : 0;

    for (int i = 0; !stated && i < min_int(play->beats.count, DIRECTIONS_THAT_GIVE_SIDES); i++)
        if (play->beats.items[i].kind == BEAT_DIRECTION)
            stated = sides_stated(lexicon, play->beats.items[i].text);
    if (stated == SET(ACTORS) || stated == SET(AUDIENCES))
        lexicon->sides_are_audiences = stated == SET(AUDIENCES);
}
