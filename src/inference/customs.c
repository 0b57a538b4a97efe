#include "inference/customs.h"

/* The least share, in percent, for each degree of thoroughness. */
static const int entrance_shares[] = {0, 30, 80, 93};
static const int exit_shares[] = {0, 12, 45, 100};
/* Of those who enter again, in a play that prints all their exits. */
enum { ACCOUNTED_SHARE = 75 };

/* A short text is taken to have a few more of each, well printed but not perfectly. */
static enum thoroughness thoroughness_of(int printed, int all, const int *shares)
{
    enum { MORE = 4 };
    const int percent = (100 * printed + MORE * shares[PRINTS_MOST]) / (all + MORE);
    enum thoroughness degree = PRINTS_ALL;

    while (percent < shares[degree])
        degree--;
    return degree;
}

static int count_exits(const struct reading *reading)
{
    int count = 0;

    for (int beat = 0; beat < reading->play->beats.count; beat++) {
        const struct read_beat *read = &reading->beats[beat];
        for (int i = 0; !read->is_aside && i < read->clause_count; i++)
            count += clause_is_leaving(&read->clauses[i]) &&
                     read->clauses[i].confidence != CONFIDENCE_LOW;
    }
    return count;
}

/* Whether a clause may take off someone whom it does not name, so many speeches after their last.
 */
static bool may_take_unnamed(const struct clause *clause, int speeches)
{
    return clause_is_leaving(clause) && (clause_has_crowd(clause) || clause->is_plural ||
                                         (!clause_find(clause, REFERENT_NAME) && speeches <= 1));
}

static bool has_exit_between(const struct reading *reading, struct sign last, struct sign entrance)
{
    enum { FURTHEST = 60 };
    const struct read_beat *first = &reading->beats[last.juncture.beat];
    const struct read_beat *final = &reading->beats[entrance.juncture.beat];
    int passed = 0;

    for (const struct read_beat *read = first; read <= final && passed <= FURTHEST; read++) {
        passed += !read->is_aside && !read->is_resumed;
        for (int i = 0; i < read->clause_count; i++)
            if (may_take_unnamed(&read->clauses[i], read->speeches_before - first->speeches_before))
                return true;
    }
    return last.kind == SIGN_LEAVES;
}

static int run_at(const struct reading *reading, struct sign sign)
{
    return reading->scenes[reading->play->beats.items[sign.juncture.beat].scene].run;
}

/* Whoever enters again must have left, so a play's own entrances show what it leaves out. */
static bool accounts_for_returns(const struct reading *reading, const struct outlook *outlook)
{
    int returns = 1;
    int accounted = 0;

    for (int who = 0; who < reading->play->cast.count; who++) {
        const struct sign *signs = outlook->tracks[who].signs.items;
        for (int i = 1; i < outlook->tracks[who].signs.count; i++) {
            if (signs[i].kind != SIGN_ENTERS || !sign_shows_presence(signs[i - 1]) ||
                run_at(reading, signs[i]) != run_at(reading, signs[i - 1]))
                continue;
            returns++;
            accounted += has_exit_between(reading, signs[i - 1], signs[i]);
        }
    }
    return 100 * accounted >= ACCOUNTED_SHARE * returns;
}

/* An arrival is someone's first sign in a run of scenes, or an entrance; some are only words. */
struct customs customs_of(const struct reading *reading, const struct outlook *outlook)
{
    const struct play *play = reading->play;
    int arrivals = 0;
    int announced = 0;
    int late = 0;

    for (int who = 0; who < play->cast.count; who++) {
        const struct sign_list *track = &outlook->tracks[who];
        int run = NONE;
        for (int i = 0; play->cast.items[who].speech_count && i < track->signs.count; i++) {
            const struct sign sign = track->signs.items[i];
            const int its_run = run_at(reading, sign);
            if (its_run != run || sign.kind == SIGN_ENTERS) {
                arrivals++;
                announced += sign.kind != SIGN_SPEAKS;
                late += its_run == run || reading->beats[sign.juncture.beat].speeches_in_run;
            }
            run = its_run;
        }
    }
    const enum thoroughness exits = thoroughness_of(count_exits(reading), late, exit_shares);
    return (struct customs){thoroughness_of(announced, arrivals, entrance_shares),
                            exits < PRINTS_MOST                      ? exits
                            : accounts_for_returns(reading, outlook) ? PRINTS_ALL
                                                                     : PRINTS_MOST};
}
