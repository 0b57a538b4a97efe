/* The rules of check: their names, their severities, and which of them are switched off. */
#ifndef EXEUNT_CHECK_RULES_H
#define EXEUNT_CHECK_RULES_H

#include "base/error.h"

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE, SEVERITY_COUNT };

enum rule {
    RULE_DANGLING_POINTER,
    RULE_WRONG_TARGET,
    RULE_MIXED_NOT_ALONE,
    RULE_MOVE_CONTENT,
    RULE_MOVE_TYPES,
    RULE_REPEATED_ID,
    RULE_MALFORMED_ID,
    RULE_EXIT_WHILE_OFF,
    RULE_CROSS_WHILE_OFF,
    RULE_ENTRANCE_WHILE_ON,
    RULE_SPEECH_WHILE_OFF,
    RULE_ROLES_TOGETHER,
    RULE_TYPE_CONTRADICTS_MOVE,
    RULE_UNKNOWN_PLACE,
    RULE_MOVE_WITHOUT_WHO,
    RULE_WRONG_SPEAKER,
    RULE_MISSPELT_ELEMENT,
    RULE_STRAY_ATTRIBUTE,
    RULE_PLAIN_ID,
    RULE_SAME_PLACE_NAME,
    RULE_ENCODING,
    RULE_TYPE_ENTER,
    RULE_MISSPELT_TYPE,
    RULE_UNUSUAL_TYPE,
    RULE_UNKNOWN_ELEMENT,
    RULE_UNUSED_PERFORMANCE,
    RULE_OTHER_WING,
    RULE_MISSING_HASH,
    RULE_UNKNOWN_ENTITY,
    RULE_COUNT
};

/* Zeroed, it leaves every rule on. */
struct rule_switches {
    bool is_off[RULE_COUNT];
};

/* Switches off the rules that a list names, with commas between. */
bool rules_switch_off(struct rule_switches *switches, const char *names, struct error *error);
const char *rule_name(enum rule rule);
enum severity rule_severity(enum rule rule);
/* What it finds, in a few words. */
const char *rule_summary(enum rule rule);
const char *severity_name(enum severity severity);

#endif
