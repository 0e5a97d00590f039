#include "tools/check/rules.h"

#include "base/spelling.h"

const Rule rules[RULE_COUNT] = {
    [RULE_ENCODING] = {"encoding", "The file is in UTF-16 or UTF-32.", FINDING_ERROR},
    [RULE_LINE_ENDING] = {"line-ending", "A line ends in a carriage return alone.", FINDING_ERROR},
    [RULE_LOOKALIKE_CHARACTER] =
        {"lookalike-character", "A curly quote or no-break space is outside strings and comments.",
         FINDING_WARNING},
    [RULE_SYNTAX] = {"syntax", "A command, variable reference or escape is malformed.",
                     FINDING_ERROR},
    [RULE_NESTING] = {"nesting", "Blocks do not match, or break() or continue() has no loop.",
                      FINDING_ERROR},
    [RULE_BAD_IGNORE] = {"bad-ignore", "An ignore comment is malformed or names no rule.",
                         FINDING_WARNING},
    [RULE_UNKNOWN_COMMAND] = {"unknown-command",
                              "A command's name is a near miss for a built-in's.", FINDING_WARNING},
    [RULE_UNKNOWN_SUBCOMMAND] = {"unknown-subcommand", "A built-in has no such sub-command.",
                                 FINDING_ERROR},
    [RULE_UNKNOWN_KEYWORD] = {"unknown-keyword", "A keyword of a built-in is misspelt.",
                              FINDING_ERROR},
    [RULE_ARGUMENT_COUNT] = {"argument-count", "A built-in gets too few or too many arguments.",
                             FINDING_ERROR},
    [RULE_TOO_NEW] = {"too-new", "A feature is newer than the minimum version of CMake.",
                      FINDING_ERROR},
    [RULE_BAD_CONDITION] = {"bad-condition", "A condition lacks an operator or an operand.",
                            FINDING_ERROR},
    [RULE_ENV_IN_CONDITION] = {"env-in-condition",
                               "A condition has ENV{X} for $ENV{X}, or the reverse.",
                               FINDING_WARNING},
    [RULE_VERSION_AS_NUMBER] = {"version-as-number", "A dotted version is compared as a number.",
                                FINDING_WARNING},
    [RULE_AND_OR_MIX] = {"and-or-mix", "AND and OR are mixed without parentheses.", FINDING_WARNING,
                         .is_optional = true},
    [RULE_BAD_REGEX] = {"bad-regex", "A regular expression is malformed.", FINDING_ERROR},
    [RULE_PERL_REGEX] = {"perl-regex", "A regular expression uses syntax that CMake lacks.",
                         FINDING_WARNING},
    [RULE_MESSAGE_MODE] = {"message-mode", "message() has no such mode, and prints the word.",
                           FINDING_WARNING},
    [RULE_SHELL_OPERATOR] = {"shell-operator",
                             "A pipe or redirection is passed to a program as an argument.",
                             FINDING_WARNING},
    [RULE_RANGE_PAST_END] = {"range-past-end",
                             "A loop indexes a list up to and including its length.",
                             FINDING_WARNING},
    [RULE_MACRO_ARGUMENT] = {"macro-argument",
                             "A macro's argument is used as if it were a variable.",
                             FINDING_WARNING},
    [RULE_MACRO_EXIT] = {"macro-exit",
                         "return(), break() or continue() in a macro acts on its caller.",
                         FINDING_WARNING, .is_optional = true},
    [RULE_UNDECLARED_KEYWORD] = {"undeclared-keyword",
                                 "A keyword is read that cmake_parse_arguments() was not given.",
                                 FINDING_WARNING},
    [RULE_MISSING_PARENT_SCOPE] = {"missing-parent-scope",
                                   "A function sets its output variable only for itself.",
                                   FINDING_WARNING},
};

RuleSet rules_by_default(void)
{
    RuleSet set = 0;
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (!rules[rule].is_optional)
            set |= rule_bit(rule);
    return set;
}

static RuleSet rules_named(Text name)
{
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        if (text_is(name, rules[rule].name))
            return rule_bit(rule);
    if (text_is(name, "all"))
        return rule_bit(RULE_COUNT) - 1;
    return text_is(name, "default") ? rules_by_default() : 0;
}

bool rules_parse(Text names, RuleSet *set, Text *unknown)
{
    do {
        *unknown = text_trim(text_cut(&names, ','));
        RuleSet named = rules_named(*unknown);
        if (!named)
            return false;
        *set |= named;
    } while (names.length > 0);
    return true;
}

Text rule_nearest(Text name)
{
    Speller speller = speller_for(name);
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        speller_offer(&speller, text_of(rules[rule].name));
    return speller.best;
}

const char *finding_severity_name(FindingSeverity severity)
{
    return severity == FINDING_ERROR ? "error" : "warning";
}
