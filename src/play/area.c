#include "play/area.h"

#include <string.h>

#include "base/buffer.h"
#include "base/memory.h"
#include "base/text.h"

static const struct {
    const char *code;
    const char *words;
} names[AREA_COUNT] = {
    [AREA_NONE] = {"", "not given"},
    [AREA_UR] = {"UR", "up right"},
    [AREA_URC] = {"URC", "up right centre"},
    [AREA_UC] = {"UC", "up centre"},
    [AREA_ULC] = {"ULC", "up left centre"},
    [AREA_UL] = {"UL", "up left"},
    [AREA_R] = {"R", "stage right"},
    [AREA_RC] = {"RC", "right centre"},
    [AREA_C] = {"C", "centre stage"},
    [AREA_LC] = {"LC", "left centre"},
    [AREA_L] = {"L", "stage left"},
    [AREA_DR] = {"DR", "down right"},
    [AREA_DRC] = {"DRC", "down right centre"},
    [AREA_DC] = {"DC", "down centre"},
    [AREA_DLC] = {"DLC", "down left centre"},
    [AREA_DL] = {"DL", "down left"},
    [AREA_ABOVE] = {"above", "above the stage"},
    [AREA_BELOW] = {"below", "below the stage"},
    [AREA_UP] = {"U", "further upstage"},
    [AREA_DOWN] = {"D", "further downstage"},
};

/* A code is a run of these signs, in any order. */
enum sign {
    UP = 1 << 0,
    DOWN = 1 << 1,
    LEFT = 1 << 2,
    RIGHT = 1 << 3,
    CENTRE = 1 << 4,
    LETTER_D = 1 << 5, /* down or door */
    DOOR = 1 << 6,
    FLAT = 1 << 7,
    ENTRANCE = 1 << 8,
    HAND = 1 << 9,
    STAGE = 1 << 10,
    WING_1 = 1 << 11,
    WING_2 = 1 << 12,
    WING_3 = 1 << 13,
    ABOVE = 1 << 14,
    BELOW = 1 << 15,
    WINGS = WING_1 | WING_2 | WING_3,
    SIDES = LEFT | RIGHT,
};

/* Longer spellings come before those that they start with. */
static const struct spelling {
    const char *text;
    unsigned sign;
} spellings[] = {
    {"above", ABOVE},   {"below", BELOW},  {"upper", UP},      {"up", UP},
    {"down", DOWN},     {"left", LEFT},    {"right", RIGHT},   {"centre", CENTRE},
    {"center", CENTRE}, {"stage", STAGE},  {"door", DOOR},     {"flat", FLAT},
    {"上手", LEFT},     {"下手", RIGHT},   {"cotecour", LEFT}, {"cotejardin", RIGHT},
    {"cour", LEFT},     {"jardin", RIGHT}, {"ps", LEFT},       {"op", RIGHT},
    {"1st", WING_1},    {"2nd", WING_2},   {"3rd", WING_3},    {"u", UP},
    {"d", LETTER_D},    {"l", LEFT},       {"r", RIGHT},       {"c", CENTRE},
    {"s", STAGE},       {"h", HAND},       {"f", FLAT},        {"e", ENTRANCE},
    {"1", WING_1},      {"2", WING_2},     {"3", WING_3},      {"4", WING_3},
    {"5", WING_3},
};

/* The signs of a folded code, or 0 if it holds anything else, or any sign twice. */
static unsigned signs_of(const char *code)
{
    unsigned signs = 0;

    while (*code) {
        const struct spelling *spelling = spellings;
        const struct spelling *end = spellings + LENGTH(spellings);
        while (spelling < end &&
               (*spelling->text != *code || !text_starts_with(code, spelling->text)))
            spelling++;
        if (spelling == end || (signs & spelling->sign))
            return 0;
        signs |= spelling->sign;
        code += strlen(spelling->text);
    }
    return signs;
}

static unsigned with_letter_d_read(unsigned signs, enum code_habit habit)
{
    if (!(signs & LETTER_D))
        return signs;
    const bool is_door = (signs & (FLAT | HAND | ENTRANCE | WINGS | UP | DOWN)) ||
                         (habit == CODES_ACTING_EDITION && !(signs & STAGE));
    return (signs & ~(unsigned)LETTER_D) | (is_door ? DOOR : DOWN);
}

static int row_of(unsigned signs)
{
    if (signs & (UP | FLAT | WING_3))
        return 0;
    /* A door in the middle can only be in the back wall. */
    if ((signs & DOOR) && (signs & CENTRE))
        return 0;
    return signs & (DOWN | WING_1) ? 2 : 1;
}

