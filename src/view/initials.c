#include "view/initials.h"

#include <unicase.h>

#include "base/text.h"
#include "staging/presence.h"

enum { MOST_DEALT = 60 };

struct dealer {
    struct arena *arena;
    const struct play *play;
    uint32_t *letters;
    struct map uses; /* of each word, in the names of the cast */
    ARRAY(uint32_t) taken;
};

/* It must have a capital, which stands for an entrance. */
static bool take(struct dealer *dealer, int who, uint32_t letter)
{
    if (dealer->letters[who] || uc_toupper(letter) == letter)
        return false;
    for (int i = 0; i < dealer->taken.count; i++)
        if (dealer->taken.items[i] == letter)
            return false;
    ARRAY_ADD(dealer->arena, &dealer->taken, letter);
    dealer->letters[who] = letter;
    return true;
}

static const char *key_of(const struct dealer *dealer, int who)
{
    return text_key(dealer->arena, dealer->play->cast.items[who].name);
}

static void count_words(struct dealer *dealer)
{
    struct slice word;

    for (int who = 0; who < dealer->play->cast.count; who++) {
        for (const char *name = key_of(dealer, who); text_next_token(&name, " ", &word);) {
            int *uses = map_at(dealer->arena, &dealer->uses,
                               arena_substring(dealer->arena, word.start, word.length));
            *uses = max_int(*uses, 0) + 1;
        }
    }
}

/* A word that others have too, such as a title, comes last. */
static void take_initial(struct dealer *dealer, int who)
{
    struct slice word;

    for (int may_share = 0; may_share < 2; may_share++)
        for (const char *name = key_of(dealer, who); text_next_token(&name, " ", &word);)
            if (may_share || map_get_n(&dealer->uses, word.start, word.length) == 1)
                take(dealer, who, text_next(&word.start));
}

static void take_any(struct dealer *dealer, int who)
{
    const char *letters =
        arena_printf(dealer->arena, "%sabcdefghijklmnopqrstuvwxyz", key_of(dealer, who));

    while (*letters && !dealer->letters[who])
        take(dealer, who, text_next(&letters));
}

static struct indexes by_size_of_part(struct arena *arena, const struct play *play,
                                      struct indexes company)
{
    const int count = min_int(company.count, MOST_DEALT);
    int *order = ARENA_NEW(arena, int, count + 1);

    for (int i = 0; i < count; i++) {
        const int size = play->cast.items[company.items[i]].speech_count;
        int place = i;
        for (; place && play->cast.items[order[place - 1]].speech_count < size; place--)
            order[place] = order[place - 1];
        order[place] = company.items[i];
    }
    return (struct indexes){order, count};
}

const uint32_t *initials_deal(struct arena *arena, const struct staging *staging, int beat)
{
    const struct play *play = staging->play;
    const struct scene *scene = &play->scenes.items[play->beats.items[beat].scene];
    const struct indexes company = by_size_of_part(
        arena, play, presence_company(arena, staging, scene->first_beat, scene->beat_count));
    const struct indexes others = presence_by_need(arena, staging, beat);
    struct dealer dealer = {
        .arena = arena, .play = play, .letters = ARENA_NEW(arena, uint32_t, play->cast.count + 1)};

    count_words(&dealer);
    for (int i = 0; i < company.count; i++)
        take_initial(&dealer, company.items[i]);
    for (int i = 0; i < company.count; i++)
        take_any(&dealer, company.items[i]);
    for (int i = 0; i < min_int(others.count, MOST_DEALT); i++)
        take_initial(&dealer, others.items[i]);
    return dealer.letters;
}
