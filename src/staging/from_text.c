/* The words of directions: each clause moves those whom it names, if what follows agrees. */
#include "base/text.h"
#include "staging/fold.h"

/* In speeches. */
enum { SILENCE_AFTER_GOING = 6, LONG_ABSENCE = 15 };

/* One clause, applied to one character. */
struct deed {
    const struct clause *clause;
    const struct mention *mention;
    int who;
};

/* An editor's <move> is the whole of what its characters do here. */
static bool has_encoded_route(const struct fold *fold, int who)
{
    return fold->claims[who].general == fold->point;
}

/* An editor who brought someone on, and calls this business or a dumb show, meant no exit. */
static bool contradicts_editor(const struct fold *fold, int who)
{
    const struct beat *beat = &fold->play->beats.items[fold->beat];
    const struct figure *figure = stage_figure(&fold->stage, who);

    if (!figure || !basis_is_encoded(figure->basis) || !beat->direction_count)
        return false;
    const char *types = fold->play->directions.items[beat->first_direction].types;
    return *types && !text_has_word(types, "entrance") && !text_has_word(types, "exit") &&
           !text_has_word(types, "mixed");
}

static void add(struct fold *fold, const struct deed *deed, enum move_type type, int toward)
{
    struct movement movement = fold_movement(fold, deed->who, type, BASIS_TEXT);
    struct staged_beat *staged = &fold->staging->beats[fold->beat];

    if (deed->clause->action != ACTION_NONE && deed->clause->action != ACTION_CROSS &&
        deed->clause->action != ACTION_STAY) {
        staged->says_entrance |= type == MOVE_ENTRANCE;
        staged->says_exit |= type == MOVE_EXIT;
    }
    if (fold_is_overridden(fold, deed->who) ||
        (type == MOVE_ON_STAGE ? has_encoded_route(fold, deed->who)
                               : fold->is_encoded || contradicts_editor(fold, deed->who)))
        return;
    movement.route = deed->mention->route;
    movement.is_mirrored = movement.route.count && deed->mention->is_mirrored;
    movement.toward = toward;
    movement.words_start = deed->clause->start;
    movement.words_end = deed->clause->end;
    fold_add(fold, movement);
}

/* "Crosses to Ada". */
static int goal_of(const struct fold *fold, const struct deed *deed)
{
    const struct clause *clause = deed->clause;

    for (int m = 0; clause->action != ACTION_NONE && m < clause->mention_count; m++) {
        const struct mention *mention = &clause->mentions[m];
        for (int i = 0; mention->role == ROLE_GOAL && i < mention->candidate_count; i++)
            if (mention->candidates[i].who != deed->who &&
                fold_is_on(fold, mention->candidates[i].who))
                return mention->candidates[i].who;
    }
    return NONE;
}

static void cross(struct fold *fold, const struct deed *deed)
{
    const struct figure *figure = stage_figure(&fold->stage, deed->who);
    const struct route route = deed->mention->route;
    const int toward = route.count ? NONE : goal_of(fold, deed);

    if (!figure || !mention_takes_part(deed->mention) || (!route.count && toward == NONE))
        return;
    if (route.count != 1 ||
        area_resolve(route.places[0].area, figure->place.area) != figure->place.area)
        add(fold, deed, MOVE_ON_STAGE, toward);
}

static void enter(struct fold *fold, const struct deed *deed)
{
    const bool takes_part = mention_takes_part(deed->mention);
    const bool is_named = deed->mention->referent == REFERENT_NAME;

    if (fold_is_on(fold, deed->who)) {
        if (deed->clause->confidence == CONFIDENCE_SURE && deed->mention->role == ROLE_SUBJECT &&
            is_named && stage_figure(&fold->stage, deed->who)->since != fold->beat &&
            !deed->mention->is_plural && !fold->pasts[deed->who].is_dead)
            add(fold, deed, MOVE_ENTRANCE, NONE);
        else if (deed->clause->confidence != CONFIDENCE_SURE && !fold->is_encoded)
            cross(fold, deed);
    } else if (takes_part || fold_is_needed(fold, deed->who) ||
               (deed->mention->role == ROLE_LOOSE && deed->clause->confidence == CONFIDENCE_SURE &&
                !fold_next_sign(fold, deed->who).kind)) {
        add(fold, deed, MOVE_ENTRANCE, NONE);
    }
}

