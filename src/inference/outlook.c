#include "inference/outlook.h"

#include "base/text.h"
#include "inference/evidence.h"
#include "play/credit.h"

/* Candidates this close to the best may be meant as well. */
enum { NARROW_MARGIN = 2 };

static void add_sign(struct outlook *outlook, int who, enum sign_kind kind,
                     struct juncture juncture)
{
    if (kind == SIGN_NONE)
        return;
    ARRAY_ADD(outlook->arena, &outlook->tracks[who].signs, (struct sign){kind, juncture});
    ARRAY_ADD(outlook->arena, &outlook->people, who);
}

static void add_signs(struct outlook *outlook, struct indexes who, enum sign_kind kind,
                      struct juncture juncture)
{
    for (int i = 0; i < who.count; i++)
        add_sign(outlook, who.items[i], kind, juncture);
}

static enum sign_kind kind_of_types(const char *types)
{
    if (text_has_word(types, "entrance"))
        return SIGN_ENTERS;
    if (text_has_word(types, "exit"))
        return SIGN_LEAVES;
    return text_has_word(types, "presence") ? SIGN_ACTS : SIGN_NONE;
}

static void add_markup(struct outlook *outlook, const struct play *play, int index)
{
    static const enum sign_kind of_move[] = {[MOVE_ENTRANCE] = SIGN_ENTERS,
                                             [MOVE_EXIT] = SIGN_LEAVES,
                                             [MOVE_ON_STAGE] = SIGN_ACTS,
                                             [MOVE_OTHER] = SIGN_NONE};
    const struct beat *beat = &play->beats.items[index];
    const struct juncture juncture = {index, 0};

    for (int i = 0; i < beat->move_count; i++) {
        const struct move *move = &play->moves.items[beat->first_move + i];
        if (!move->has_perf && !move_is_correction(move))
            add_signs(outlook, move->who, of_move[move->type], juncture);
    }
    for (int i = 0; i < beat->direction_count; i++) {
        const struct direction *direction = &play->directions.items[beat->first_direction + i];
        if (direction->who.count && !direction->has_perf)
            add_signs(outlook, direction->who, kind_of_types(direction->types), juncture);
    }
}

static enum sign_kind kind_of(const struct clause *clause, const struct mention *mention)
{
    if (mention->role == ROLE_EXCEPTED)
        return clause->action == ACTION_EXIT ? SIGN_ACTS : SIGN_NONE;
    if (mention->role == ROLE_LOOSE && clause->action == ACTION_ENTER)
        return SIGN_MAY_ENTER;
    if (!mention_takes_part(mention))
        return SIGN_NONE;
    switch (clause->action) {
    case ACTION_ENTER:
        return clause->confidence == CONFIDENCE_SURE ? SIGN_ENTERS : SIGN_MAY_ENTER;
    case ACTION_PASS:
        return clause->confidence == CONFIDENCE_SURE && mention->referent == REFERENT_NAME
                   ? SIGN_LEAVES
                   : SIGN_MAY_ENTER;
    case ACTION_EXIT:
        return SIGN_LEAVES;
    case ACTION_TRAVERSE:
        return SIGN_NONE;
    case ACTION_WITHIN:
        return SIGN_WITHIN;
    default:
        return clause->is_later ? SIGN_MAY_ENTER : SIGN_ACTS;
    }
}

static void add_mention(struct outlook *outlook, const struct mention *mention, enum sign_kind kind,
                        struct juncture juncture)
{
    int count = 0;

    while (count < mention->candidate_count &&
           (mention->is_plural ||
            mention->candidates[count].score >= mention->candidates[0].score - NARROW_MARGIN))
        count++;
    /* "Enter a King" may be a player, and "Enter a Servant" another. */
    const bool is_certain =
        count == 1 && !mention->is_plural && !(kind == SIGN_ENTERS && mention->is_common);
    if (!is_certain && kind != SIGN_ENTERS && kind != SIGN_MAY_ENTER)
        return;
    for (int i = 0; i < count; i++)
        add_sign(outlook, mention->candidates[i].who, is_certain ? kind : SIGN_MAY_ENTER, juncture);
}

