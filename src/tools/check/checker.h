// What the rules share while one script is checked.
#ifndef CMK_TOOLS_CHECK_CHECKER_H
#define CMK_TOOLS_CHECK_CHECKER_H

#include "base/quote.h"
#include "tools/check/call.h"
#include "tools/check/check.h"

// What is known of a variable, from any part of the file.
typedef struct Variable {
    Text name;
    bool may_be_set;         // It stands somewhere other than where a variable is only read.
    const Call *length_call; // The call that last stored a length in it, if it still holds that.
    struct Variable *length; // For a list, the variable that was last given its length.
    bool follows_version;    // It is set where CMAKE_VERSION decides, so testing it tests that.
} Variable;

typedef struct Caller {
    const Node *definition;
    struct Caller *next;
} Caller;

// A function or macro that the file defines.
typedef struct {
    Text name;       // In lower case.
    Table passed;    // The variables that some call in the file hands it, as ${name}.
    Caller *callers; // The functions and macros of the file that call it.
} Definition;

typedef struct {
    const CheckSettings *settings;
    Script *script;
    Findings *findings;
    Table defined;   // Of Definition, in the script's arena.
    Table variables; // Of Variable, in the script's arena.
} Checker;

// Adds a finding if the rule is on, and returns it until the next is added; else returns null.
// `node` is the command concerned, or null. The message may have a HINT.
Finding *checker_flag(Checker *checker, RuleId rule, const Node *node, Span span,
                      const char *format, ...) PRINTF_LIKE(5, 6);

// Made if need be. `name` must last as long as the script.
Variable *checker_variable(Checker *checker, Text name);

// The same for a function() or macro() that has a name.
Definition *checker_definition(Checker *checker, const Node *node);

// Adds `name`, which must last as long as the script, to a set of texts. False if it was there.
bool checker_add_name(Checker *checker, Table *names, Text name);

// Frees the checker's tables.
void checker_free(Checker *checker);

static inline Text checker_source(const Checker *checker)
{
    return value_text(checker->script->source);
}

// Rules about the text, which apply even if it does not parse.
void check_characters(Checker *checker);

// Rules about one call.
void check_signature(Checker *checker, const Call *call);
void check_keywords(Checker *checker, const Call *call);
void check_condition(Checker *checker, const Call *call);
void check_patterns(Checker *checker, const Call *call);
void check_message_mode(Checker *checker, const Call *call);
void check_shell_operators(Checker *checker, const Call *call);
void check_range(Checker *checker, const Call *call); // Must see every call, in source order.

// Rules about the body of a function or macro that has a name.
void check_exits(Checker *checker, const Node *definition); // Null for the file itself.
void check_macro_arguments(Checker *checker, const Node *definition);
void check_parsed_arguments(Checker *checker, const Node *definition);
void check_outputs(Checker *checker, const Node *function);

// Follows the whole script, and marks the calls that are meant for a later CMake.
void check_versions(Checker *checker);

#endif
