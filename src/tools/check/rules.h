// The rules of the checker. Users write their names in scripts and CI jobs, so a name never
// changes.
#ifndef CMK_TOOLS_CHECK_RULES_H
#define CMK_TOOLS_CHECK_RULES_H

#include "base/text.h"

typedef enum {
    RULE_ENCODING,
    RULE_LINE_ENDING,
    RULE_LOOKALIKE_CHARACTER,
    RULE_SYNTAX,
    RULE_NESTING,
    RULE_BAD_IGNORE,
    RULE_UNKNOWN_COMMAND,
    RULE_UNKNOWN_SUBCOMMAND,
    RULE_UNKNOWN_KEYWORD,
    RULE_ARGUMENT_COUNT,
    RULE_TOO_NEW,
    RULE_BAD_CONDITION,
    RULE_ENV_IN_CONDITION,
    RULE_VERSION_AS_NUMBER,
    RULE_AND_OR_MIX,
    RULE_BAD_REGEX,
    RULE_PERL_REGEX,
    RULE_MESSAGE_MODE,
    RULE_SHELL_OPERATOR,
    RULE_RANGE_PAST_END,
    RULE_MACRO_ARGUMENT,
    RULE_MACRO_EXIT,
    RULE_UNDECLARED_KEYWORD,
    RULE_MISSING_PARENT_SCOPE,
    RULE_COUNT,
} RuleId;

typedef enum { FINDING_ERROR, FINDING_WARNING } FindingSeverity;

typedef struct {
    const char *name;
    const char *summary; // One sentence.
    FindingSeverity severity;
    bool is_optional; // Off unless selected, because it often flags code that is as intended.
} Rule;

extern const Rule rules[RULE_COUNT];

// A bit for each rule.
typedef uint64_t RuleSet;

static inline RuleSet rule_bit(RuleId rule)
{
    return (RuleSet)1 << rule;
}

RuleSet rules_by_default(void);

// Adds the rules in a comma-separated list to `set`; "all" and "default" stand for several. If a
// name means nothing, returns false and leaves it in `unknown`.
bool rules_parse(Text names, RuleSet *set, Text *unknown);

// The name of the rule that `name` is a likely slip for, or an empty text.
Text rule_nearest(Text name);

const char *finding_severity_name(FindingSeverity severity);

#endif
