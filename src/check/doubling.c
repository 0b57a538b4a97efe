/* One actor cannot be two people on stage. */
#include "check/checker.h"
#include "play/troupe.h"
#include "staging/appearances.h"

/* The markup alone may leave someone on for ever, so this goes by the whole staging. */
static void report(struct checker *checker, const struct actor *actor, struct clash clash)
{
    const struct play *play = checker->play;
    const bool is_encoded = basis_is_encoded(clash.earlier->entrance->basis) &&
                            basis_is_encoded(clash.later->entrance->basis);
    const struct beat *beat = &play->beats.items[clash.later->first];

    checker_report(
        checker, RULE_ROLES_TOGETHER, beat->span, "cast another actor, or record an exit first",
        "%s plays both %s and %s, who are on stage together in %s%s", actor->name,
        play->cast.items[clash.earlier->who].name, play->cast.items[clash.later->who].name,
        play->scenes.items[beat->scene].ref, is_encoded ? "" : ", as the text is read");
}

static void check_performance(struct checker *checker, int performance)
{
    const struct troupe troupe = troupe_of(&checker->scratch, checker->play, performance);
    struct appearances appearances = {0};

    checker->performances =
        (struct indexes){arena_copy(&checker->scratch, &performance, sizeof(performance)), 1};
    for (int i = 0; i < troupe.actors.count; i++) {
        const struct actor *actor = &troupe.actors.items[i];
        if (actor->roles.count < 2)
            continue;
        if (!appearances.count)
            appearances = appearances_of(
                &checker->scratch,
                book_staging(checker->book, (struct staging_options){.performance = performance}),
                false);
        const struct clashes clashes =
            appearances_clashes(&checker->scratch, checker->play, appearances, actor_roles(actor));
        for (int c = 0; c < clashes.count; c++)
            report(checker, actor, clashes.items[c]);
    }
    checker->performances = (struct indexes){0};
}

void doubling_check(struct checker *checker)
{
    for (int i = 0; i < checker->play->performances.count; i++)
        if (checker->play->performances.items[i].cast.count > 1)
            check_performance(checker, i);
}