static bool leads_own_speech(const struct fold *fold, struct sign next)
{
    const struct beat *beats = fold->play->beats.items;

    return fold->reading->beats[fold->beat].leads_speech && next.kind == SIGN_SPEAKS &&
           beats[next.juncture.beat].speech == beats[fold->beat].speech;
}

/* "Bows and goes", and the scene goes on without a word of them. */
static bool goes_for_good(const struct fold *fold, const struct deed *deed, struct sign next)
{
    return deed->clause->is_going && deed->mention->role == ROLE_SUBJECT &&
           next.kind == SIGN_NONE && fold_speeches_left(fold) > SILENCE_AFTER_GOING;
}

/* Whoever speaks much later has had time to come back, though print may not say so. */
static bool is_needed_soon(const struct fold *fold, struct sign next)
{
    return sign_shows_presence(next) &&
           fold_speeches_until(fold, next.juncture.beat) <= LONG_ABSENCE;
}

static bool agrees_with_exit(const struct fold *fold, const struct deed *deed)
{
    const struct sign next = fold_next_sign(fold, deed->who);
    enum confidence confidence = deed->clause->confidence;

    if (deed->mention->role != ROLE_SUBJECT && confidence == CONFIDENCE_SURE)
        confidence = CONFIDENCE_FAIR;
    else if (deed->mention->role == ROLE_LOOSE)
        confidence = CONFIDENCE_LOW;
    /* "(going)" before a speech is an exit if these are the last words. */
    if (leads_own_speech(fold, next) && deed->mention->referent != REFERENT_NAME)
        return confidence == CONFIDENCE_SURE &&
               !sign_shows_presence(outlook_next(fold->reading, deed->who, next.juncture));
    if (confidence == CONFIDENCE_LOW)
        return next.kind >= SIGN_MAY_ENTER || goes_for_good(fold, deed, next);
    return confidence == CONFIDENCE_SURE || deed->mention->is_retinue ||
           !is_needed_soon(fold, next);
}

static void leave(struct fold *fold, const struct deed *deed)
{
    if (!fold_is_on(fold, deed->who))
        return;
    if (agrees_with_exit(fold, deed))
        add(fold, deed, MOVE_EXIT, NONE);
    else if (!fold->is_encoded)
        cross(fold, deed);
}

static void pass(struct fold *fold, const struct deed *deed)
{
    if (fold_is_on(fold, deed->who))
        leave(fold, deed);
    else if (fold_is_needed(fold, deed->who) ||
             (mention_takes_part(deed->mention) && deed->clause->confidence == CONFIDENCE_FAIR))
        add(fold, deed, MOVE_ENTRANCE, NONE);
}

/* "In the kiosk Ada": a setting may place people in passing, unless a list says who is there. */
static bool is_placed_by_setting(const struct fold *fold, const struct mention *mention)
{
    const int list = fold->reading->scenes[fold->scene].company_beat;

    return mention->role == ROLE_LOOSE && fold->reading->beats[fold->beat].is_opening &&
           (list == NONE || list == fold->beat);
}

/* Whoever acts is there: surely so as a scene opens, and later only if what follows agrees. */
static bool is_shown_present(const struct fold *fold, const struct deed *deed)
{
    const struct sign next = fold_next_sign(fold, deed->who);

    if (!mention_takes_part(deed->mention))
        return is_placed_by_setting(fold, deed->mention) && sign_shows_presence(next);
    return sign_shows_presence(next) ||
           (fold->reading->beats[fold->beat].is_opening && next.kind == SIGN_NONE);
}

