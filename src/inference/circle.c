/*
 * Words that are meant for nobody in particular are tried on everyone in the circle. That is the
 * whole company, unless a run of scenes has hundreds of parts. Then it is those who are heard of a
 * little before or after, so that the cost does not grow with the square of the cast.
 */
#include "inference/survey.h"

enum { LARGEST = 256 };
/* In signs. */
enum { REACH = LARGEST / 2, STRIDE = REACH / 4 };

void circle_admit(struct survey *survey, int who)
{
    if (!survey->trails[who].is_in_circle)
        ARRAY_ADD(survey->arena, &survey->circle, who);
    survey->trails[who].is_in_circle = true;
}

static void disband(struct survey *survey)
{
    for (int i = 0; i < survey->circle.count; i++) {
        struct trail *trail = &survey->trails[survey->circle.items[i]];
        if (trail->may_linger)
            ARRAY_ADD(survey->arena, &survey->lingerers, survey->circle.items[i]);
        trail->is_in_circle = trail->may_linger = false;
    }
    survey->circle.count = 0;
}

void circle_follow(struct survey *survey)
{
    const struct outlook *outlook = survey->outlook;
    const int here = outlook->firsts[survey->beat];

    if (survey->company.count <= LARGEST ||
        (survey->circle.count <= LARGEST && here < survey->circle_drawn_at + STRIDE))
        return;
    disband(survey);
    for (int i = max_int(0, here - REACH); i < min_int(outlook->people.count, here + REACH); i++)
        if (survey->trails[outlook->people.items[i]].is_in_company)
            circle_admit(survey, outlook->people.items[i]);
    survey->circle_drawn_at = here;
}

void circle_widen(struct survey *survey)
{
    for (int i = 0; i < survey->lingerers.count; i++)
        circle_admit(survey, survey->lingerers.items[i]);
    survey->lingerers.count = 0;
}
