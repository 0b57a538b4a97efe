/* Plays out the rulings of inference, as far as the chosen performance leaves room for them. */
#include "staging/fold.h"

static const struct clause *clause_of(const struct fold *fold, const struct ruling *ruling)
{
    const struct read_beat *read = &fold->reading->beats[fold->beat];

    return ruling->clause >= 0 && ruling->clause < read->clause_count
               ? &read->clauses[ruling->clause]
               : NULL;
}

/* "Ada discovered", "Ada sits", "Ada at the table": nothing says that she has just come. */
static bool finds_them_there(const struct fold *fold, const struct clause *clause)
{
    const uint64_t arriving = MEANS(COME) | MEANS(GO) | MEANS(LEAD) | MEANS(FOLLOW);
    const struct read_beat *read = &fold->reading->beats[fold->beat];
    const bool settles = clause->meanings & MEANS(SETTLE);

    if (clause->meanings & MEANS(DISCOVER))
        return true;
    if (read->is_roll && !settles)
        return false; /* a bare list of names is of those who have come in */
    if (clause->action != ACTION_CROSS)
        return !action_is_moving(clause->action);
    if (clause->meanings & MEANS(WALK))
        return read->is_opening && !(clause->meanings & (arriving | MEANS(IN)));
    return settles && !(clause->meanings & arriving);
}

static void add(struct fold *fold, const struct ruling *ruling, enum move_type type, int toward)
{
    const struct clause *clause = clause_of(fold, ruling);
    const bool is_read = ruling->is_printed || type == MOVE_ON_STAGE;
    struct movement movement =
        fold_movement(fold, ruling->who, type, is_read ? BASIS_TEXT : BASIS_SPEECH);
    struct staged_beat *staged = &fold->staging->beats[fold->beat];

    if (is_read && clause && action_is_moving(clause->action)) {
        staged->says_entrance |= type == MOVE_ENTRANCE;
        staged->says_exit |= type == MOVE_EXIT;
    }
    /* A <move> is the whole of what its characters do here. */
    if (fold_is_overridden(fold, ruling->who) || fold->claims[ruling->who].general == fold->point)
        return;
    if (is_read && clause) {
        movement.words_start = clause->start;
        movement.words_end = clause->end;
    }
    if (is_read && ruling->mention) {
        movement.route = ruling->mention->route;
        movement.is_mirrored = movement.route.count && ruling->mention->is_mirrored;
    }
    movement.toward = toward;
    movement.is_found = is_read && clause && finds_them_there(fold, clause);
    movement.grounds = is_read ? NULL : &ruling->grounds;
    if (is_read && clause && ruling->mention)
        from_business_complete(fold, &movement, clause, ruling->mention);
    fold_add(fold, movement);
}

/* "Crosses to Ada". */
static int goal_of(const struct fold *fold, const struct clause *clause, int who)
{
    for (int m = 0; clause->action != ACTION_NONE && m < clause->mention_count; m++) {
        const struct mention *mention = &clause->mentions[m];
        for (int i = 0; mention->role == ROLE_GOAL && i < mention->candidate_count; i++)
            if (mention->candidates[i].who != who && fold_is_on(fold, mention->candidates[i].who))
                return mention->candidates[i].who;
    }
    return NONE;
}

static void cross(struct fold *fold, const struct ruling *ruling, const struct figure *figure)
{
    const struct route route = ruling->mention->route;
    const int toward = route.count ? NONE : goal_of(fold, clause_of(fold, ruling), ruling->who);

    if (route.count == 1
            ? area_resolve(route.places[0].area, figure->place.area) != figure->place.area
            : route.count || toward != NONE)
        add(fold, ruling, MOVE_ON_STAGE, toward);
}

