// The description of a built-in command. Dispatch, usage errors, suggestions, help, completion and
// the checker all read these constant rows.
#ifndef CMK_EVAL_COMMAND_H
#define CMK_EVAL_COMMAND_H

#include "eval/status.h"
#include "syntax/ast.h"

typedef enum {
    KEYWORD_FLAG,  // Stands alone. Also any fixed word that the handler looks for by itself.
    KEYWORD_VALUE, // Takes the next argument.
    KEYWORD_LIST,  // Takes the arguments up to the next keyword.
} KeywordKind;

// A table of keywords ends with {0}.
typedef struct {
    const char *name;
    KeywordKind kind;
    const char *since; // The CMake version that introduced it; null if as old as its command.
} Keyword;

#define KEYWORDS(...) ((const Keyword[]){__VA_ARGS__, {0}})

// The argument counts that CMake accepts, not counting the words that name a sub-command.
typedef struct {
    size_t least;
    size_t most;
} Arity;

#define MANY SIZE_MAX

// `args` are the expanded arguments after the name of the sub-command, within the row's arity.
typedef Status Handler(Interp *interp, Args args);

// A table of commands ends with {0}. A family that spans files is a null-terminated list of tables.
typedef struct CommandSpec CommandSpec;
typedef const CommandSpec *const *CommandTables;

#define TABLES(...) ((const CommandSpec *const[]){__VA_ARGS__, NULL})

struct CommandSpec {
    const char *name; // Lower case for a command; for a sub-command, as it must be written.
    Handler *run;     // Null if `subcommands` do the work, and for the commands that form blocks.
    Arity arity;
    const char *usage;   // In full, as "list(GET <list> <index>... <out-var>)". One form a line.
    const char *summary; // One sentence.
    const char *since;   // The CMake version that introduced it; null if 3.0 had it.
    const Keyword *keywords;
    CommandTables subcommands; // Chosen by the first argument.
    int variant;               // Tells apart rows that share a handler: see current_command().

    // Runs the command from its unexpanded arguments, or returns STATUS_DECLINED. It is tried only
    // while nothing watches or observes, and the argument count is not checked for it.
    Status (*shortcut)(Interp *interp, Node *node);
};

// The row with this exact name, or null.
const CommandSpec *command_find(CommandTables tables, Text name);

// Visits every row: start with {tables} and call until null.
typedef struct {
    CommandTables tables;
    const CommandSpec *row;
} CommandCursor;

const CommandSpec *command_next(CommandCursor *cursor);

// The name of the row that `name` is a likely slip for, or an empty text.
Text command_nearest(CommandTables tables, Text name);

// The keyword with this exact name, or null. `keywords` may be null.
const Keyword *keyword_find(const Keyword *keywords, Text name);

// The keyword that `name` is a likely slip for, or an empty text.
Text keyword_nearest(const Keyword *keywords, Text name);

#endif
