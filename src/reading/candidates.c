/* Scores the characters whom the words of a name may mean. */
#include "reading/candidates.h"

#include <string.h>

#include "base/text.h"

enum {
    MOST_CANDIDATES = 12,
    MOST_NAMESAKES = 24, /* of a commoner word, only those who speak nearby are tried */
    NEARBY_SPEECHES = 16,
    FEW_NAMESAKES = 2,
    SCORE_FOR_A_WORD = 6,
    SCORE_FOR_LAST_WORD = 2,
    SCORE_FOR_SPEAKING = 5,
    COST_OF_OTHER_SEX = 20,
    WIDEST_MARGIN = 13,
};

/* The best candidates so far, in order. */
struct shortlist {
    struct candidate items[MOST_CANDIDATES];
    int count;
};

bool words_share_a_character(const struct word *a, const struct word *b)
{
    const struct namesakes *first = &a->term->namesakes;

    for (int i = 0; i < min_int(first->count, MOST_NAMESAKES); i++)
        if (namesakes_find(&b->term->namesakes, first->items[i].who))
            return true;
    return false;
}

bool word_can_stand_alone(const struct word *word)
{
    return !word->term->is_number && ((word->meanings & MEANS_A_NOUN) != MEANS(TITLE) ||
                                      word->term->namesakes.best_weight >= WEIGHT_WHOLE);
}

/* Whether one word of a name is enough to point to someone. */
static bool identifies(const struct reader *reader, const struct name *name,
                       const struct word *word, const struct namesake *namesake, bool speaks)
{
    const bool is_whole = namesake->weight == WEIGHT_WHOLE;

    /* "Maid to Ada" is not Ada, and "Queen of Fairies" no fairy. */
    const bool is_anothers = name->count == 1 && word->term->namesakes.best_weight >= WEIGHT_PART;

    if (!word_can_stand_alone(word) || (namesake->is_qualifier && (name->is_plural || is_anothers)))
        return false;
    /* Any earl has the first word of "Earl of Derby". */
    if (!name->is_common && name->count > 1)
        return !(word->meanings & MEANS(TITLE)) || (is_whole && speaks);
    if (speaks || reader->play->cast.items[namesake->who].is_group)
        return true;
    /* Many are servants; of those who do not speak here, only the one of that name is meant. */
    if (name->is_plural)
        return (namesake->is_exact && namesake->weight >= WEIGHT_ID) ||
               (namesake->weight >= WEIGHT_QUALIFIER &&
                word->term->namesakes.count <= FEW_NAMESAKES + 1 &&
                !(word->meanings & MEANS_A_NOUN));
    if ((word->meanings & MEANS(TITLE)) && word->term->namesakes.count == 1 &&
        !namesake->is_qualifier)
        return true;
    return is_whole || (namesake->weight > WEIGHT_DESCRIPTION &&
                        (!name->is_common || word->term->namesakes.count <= FEW_NAMESAKES));
}

static struct candidate candidate_of(const struct reader *reader, const struct name *name, int who)
{
    const bool speaks = reader->spoke_in[who] == reader->play->beats.items[reader->beat].scene + 1;
    const enum sex sex = reader->roster.sexes[who];
    const enum sex said = lexicon_sex(name->words[0]->meanings);
    bool is_identified = false;
    bool is_vague = true;
    int score = speaks ? SCORE_FOR_SPEAKING : 0;

    for (int i = 0; i < name->count; i++) {
        const struct word *word = name->words[i];
        const struct namesake *namesake = namesakes_find(&word->term->namesakes, who);
        const bool is_title = name->count > 1 && (word->meanings & MEANS(TITLE));
        if (!namesake)
            continue;
        score += (is_title ? namesake->weight / 2 : namesake->weight) + SCORE_FOR_A_WORD +
                 (i == name->count - 1 ? SCORE_FOR_LAST_WORD : 0);
        is_vague &= namesake->weight < WEIGHT_ID || word->term->is_guess;
        is_identified |= identifies(reader, name, word, namesake, speaks);
    }
    score -= sex && said && sex != said ? COST_OF_OTHER_SEX : 0;
    return (struct candidate){who, is_identified ? score : 0, is_vague};
}

static void consider(const struct reader *reader, const struct name *name, int who,
                     struct shortlist *best)
{
    for (int i = 0; i < best->count; i++)
        if (best->items[i].who == who)
            return;

    const struct candidate candidate = candidate_of(reader, name, who);
    int at = best->count;
    if (candidate.score <= 0)
        return;
    for (; at > 0 && best->items[at - 1].score < candidate.score; at--)
        if (at < MOST_CANDIDATES)
            best->items[at] = best->items[at - 1];
    if (at < MOST_CANDIDATES)
        best->items[at] = candidate;
    best->count = min_int(best->count + 1, MOST_CANDIDATES);
}

static void consider_nearby_speakers(const struct reader *reader, const struct name *name,
                                     struct shortlist *best)
{
    const struct play *play = reader->play;
    const int here = reader->reading->beats[reader->beat].speeches_before;

    for (int step = 0; step < 2 * NEARBY_SPEECHES; step++) {
        const int index = step % 2 ? here - (step + 1) / 2 : here + step / 2;
        if (index >= 0 && index < play->speeches.count && play->speeches.items[index].who.count)
            consider(reader, name, play->speeches.items[index].who.items[0], best);
    }
}

void candidates_find(struct reader *reader, const struct name *name, struct mention *mention)
{
    struct shortlist best = {0};
    bool is_common = false;

    for (int i = 0; i < name->count; i++)
        is_common |= name->words[i]->term->namesakes.count > MOST_NAMESAKES;
    if (is_common)
        consider_nearby_speakers(reader, name, &best);
    for (int i = 0; i < name->count; i++) {
        const struct namesakes *namesakes = &name->words[i]->term->namesakes;
        for (int n = 0; namesakes->count <= MOST_NAMESAKES && n < namesakes->count; n++)
            consider(reader, name, namesakes->items[n].who, &best);
    }
    while (best.count && best.items[best.count - 1].score < best.items[0].score - WIDEST_MARGIN)
        best.count--;
    mention->candidate_count = best.count;
    mention->candidates =
        arena_copy(&reader->play->arena, best.items, sizeof(*best.items) * (size_t)best.count);
}

struct namesakes candidates_by_initial(struct reader *reader, const struct word *title,
                                       const char *initial)
{
    const struct namesakes *titled = &title->term->namesakes;
    const int count = min_int(titled->count, MOST_NAMESAKES);
    const char *start = arena_printf(&reader->scratch, " %s", initial);
    struct namesake *found = ARENA_NEW(&reader->scratch, struct namesake, count);
    struct namesakes namesakes = {.items = found};

    for (int i = 0; i < count; i++) {
        const int who = titled->items[i].who;
        if (titled->items[i].weight < WEIGHT_PART ||
            !strstr(text_key(&reader->scratch, reader->play->cast.items[who].name), start))
            continue;
        found[namesakes.count++] = (struct namesake){.who = who, .weight = WEIGHT_PART};
        namesakes.best_weight = WEIGHT_PART;
    }
    return namesakes;
}