static void appear(struct fold *fold, const struct deed *deed)
{
    const bool is_named = deed->mention->referent == REFERENT_NAME;
    const bool is_placed_speaker =
        fold->reading->beats[fold->beat].leads_speech && deed->mention->route.count;

    if (fold_is_on(fold, deed->who)) {
        ARRAY_ADD(&fold->scratch, &fold->stirred, deed->who);
        cross(fold, deed);
    } else if (!deed->clause->is_later && (is_named || is_placed_speaker) &&
               is_shown_present(fold, deed)) {
        add(fold, deed, MOVE_ENTRANCE, NONE);
    }
}

/* "Enter Ada and crosses the stage", "Soldiers pass over the stage". */
static void traverse(struct fold *fold, const struct deed *deed)
{
    if (!fold_is_on(fold, deed->who) && mention_takes_part(deed->mention))
        add(fold, deed, MOVE_ENTRANCE, NONE);

    const struct figure *figure = stage_figure(&fold->stage, deed->who);
    if (figure && figure->since == fold->beat)
        leave(fold, deed);
    else
        cross(fold, deed);
}

/* "They exit with the body". */
static void carry_off_the_dead(struct fold *fold, const struct clause *clause)
{
    const struct mention body = {.role = ROLE_COMPANION};

    for (int i = fold->stage.count - 1; i >= 0; i--)
        if (fold->pasts[fold->stage.figures[i].who].is_dead)
            add(fold, &(struct deed){clause, &body, fold->stage.figures[i].who}, MOVE_EXIT, NONE);
}

static void apply(struct fold *fold, const struct deed *deed)
{
    switch (deed->clause->action) {
    case ACTION_ENTER:
        enter(fold, deed);
        break;
    case ACTION_EXIT:
        leave(fold, deed);
        break;
    case ACTION_PASS:
        pass(fold, deed);
        break;
    case ACTION_TRAVERSE:
        traverse(fold, deed);
        break;
    case ACTION_DIE:
        fold->pasts[deed->who].is_dead |= deed->mention->role == ROLE_SUBJECT;
        break;
    case ACTION_WITHIN:
        break;
    case ACTION_NONE:
    case ACTION_CROSS:
    case ACTION_STAY:
        appear(fold, deed);
        break;
    }
}

/* "All but Ada", "the same, without Ada": they are found first, so that "all" passes them over. */
static void set_aside_exceptions(struct fold *fold, const struct clause *clause)
{
    const struct clause staying = {.action = ACTION_STAY};
    const struct clause leaving = {
        .confidence = CONFIDENCE_SURE, .start = clause->start, .end = clause->end};
    const struct mention subject = {.role = ROLE_SUBJECT};
    const bool are_gone = clause_find(clause, REFERENT_SAME) != NULL;

    for (int m = 0; m < clause->mention_count; m++) {
        if (clause->mentions[m].role != ROLE_EXCEPTED)
            continue;
        referents_find(fold, &staying, &clause->mentions[m]);
        for (int i = 0; are_gone && i < fold->people.count; i++)
            leave(fold, &(struct deed){&leaving, &subject, fold->people.items[i]});
    }
}

/* "Manet Ada", "Ada, alone": everyone else has gone. */
static void leave_alone(struct fold *fold, const struct clause *clause)
{
    const struct clause leaving = {.action = ACTION_EXIT};
    const struct mention all = {.referent = REFERENT_ALL};

    referents_find(fold, &leaving, &all);
    for (int i = 0; i < fold->people.count; i++)
        add(fold, &(struct deed){clause, &all, fold->people.items[i]}, MOVE_EXIT, NONE);
}

/* Anyone named in an entrance may be coming on; elsewhere only those who take part can move. */
static bool may_move(const struct clause *clause, const struct mention *mention)
{
    return mention_takes_part(mention) ||
           (mention->referent == REFERENT_NAME && mention->role != ROLE_EXCEPTED &&
            (mention->role == ROLE_LOOSE || clause->action == ACTION_ENTER));
}