static enum area area_of(unsigned signs)
{
    if (signs & (ABOVE | BELOW)) {
        signs &= ~(unsigned)STAGE;
        if (signs == ABOVE)
            return AREA_ABOVE;
        return signs == BELOW ? AREA_BELOW : AREA_NONE;
    }
    if ((signs & SIDES) == SIDES || ((signs & UP) && (signs & DOWN)))
        return AREA_NONE;
    if (signs & SIDES) {
        const int inset = signs & CENTRE ? 1 : 0;
        /* In "L. S. E." the S is "second", and so the middle row as well. */
        return area_at(row_of(signs), signs & RIGHT ? inset : AREA_COLUMNS - 1 - inset);
    }
    if (signs & (HAND | ENTRANCE | WINGS))
        return AREA_NONE;
    if ((signs & CENTRE) || ((signs & DOOR) && (signs & FLAT)))
        return area_at(row_of(signs), AREA_COLUMNS / 2);
    signs &= ~(unsigned)STAGE;
    if (signs == UP)
        return AREA_UP;
    return signs == DOWN ? AREA_DOWN : AREA_NONE;
}

/* Keeps words such as "shelf" and "cur", which happen to be made of signs, from being codes. */
static bool is_undotted_code(const char *code)
{
    static const char codes[] =
        "u d l r c us ds sl sr cs sc lc rc cl cr ul ur uc dl dr dc lu ru cu ld rd cd usl usr usc "
        "dsl dsr dsc csl csr ulc urc dlc drc ucl ucr dcl dcr uslc usrc dslc dsrc slc src lh rh "
        "lue rue cdf rdf ldf ps op";
    static const char letters[] = "udlrcshfe";

    return code[strspn(code, letters)] != '\0' || text_has_word(codes, code);
}

enum area area_parse(const char *code, size_t length, enum code_habit habit)
{
    struct buffer folded = {0};
    size_t kept = 0;

    text_fold(&folded, code, length);
    for (size_t i = 0; i < folded.length; i++)
        if (!strchr(" .-_", folded.data[i]))
            folded.data[kept++] = folded.data[i];
    const bool is_spaced = kept + 1 < folded.length;
    buffer_set_length(&folded, kept);

    const char *text = buffer_string(&folded);
    const unsigned signs = is_spaced || is_undotted_code(text) ? signs_of(text) : 0;
    buffer_free(&folded);
    return area_of(with_letter_d_read(signs, habit));
}

enum area area_described(const char *sentence)
{
    struct arena scratch = {0};
    const char *cursor = text_key(&scratch, sentence);
    const bool is_audiences = text_has_word(cursor, "audience") || text_has_word(cursor, "house");
    const bool is_actors = text_has_word(cursor, "actor") || text_has_word(cursor, "stage");
    unsigned signs = 0;
    struct slice word;

    /* The first side and the first depth count: "stage left, the audience's right" is left. */
    while (text_next_token(&cursor, " ", &word)) {
        const char *text = arena_substring(&scratch, word.start, word.length);
        const bool is_word = text[strspn(text, "udlrcshfe12345")] != '\0';
        unsigned found = is_word ? signs_of(text) & (SIDES | CENTRE | UP | DOWN) : 0;
        if (signs & SIDES)
            found &= ~(unsigned)SIDES;
        if (signs & (UP | DOWN))
            found &= ~(unsigned)(UP | DOWN);
        signs |= found;
    }
    arena_free(&scratch);

    const enum area area =
        signs ? area_of(signs) : area_parse(sentence, strlen(sentence), CODES_MODERN);
    return is_audiences && !is_actors ? area_mirrored(area) : area;
}

const char *area_code(enum area area)
{
    return names[area].code;
}

const char *area_words(enum area area)
{
    return names[area].words;
}

bool area_on_floor(enum area area)
{
    return area >= AREA_UR && area <= AREA_DL;
}

enum area area_at(int row, int column)
{
    return (enum area)(AREA_UR + clamp_int(row, 0, AREA_ROWS - 1) * AREA_COLUMNS +
                       clamp_int(column, 0, AREA_COLUMNS - 1));
}

int area_row(enum area area)
{
    return ((int)area - AREA_UR) / AREA_COLUMNS;
}

int area_column(enum area area)
{
    return ((int)area - AREA_UR) % AREA_COLUMNS;
}

enum area area_mirrored(enum area area)
{
    return area_on_floor(area) ? area_at(area_row(area), AREA_COLUMNS - 1 - area_column(area))
                               : area;
}

enum area area_resolve(enum area area, enum area from)
{
    if (area != AREA_UP && area != AREA_DOWN)
        return area;
    return area_at(area == AREA_UP ? 0 : AREA_ROWS - 1,
                   area_on_floor(from) ? area_column(from) : AREA_COLUMNS / 2);
}
