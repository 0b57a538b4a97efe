#include "check/spelling.h"

#include <string.h>

#include "base/text.h"

enum { LONGEST_COMPARED = 64, LETTERS_PER_FURTHER_SLIP = 8 };

/* Edits that turn one folded word into the other; swapping two neighbours is one. */
static int distance(const char *a, const char *b)
{
    const int width = (int)strnlen(a, LONGEST_COMPARED);
    const int height = (int)strnlen(b, LONGEST_COMPARED);
    int rows[3][LONGEST_COMPARED + 1] = {{0}};

    for (int y = 0; y <= height; y++) {
        int *row = rows[y % 3];
        const int *above = rows[(y + 2) % 3];
        row[0] = y;
        for (int x = 1; x <= width; x++) {
            row[x] = y ? min_int(min_int(above[x], row[x - 1]) + 1,
                                 above[x - 1] + (a[x - 1] != b[y - 1]))
                       : x;
            if (x > 1 && y > 1 && a[x - 1] == b[y - 2] && a[x - 2] == b[y - 1])
                row[x] = min_int(row[x], rows[(y + 1) % 3][x - 2] + 1);
        }
    }
    return rows[height % 3][width];
}

struct search search_for(const char *word)
{
    struct search search = {0};

    text_fold(&search.wanted, word, strlen(word));
    search.distance = (int)(search.wanted.length + 1) / 2 + 1;
    return search;
}

void search_consider(struct search *search, const char *spelling, const char *answer)
{
    buffer_clear(&search->candidate);
    text_fold(&search->candidate, spelling, strlen(spelling));

    const int found = distance(buffer_string(&search->wanted), buffer_string(&search->candidate));
    if (found < search->distance) {
        search->distance = found;
        search->best = answer;
    }
}

const char *search_end(struct search *search)
{
    buffer_free(&search->wanted);
    buffer_free(&search->candidate);
    return search->best;
}

const char *search_list(const char *const *list, const char *word)
{
    struct search search = search_for(word);
    const int most_slips = 1 + (int)search.wanted.length / LETTERS_PER_FURTHER_SLIP;

    search.distance = most_slips + 1;
    for (; *list; list++)
        search_consider(&search, *list, *list);
    return search_end(&search);
}