/* Someone who is on already, and stays: the words may still move them. */
static void stay(struct fold *fold, const struct ruling *ruling, const struct figure *figure)
{
    const struct clause *clause = clause_of(fold, ruling);
    const bool is_moving = action_is_moving(clause->action);

    if (!ruling->is_subject || clause->action == ACTION_WITHIN || clause->action == ACTION_DIE ||
        (is_moving && fold->is_encoded))
        return;
    if (clause->action != ACTION_ENTER || clause->confidence != CONFIDENCE_SURE)
        cross(fold, ruling, figure);
    else if (ruling->mention->role == ROLE_SUBJECT && ruling->mention->referent == REFERENT_NAME &&
             !ruling->mention->is_plural && figure->since != fold->beat && ruling->is_printed)
        add(fold, ruling, MOVE_ENTRANCE, NONE);
}

static void follow(struct fold *fold, const struct ruling *ruling)
{
    const struct figure *figure = stage_figure(&fold->stage, ruling->who);
    const bool is_on = ruling->outcome == OUTCOME_ENTERS || ruling->outcome == OUTCOME_STAYS_ON;
    /* No guess takes off someone whom markup has brought on. */
    const bool may_leave = figure && (ruling->is_printed || !basis_is_encoded(figure->basis) ||
                                      ruling->follows_correction);

    fold->written_on_in[ruling->who] = is_on ? fold->run + 1 : 0;
    if (ruling->is_encoded || (ruling->is_of_scene && !is_on) || fold_is_overruled(fold, ruling))
        return;
    if (ruling->outcome == OUTCOME_LEAVES && may_leave)
        add(fold, ruling, MOVE_EXIT, NONE);
    else if (ruling->outcome == OUTCOME_ENTERS && !figure &&
             (ruling->is_printed || fold->play->beats.items[fold->beat].kind != BEAT_SPEECH))
        add(fold, ruling, MOVE_ENTRANCE, NONE);
    else if (is_on && figure && ruling->mention && clause_of(fold, ruling))
        stay(fold, ruling, figure);
}

/* A plain exit also takes off those who are on only in this performance. */
static void send_off_surplus(struct fold *fold, int index)
{
    const struct clause *clause = &fold->reading->beats[fold->beat].clauses[index];

    for (int m = 0; m < clause->mention_count; m++) {
        const struct mention *mention = &clause->mentions[m];
        const bool is_general = mention_is_crowd(mention) && mention->referent != REFERENT_NAME &&
                                mention->referent != REFERENT_BOTH;
        for (int i = fold->stage.count - 1; mention_takes_part(mention) && i >= 0; i--) {
            const int who = fold->stage.figures[i].who;
            if (fold_is_surplus(fold, who) && (is_general || mention_may_mean(mention, who)))
                add(fold,
                    &(struct ruling){
                        .who = who, .clause = index, .is_printed = true, .mention = mention},
                    MOVE_EXIT, NONE);
        }
    }
}

/* An exit in so many words, whether or not we can tell whose it is. */
static bool is_plain_exit(const struct clause *clause)
{
    const bool is_bare_going = clause->is_going && !clause->mentions->route.count;
    const bool is_of_strangers = clause->is_plural && (clause->meanings & MEANS(EXIT));

    return clause->action == ACTION_EXIT &&
           (clause->confidence == CONFIDENCE_SURE ||
            (clause->confidence == CONFIDENCE_FAIR && (is_bare_going || is_of_strangers)));
}

void from_text(struct fold *fold)
{
    const struct read_beat *read = &fold->reading->beats[fold->beat];
    struct staged_beat *staged = &fold->staging->beats[fold->beat];

    FOR_RULINGS (each, fold->inference, fold->beat)
        follow(fold, each);
    for (int i = 0; !read->is_aside && i < read->clause_count; i++) {
        const struct clause *clause = &read->clauses[i];
        if (is_plain_exit(clause) && !fold->is_encoded)
            send_off_surplus(fold, i);
        staged->says_entrance |=
            clause->confidence == CONFIDENCE_SURE && clause->action == ACTION_ENTER;
        staged->says_exit |= is_plain_exit(clause);
    }
    staged->says_entrance |=
        fold->reading->scenes[fold->play->beats.items[fold->beat].scene].company_beat == fold->beat;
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
