/* Questions about a clause that has been read. */
#include "reading/reading.h"

bool mention_takes_part(const struct mention *mention)
{
    return mention->role == ROLE_SUBJECT || mention->role == ROLE_COMPANION;
}

bool mention_may_mean(const struct mention *mention, int who)
{
    for (int i = 0; i < mention->candidate_count; i++)
        if (mention->candidates[i].who == who)
            return true;
    return false;
}

const struct mention *clause_find(const struct clause *clause, enum referent referent)
{
    for (int i = 0; i < clause->mention_count; i++)
        if (clause->mentions[i].referent == referent && mention_takes_part(&clause->mentions[i]))
            return &clause->mentions[i];
    return NULL;
}

bool clause_has_crowd(const struct clause *clause)
{
    for (int i = 0; i < clause->mention_count; i++) {
        const struct mention *mention = &clause->mentions[i];
        if (mention_takes_part(mention) &&
            (mention->is_plural || mention->referent == REFERENT_ALL ||
             mention->referent == REFERENT_BOTH))
            return true;
    }
    return false;
}
