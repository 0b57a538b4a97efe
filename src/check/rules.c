#include "check/rules.h"

#include <string.h>

#include "base/text.h"

static const struct {
    const char *name;
    enum severity severity;
    const char *summary;
} rules[RULE_COUNT] = {
    [RULE_DANGLING_POINTER] = {"dangling-pointer", SEVERITY_ERROR,
                               "@who, @toWhom or @perf points to nothing"},
    [RULE_WRONG_TARGET] = {"wrong-target", SEVERITY_ERROR,
                           "a pointer to the wrong kind of element"},
    [RULE_MIXED_NOT_ALONE] = {"mixed-not-alone", SEVERITY_ERROR,
                              "type \"mixed\" beside another type"},
    [RULE_MOVE_CONTENT] = {"move-content", SEVERITY_ERROR, "content inside <move>"},
    [RULE_MOVE_TYPES] = {"move-types", SEVERITY_ERROR, "several values in the @type of a <move>"},
    [RULE_REPEATED_ID] = {"repeated-id", SEVERITY_ERROR, "two elements with one id"},
    [RULE_MALFORMED_ID] = {"malformed-id", SEVERITY_ERROR, "an id with a # or a space in it"},
    [RULE_EXIT_WHILE_OFF] = {"exit-while-off", SEVERITY_WARNING, "an exit by someone who is off"},
    [RULE_CROSS_WHILE_OFF] = {"cross-while-off", SEVERITY_WARNING, "a cross by someone who is off"},
    [RULE_ENTRANCE_WHILE_ON] = {"entrance-while-on", SEVERITY_WARNING,
                                "an entrance by someone who is on"},
    [RULE_SPEECH_WHILE_OFF] = {"speech-while-off", SEVERITY_WARNING,
                               "a speech by someone whom the markup sent off"},
    [RULE_ROLES_TOGETHER] = {"roles-together", SEVERITY_WARNING,
                             "two roles of one actor are on stage together"},
    [RULE_TYPE_CONTRADICTS_MOVE] = {"type-contradicts-move", SEVERITY_WARNING,
                                    "a direction's type contradicts its moves"},
    [RULE_UNKNOWN_PLACE] = {"unknown-place", SEVERITY_WARNING,
                            "a @where that is neither known nor documented"},
    [RULE_MOVE_WITHOUT_WHO] = {"move-without-who", SEVERITY_WARNING, "a <move> that moves nobody"},
    [RULE_WRONG_SPEAKER] = {"wrong-speaker", SEVERITY_WARNING,
                            "@who and <speaker> name different people"},
    [RULE_MISSPELT_ELEMENT] = {"misspelt-element", SEVERITY_WARNING,
                               "an element that is nearly one of TEI's"},
    [RULE_STRAY_ATTRIBUTE] = {"stray-attribute", SEVERITY_WARNING,
                              "an attribute that is misspelt or misplaced"},
    [RULE_PLAIN_ID] = {"plain-id", SEVERITY_WARNING, "@id where TEI P5 has @xml:id"},
    [RULE_SAME_PLACE_NAME] = {"same-place-name", SEVERITY_WARNING, "two set pieces with one name"},
    [RULE_ENCODING] = {"encoding", SEVERITY_WARNING, "the file is not in the encoding it claims"},
    [RULE_TYPE_ENTER] = {"type-enter", SEVERITY_NOTE, "\"enter\" where TEI suggests \"entrance\""},
    [RULE_MISSPELT_TYPE] = {"misspelt-type", SEVERITY_NOTE, "a type that is nearly one of TEI's"},
    [RULE_UNUSUAL_TYPE] = {"unusual-type", SEVERITY_NOTE, "a type that TEI does not suggest"},
    [RULE_UNKNOWN_ELEMENT] = {"unknown-element", SEVERITY_NOTE,
                              "an element that TEI does not have"},
    [RULE_UNUSED_PERFORMANCE] = {"unused-performance", SEVERITY_NOTE,
                                 "a performance that no move uses"},
    [RULE_OTHER_WING] = {"other-wing", SEVERITY_NOTE,
                         "out by one wing, straight back by the other"},
    [RULE_MISSING_HASH] = {"missing-hash", SEVERITY_NOTE, "a pointer to an xml:id lacks its #"},
    [RULE_UNKNOWN_ENTITY] = {"unknown-entity", SEVERITY_NOTE,
                             "an entity that the file does not declare"},
};

const char *rule_name(enum rule rule)
{
    return rules[rule].name;
}

enum severity rule_severity(enum rule rule)
{
    return rules[rule].severity;
}

const char *rule_summary(enum rule rule)
{
    return rules[rule].summary;
}

const char *severity_name(enum severity severity)
{
    static const char *const names[] = {"error", "warning", "note"};

    return names[severity];
}

bool rules_switch_off(struct rule_switches *switches, const char *names, struct error *error)
{
    struct slice name;

    while (text_next_token(&names, ", ", &name)) {
        int rule = 0;
        while (rule < RULE_COUNT && (strlen(rules[rule].name) != name.length ||
                                     memcmp(rules[rule].name, name.start, name.length) != 0))
            rule++;
        if (rule == RULE_COUNT)
            return error_set(error, NULL, 0,
                             "there is no rule \"%.*s\"; see exeunt check --list-rules",
                             (int)name.length, name.start);
        switches->is_off[rule] = true;
    }
    return true;
}
