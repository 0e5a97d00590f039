// The syntax tree. A script is a chain of commands, and a command that opens a block has a body.
#ifndef CMK_SYNTAX_AST_H
#define CMK_SYNTAX_AST_H

#include "base/arena.h"
#include "base/values.h"
#include "syntax/source.h"
#include "syntax/template.h"

typedef enum { ARGUMENT_UNQUOTED, ARGUMENT_QUOTED, ARGUMENT_BRACKET } ArgumentKind;

// An argument as written. Nested parentheses are unquoted arguments of their own.
typedef struct Argument {
    ArgumentKind kind;
    uint32_t line;
    Span span;
    Text text;         // Without its quotes or brackets, and without line continuations.
    Template template; // Pending until first needed: use argument_template().
} Argument;

typedef enum {
    NODE_COMMAND,
    NODE_IF,
    NODE_FOREACH,
    NODE_WHILE,
    NODE_FUNCTION,
    NODE_MACRO,
    NODE_BLOCK,
    NODE_ELSEIF,
    NODE_ELSE,
    NODE_END, // endif(), endforeach() and so on.
} NodeKind;

// One command invocation. For `if(a) x() else() y() endif() z()`:
//
//     if --next--> z
//      |--body--> x
//      `--clause--> else --clause--> endif
//                    `--body--> y
typedef struct Node {
    NodeKind kind;
    uint32_t argument_count;
    Argument *arguments;
    Symbol *name; // In lower case, since command names ignore case.
    struct Node *next;
    struct Node *body;   // The first command inside; null if there is none.
    struct Node *clause; // What ends the body.
    Text spelling;       // The name as written.
    Span span;           // From the name to the closing parenthesis.
    uint32_t line;
    uint32_t last_line;

    // What the evaluator has worked out about this command and need not work out again.
    const struct CommandSpec *spec; // The built-in or sub-command that it calls.
    void *plan;                     // In the script's arena; its type depends on the command.
    uint8_t spec_words;             // How many leading arguments name the sub-command.
    bool has_no_shortcut;
    bool has_run;            // Planning waits for the second run, since much code runs only once.
    bool reshapes_arguments; // One of them has split or vanished.
    bool end_needs_check;    // The command that closes this block has arguments.
} Node;

// A parsed script. It is reference-counted, because a function outlives the run that defined it.
typedef struct Script {
    uint32_t references;
    Value *path; // Absolute for a file.
    Value *source;
    Node *first;
    Symbols *symbols;
    struct Script *origin;    // For the expansion of a macro: the script whose text it borrows.
    Arena arena;              // Nodes, templates and plans.
    Values constants;         // The values in its templates.
    Value **recent_constants; // Some of those, by hash; null in a small script.
    struct {
        Symbol **items;
        size_t count, capacity;
    } pinned;
} Script;

// A script with no commands yet. It retains `path` and `source`.
Script *script_new(Symbols *symbols, Value *path, Value *source);

static inline Script *script_retain(Script *script)
{
    script->references++;
    return script;
}

// Accepts null.
void script_release(Script *script);

// A symbol, and a borrowed value, that last as long as the script.
Symbol *script_symbol(Script *script, Text name);
Value *script_constant(Script *script, Text text);

// The symbol for a command name in any case; it lasts as long as the script.
Symbol *script_command_name(Script *script, Text spelling);

// The template of an argument of `script`.
static inline const Template *argument_template(Script *script, Argument *argument)
{
    if (UNLIKELY(argument->template.shape == TEMPLATE_PENDING))
        template_compile(script, argument, NULL);
    return &argument->template;
}

// The one value that the argument always gives, borrowed; null if that depends on variables or if
// it gives none or several.
Value *argument_constant(Script *script, Argument *argument);

// The span of part of an argument's text, or of the whole argument if that text is not as it stands
// in the source.
Span argument_span(const Script *script, const Argument *argument, size_t offset, size_t length);

// False the first time that it is asked about a node, and true from then on.
static inline bool node_has_run_before(Node *node)
{
    bool has_run = node->has_run;
    node->has_run = true;
    return has_run;
}

// The span of a command's name.
static inline Span node_name_span(const Node *node)
{
    uint32_t length = (uint32_t)node->spelling.length;
    return (Span){node->span.offset, length < node->span.length ? length : node->span.length};
}

// The endif(), endforeach() or the like that closes a block.
Node *node_end(Node *opener);

// Calls `visit` on `first` and every node after or inside it, clauses too, in source order.
void nodes_visit(Node *first, void (*visit)(Node *node, void *context), void *context);

#endif
