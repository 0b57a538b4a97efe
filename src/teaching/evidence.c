/* What exeunt inferred at a beat: on what evidence, and how an editor would encode it. */
#include "staging/cue.h"
#include "staging/reasons.h"
#include "teaching/explainer.h"

/* Those whom a scene leaves out need no more than that said of them. */
static bool share_grounds(const struct movement *a, const struct movement *b)
{
    if (!a->grounds || !b->grounds)
        return a->grounds == b->grounds;
    return movement_is_swept_off(a) && a->grounds->clue == b->grounds->clue;
}

/* Whether one <move> could stand for both. */
static bool go_together(const struct movement *a, const struct movement *b)
{
    return movements_are_alike(a, b) && a->is_mirrored == b->is_mirrored && share_grounds(a, b);
}

static const char *words_behind(struct explainer *explainer, const struct movement *first,
                                int count)
{
    int start = first->words_start;
    int end = first->words_end;

    for (int i = 1; i < count; i++) {
        start = min_int(start, first[i].words_start);
        end = max_int(end, first[i].words_end);
    }
    if (start == end)
        return "its words";
    return arena_printf(&explainer->explanation->arena, "\"%.*s\"", end - start,
                        explainer->beat->text + start);
}

static void say_assumption(struct explainer *explainer, const struct movement *first,
                           struct indexes who)
{
    struct buffer *text = &explainer->text;

    explainer_add_names(explainer, who);
    buffer_add_string(text, " ");
    (who.count > 1 ? movement_describe_plural : movement_describe)(text, explainer->play, first);
    buffer_add_string(text, ": ");
    if (who.count > 1)
        buffer_printf(text, "each %s", clue_wording(first->grounds->clue));
    else
        grounds_describe(text, explainer->play, first->grounds);
    explainer_say(explainer, ENTRY_EVIDENCE, "assumed");
}

static void say_evidence(struct explainer *explainer, const struct movement *first,
                         struct indexes who)
{
    const bool is_assumed = first->basis == BASIS_SPEECH || first->basis == BASIS_SCENE;

    if (first->grounds) {
        say_assumption(explainer, first, who);
        return;
    }
    if (movement_is_swept_off(first)) {
        buffer_add_string(&explainer->text, "a new scene clears the stage of ");
        explainer_add_names(explainer, who);
        explainer_say(explainer, ENTRY_EVIDENCE, "assumed");
        return;
    }
    if (first->basis == BASIS_SPEECH)
        buffer_add_string(&explainer->text, "whoever speaks is there: ");
    else if (first->basis == BASIS_SCENE)
        buffer_add_string(&explainer->text, "at a change of scene, ");
    else
        buffer_add_string(&explainer->text,
                          basis_is_encoded(first->basis) ? "gives the place: " : "read as: ");
    explainer_add_names(explainer, who);
    buffer_add_string(&explainer->text, who.count > 1 ? "; each " : " ");
    movement_describe(&explainer->text, explainer->play, first);
    explainer_say(explainer, ENTRY_EVIDENCE,
                  is_assumed ? "assumed" : words_behind(explainer, first, who.count));
}

static void say_mirroring(struct explainer *explainer)
{
    buffer_add_string(&explainer->text,
                      "the words are taken to mean the audience's left and right, "
                      "but L and R are the actor's; --sides changes this");
    explainer_say(explainer, ENTRY_REMARK, "mirrored");
}

static void say_encoding(struct explainer *explainer, const struct movement *first,
                         struct indexes who)
{
    const struct character *cast = explainer->play->cast.items;
    struct buffer *text = &explainer->text;

    for (int i = 0; i < who.count; i++)
        buffer_printf(text, "%s#%s", i ? " " : "<move who=\"", cast[who.items[i]].id);
    buffer_printf(text, "\" type=\"%s", move_type_name(first->type));
    if (first->has_pose)
        buffer_printf(text, "\" subtype=\"%s", pose_verb(first->pose));
    if (first->toward != NONE)
        buffer_printf(text, "\" toWhom=\"#%s", cast[first->toward].id);
    for (int i = 0; first->toward == NONE && i < first->route.count; i++) {
        const struct place place = first->route.places[i];
        buffer_printf(text, "%s%s", i ? " " : "\" where=\"",
                      place.landmark ? place.landmark->written : area_code(place.area));
    }
    buffer_add_string(text, "\"/>");
    explainer_say(explainer, ENTRY_SUGGESTION, "to encode it");

    for (int i = 0; i < who.count; i++) {
        const struct character *character = &cast[who.items[i]];
        if (character->has_id)
            continue;
        buffer_printf(text, "%s needs xml:id=\"%s\" in the cast list", character->name,
                      character->id);
        explainer_say(explainer, ENTRY_REMARK, "for that");
    }
}

void evidence_explain(struct explainer *explainer)
{
    int *company = ARENA_NEW(&explainer->explanation->arena, int, explainer->movement_count);

    for (int next = 0; next < explainer->movement_count;) {
        const struct movement *first = &explainer->movements[next];
        struct indexes who = {company, 0};
        do
            company[who.count++] = explainer->movements[next++].who;
        while (next < explainer->movement_count && go_together(first, &explainer->movements[next]));
        if (movement_is_guessed(first)) {
            say_evidence(explainer, first, who);
            if (first->is_mirrored)
                say_mirroring(explainer);
            say_encoding(explainer, first, who);
        }
    }
}

void evidence_explain_doubts(struct explainer *explainer, bool are_new)
{
    const struct staging *staging = explainer->staging;
    const struct beat *beats = explainer->play->beats.items;
    const struct indexes doubts = staging->beats[explainer->beat - beats].doubts;
    struct buffer *text = &explainer->text;

    for (int i = 0; i < doubts.count; i++) {
        const struct stage_doubt *doubt = &staging->doubts.items[doubts.items[i]];
        const struct beat *start = &beats[doubt->first_beat];
        if ((start == explainer->beat) != are_new)
            continue;
        buffer_printf(text, "%s %s: ", explainer->play->cast.items[doubt->who].name,
                      doubt_alternative(staging, doubt));
        grounds_describe(text, explainer->play, &doubt->grounds);
        explainer_say(explainer, ENTRY_EVIDENCE,
                      are_new ? "in doubt"
                              : arena_printf(&explainer->explanation->arena,
                                             "in doubt from line %d", start->span.line));
    }
}
