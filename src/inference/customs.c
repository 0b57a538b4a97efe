#include "inference/customs.h"

/* The least share, in percent, for each degree of thoroughness. */
static const int entrance_shares[] = {0, 30, 80, 93};
static const int exit_shares[] = {0, 12, 45, 70};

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
            const int its_run = reading->scenes[play->beats.items[sign.juncture.beat].scene].run;
            if (its_run != run || sign.kind == SIGN_ENTERS) {
                arrivals++;
                announced += sign.kind != SIGN_SPEAKS;
                late += its_run == run || reading->beats[sign.juncture.beat].speeches_in_run;
            }
            run = its_run;
        }
    }
    return (struct customs){thoroughness_of(announced, arrivals, entrance_shares),
                            thoroughness_of(count_exits(reading), late, exit_shares)};
}
