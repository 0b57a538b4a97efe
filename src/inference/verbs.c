#include "inference/verbs.h"

#define EITHER (MAY_ENTER | MAY_LEAVE)

/* clang-format off */
static const struct verb verbs[][CONFIDENCE_SURE + 1] = {
    [ACTION_ENTER] = {
        [CONFIDENCE_LOW]  = {CLUE_COMES,      EITHER,    MAY_ENTER, CLUE_COMING_THEN_NEEDED},
        [CONFIDENCE_FAIR] = {CLUE_COMES,      EITHER,    MAY_ENTER, CLUE_COMING_THEN_NEEDED},
        [CONFIDENCE_SURE] = {CLUE_ENTERS,     MAY_ENTER, MAY_ENTER, CLUE_COMING_THEN_NEEDED}},
    [ACTION_EXIT] = {
        [CONFIDENCE_LOW]  = {CLUE_MAY_GO,     MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_FAIR] = {CLUE_GOES,       MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_SURE] = {CLUE_EXITS,      MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED}},
    [ACTION_PASS] = {
        [CONFIDENCE_LOW]  = {CLUE_MAY_PASS,   EITHER,    EITHER,    CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_FAIR] = {CLUE_PASSES,     EITHER,    EITHER,    CLUE_GOING_THEN_NEEDED},
        [CONFIDENCE_SURE] = {CLUE_PASSES_OUT, EITHER,    EITHER,    CLUE_GOING_THEN_NEEDED}},
};
static const struct verb
    appearing = {CLUE_APPEARS_IN_PASSING,     MAY_ENTER, MAY_ENTER, CLUE_COMING_THEN_NEEDED},
    vanishing = {CLUE_LEAVES_IN_PASSING,      MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
    walking   = {CLUE_WALKS,                  EITHER,    EITHER,    CLUE_BEING_THEN_NEEDED},
    settling  = {CLUE_SETTLES,                MAY_ENTER, MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    staying   = {CLUE_STAYS,                  MAY_ENTER, MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    acting    = {CLUE_ACTS,                   EITHER,    MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    listed    = {CLUE_LISTED,                 EITHER,    MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    enrolled  = {CLUE_ENROLLED,               MAY_ENTER, MAY_ENTER, CLUE_BEING_THEN_NEEDED},
    awaited   = {CLUE_LISTED_FOR_LATER,       EITHER,    0,         CLUE_BEING_THEN_NEEDED},
    heard     = {CLUE_HEARD_WITHIN,           EITHER,    0,         CLUE_BEING_THEN_NEEDED},
    excepted  = {CLUE_EXCEPTED,               0,         0,         CLUE_BEING_THEN_NEEDED},
    absent    = {CLUE_EXCEPTED_FROM_THE_SAME, MAY_LEAVE, MAY_LEAVE, CLUE_GOING_THEN_NEEDED},
    faced     = {CLUE_SPOKEN_TO,              MAY_ENTER, 0,         CLUE_BEING_THEN_NEEDED},
    meant     = {CLUE_REFERRED_TO,            MAY_ENTER, 0,         CLUE_BEING_THEN_NEEDED},
    owning    = {CLUE_OWNS,                   0,         0,         CLUE_BEING_THEN_NEEDED};
/* clang-format on */

const struct verb *verb_for(const struct clause *clause, const struct mention *mention,
                            bool is_roll)
{
    if (mention->role == ROLE_EXCEPTED)
        return clause_find(clause, REFERENT_SAME) ? &absent : &excepted;
    if (clause->action == ACTION_WITHIN && (clause->meanings & MEANS(VOICE)) &&
        mention->role != ROLE_GOAL)
        return &heard;
    if (mention->is_owner)
        return &owning;
    if (mention->role == ROLE_GOAL)
        return &faced;
    if (mention->role == ROLE_BYSTANDER)
        return &meant;
    switch (clause->action) {
    case ACTION_ENTER:
    case ACTION_EXIT:
    case ACTION_PASS:
        return &verbs[clause->action][clause->confidence];
    case ACTION_TRAVERSE:
        return &appearing;
    case ACTION_CROSS:
        return clause->confidence == CONFIDENCE_SURE ? &walking : &settling;
    case ACTION_STAY:
    case ACTION_DIE:
        return &staying;
    case ACTION_WITHIN:
        return &heard;
    case ACTION_NONE:
        break;
    }
    if (clause->is_later)
        return &awaited;
    return is_roll && mention->referent == REFERENT_NAME ? &enrolled
           : clause->is_list                             ? &listed
                                                         : &acting;
}

const struct verb *verb_of_entering(void)
{
    return &verbs[ACTION_ENTER][CONFIDENCE_SURE];
}

const struct verb *verb_of_vanishing(void)
{
    return &vanishing;
}

bool verb_is_motion(const struct verb *verb)
{
    return verb->prospects != CLUE_BEING_THEN_NEEDED;
}
