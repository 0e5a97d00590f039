// What the parser finds wrong with a script.
#ifndef CMK_SYNTAX_PROBLEM_H
#define CMK_SYNTAX_PROBLEM_H

#include "syntax/source.h"

typedef enum {
    PROBLEM_WARNING,    // The script can still run.
    PROBLEM_ENCODING,   // The file is not UTF-8 at all, so the span means nothing.
    PROBLEM_SYNTAX,     // A command is malformed.
    PROBLEM_NESTING,    // The commands are well formed, but their blocks do not match.
    PROBLEM_UNFINISHED, // The text ended inside a quote, a command or a block: more might mend it.
} ProblemKind;

typedef struct {
    ProblemKind kind;
    char *message; // With a HINT.
    Span span;     // The cause, such as the quote that was never closed.
    uint32_t line; // The line that CMake names, which is where it noticed; zero for none.
    Text command;  // The command that CMake names; often empty. Points into the source.

    // Whether CMake lets the script that asked for this one go on. It does for only a few errors.
    bool spares_caller;
} Problem;

// Warnings, then at most one error. Start it as {0}.
typedef struct {
    Problem *items;
    size_t count;
    size_t capacity;
} Problems;

void problems_free(Problems *problems);

// Adds `problem` with this message, and returns whether parsing may go on.
bool problems_add(Problems *problems, Problem problem, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