static void add_words(struct outlook *outlook, const struct reading *reading, int index)
{
    const struct beat *beat = &reading->play->beats.items[index];
    const struct read_beat *read = &reading->beats[index];
    const struct indexes speakers = play_speakers(reading->play, beat);

    for (int c = 0; c < read->clause_count; c++) {
        const struct clause *clause = &read->clauses[c];
        for (int m = 0; m < clause->mention_count; m++) {
            const struct mention *mention = &clause->mentions[m];
            const enum sign_kind kind = kind_of(clause, mention);
            const bool is_speaker = mention->referent == REFERENT_IMPLIED && !mention->is_plural &&
                                    (kind == SIGN_ENTERS || kind == SIGN_MAY_ENTER) &&
                                    (read->leads_speech || clause->action == ACTION_ENTER);
            if (is_speaker)
                add_signs(outlook, speakers, kind, (struct juncture){index, c});
            add_mention(outlook, mention, kind, (struct juncture){index, c});
        }
    }
    if (beat->kind == BEAT_SPEECH && !read->is_resumed && !read->is_in_unison)
        add_signs(outlook, speakers,
                  read->is_within || read->may_be_within ? SIGN_WITHIN : SIGN_SPEAKS,
                  (struct juncture){index, AFTER_CLAUSES});
}

static bool is_a_caller(const struct sign_list *track)
{
    enum { FEWEST_CALLS = 2, SPEECHES_IN_A_CALL = 4 };
    int entrances = 0;
    int speeches = 0;

    for (int i = 0; i < track->signs.count; i++) {
        const enum sign_kind kind = track->signs.items[i].kind;
        entrances += kind == SIGN_ENTERS || kind == SIGN_MAY_ENTER;
        speeches += kind == SIGN_SPEAKS;
    }
    return entrances >= FEWEST_CALLS && speeches && speeches <= SPEECHES_IN_A_CALL * entrances;
}

struct outlook *outlook_new(struct arena *arena, const struct reading *reading)
{
    const struct play *play = reading->play;
    struct outlook *outlook = ARENA_NEW(arena, struct outlook, 1);

    outlook->arena = arena;
    outlook->tracks = ARENA_NEW(arena, struct sign_list, play->cast.count);
    outlook->reading = reading;
    outlook->firsts = ARENA_NEW(arena, int, play->beats.count + 1);
    for (int beat = 0; beat < play->beats.count; beat++) {
        if (!reading->beats[beat].is_aside) {
            add_markup(outlook, play, beat);
            add_words(outlook, reading, beat);
        }
        outlook->firsts[beat + 1] = outlook->people.count;
    }
    for (int who = 0; who < play->cast.count; who++)
        outlook->tracks[who].is_a_caller = is_a_caller(&outlook->tracks[who]);
    return outlook;
}

static bool is_after(struct juncture a, struct juncture b)
{
    return a.beat != b.beat ? a.beat > b.beat : a.clause > b.clause;
}

struct sign outlook_next(const struct outlook *outlook, int who, struct juncture after, int *passed)
{
    const struct reading *reading = outlook->reading;
    const struct sign_list *track = &outlook->tracks[who];
    const int end = reading->scenes[reading->play->beats.items[after.beat].scene].stretch_end;

    while (*passed < track->signs.count && !is_after(track->signs.items[*passed].juncture, after))
        ++*passed;
    if (*passed == track->signs.count || track->signs.items[*passed].juncture.beat >= end)
        return (struct sign){SIGN_NONE, after};
    return track->signs.items[*passed];
}

bool sign_shows_presence(struct sign sign)
{
    return sign.kind == SIGN_SPEAKS || sign.kind == SIGN_ACTS || sign.kind == SIGN_LEAVES;
}