/* Returns how many people the mentions meant. */
static int follow_mentions(struct fold *fold, const struct clause *clause, bool subjects)
{
    int count = 0;

    for (int m = 0; m < clause->mention_count; m++) {
        const struct mention *mention = &clause->mentions[m];
        if ((mention->role == ROLE_SUBJECT) != subjects || !may_move(clause, mention))
            continue;
        referents_find(fold, clause, mention);
        count += fold->people.count;
        for (int i = 0; i < fold->people.count; i++)
            apply(fold, &(struct deed){clause, mention, fold->people.items[i]});
    }
    return count;
}

static void follow_clause(struct fold *fold, const struct clause *clause)
{
    const bool is_opening = fold->reading->beats[fold->beat].is_opening;
    const bool arrives = clause->action == ACTION_ENTER || (clause->is_list && is_opening);

    fold->clause_began = ++fold->clock;
    fold->leader = NONE;
    set_aside_exceptions(fold, clause);

    const int subjects = follow_mentions(fold, clause, true);
    const int others = follow_mentions(fold, clause, false);
    if (clause->has_body && clause->action == ACTION_EXIT && !others)
        carry_off_the_dead(fold, clause);
    if (arrives && clause_has_crowd(clause) && !fold->is_encoded)
        from_speech_fill_crowd(fold);
    if (clause->is_alone && subjects && (!clause->action || clause->action == ACTION_STAY))
        leave_alone(fold, clause);
}

/* An exit in so many words, whether or not we can tell whose it is. */
static bool is_plain_exit(const struct clause *clause)
{
    const bool is_bare_going = clause->is_going && !clause->mentions->route.count;

    return clause->action == ACTION_EXIT &&
           (clause->confidence == CONFIDENCE_SURE ||
            (clause->confidence == CONFIDENCE_FAIR && is_bare_going));
}

void from_text(struct fold *fold)
{
    const struct read_beat *read = &fold->reading->beats[fold->beat];
    struct staged_beat *staged = &fold->staging->beats[fold->beat];

    for (fold->clause = 0; fold->clause < read->clause_count; fold->clause++) {
        const struct clause *clause = &read->clauses[fold->clause];
        if (!read->is_within)
            follow_clause(fold, clause);
        staged->says_entrance |=
            clause->confidence == CONFIDENCE_SURE && clause->action == ACTION_ENTER;
        staged->says_exit |= is_plain_exit(clause);
    }
    staged->says_entrance |= fold->reading->scenes[fold->scene].company_beat == fold->beat;
    if (fold->play->beats.items[fold->beat].kind == BEAT_SPEECH)
        staged->says_entrance = staged->says_exit = false;
}

void from_text_add_route(const struct fold *fold, struct movement *movement)
{
    static const enum action actions[] = {
        [MOVE_ENTRANCE] = ACTION_ENTER, [MOVE_EXIT] = ACTION_EXIT, [MOVE_ON_STAGE] = ACTION_CROSS};
    const struct read_beat *read = &fold->reading->beats[fold->beat];

    if (fold->staging->options.markup_only || movement->route.count || movement->toward != NONE)
        return;
    for (int c = 0; c < read->clause_count; c++) {
        const struct clause *clause = &read->clauses[c];
        if (clause->action != actions[movement->type] &&
            (clause->action != ACTION_PASS || movement->type == MOVE_ON_STAGE))
            continue;
        for (int m = 0; m < clause->mention_count; m++) {
            const struct mention *mention = &clause->mentions[m];
            const bool is_named = mention_may_mean(mention, movement->who);
            if (!mention->route.count || !mention_takes_part(mention) ||
                !(is_named || (!mention->candidate_count && !movement->route.count)))
                continue;
            movement->route = mention->route;
            movement->is_mirrored = mention->is_mirrored;
            movement->route_basis = BASIS_TEXT;
            movement->words_start = clause->start;
            movement->words_end = clause->end;
            if (is_named)
                return;
        }
    }
}
