// Call: a command as the checker understands it, with its row and the part each argument plays.
#ifndef CMK_TOOLS_CHECK_CALL_H
#define CMK_TOOLS_CHECK_CALL_H

#include "eval/command.h"
#include "eval/condition_plan.h"
#include "tools/check/argument.h"

typedef enum {
    USE_OTHER,
    USE_READ,    // It names a variable that is read, as in if(name) or IN LISTS name.
    USE_PATTERN, // It is a regular expression.
} ArgumentUse;

typedef struct {
    const Node *node;
    const CommandSpec *command; // Null unless it calls a built-in that the file leaves alone.
    const CommandSpec *spec;    // That row, or the last sub-command that is written out.
    const Argument *arguments;  // Those after the sub-commands.
    ArgumentUse *uses;
    size_t count;
    const ConditionPlan *condition; // Null if it has none. Takes each argument for one word.
    bool is_for_later_cmake;        // Only a CMake newer than the rows can reach it.
} Call;

// Works out the call and keeps it on the node. `defined` has the names of the file's commands.
const Call *call_attach(Script *script, Node *node, const Table *defined);

static inline const Call *call_of(const Node *node)
{
    return node->plan;
}

static inline bool is_definition(const Node *node)
{
    return node->kind == NODE_FUNCTION || node->kind == NODE_MACRO;
}

static inline bool call_is(const Call *call, const char *command)
{
    return call->command && strcmp(call->command->name, command) == 0;
}

static inline bool call_is_sub(const Call *call, const char *command, const char *subcommand)
{
    return call_is(call, command) && strcmp(call->spec->name, subcommand) == 0;
}

// The argument_word() at `index`, or an empty text past the end.
static inline Text call_word(const Call *call, size_t index)
{
    return index < call->count ? argument_word(&call->arguments[index]) : TEXT("");
}

// The index of the first argument that is this word, or NOT_FOUND.
size_t call_find(const Call *call, const char *word);

bool call_mentions(const Call *call, Text name);

// The argument behind an operand of the call's condition. Null for a result, and for null.
const Argument *call_operand(const Call *call, const Operand *operand);

// Appends the name with its sub-commands, as "string(REGEX MATCH)".
void call_describe(const Call *call, Buffer *out);

// Calls `visit` for each command that runs as part of this block, in source order. That leaves out
// the bodies of the functions and macros that it defines.
void calls_visit(const Node *block, void (*visit)(const Call *call, void *context), void *context);

#endif
