// The call stack: which file, function or macro is running which command.
#ifndef CMK_EVAL_FRAME_H
#define CMK_EVAL_FRAME_H

#include "eval/command.h"
#include "eval/policy.h"

typedef enum { CALLABLE_FUNCTION, CALLABLE_MACRO, CALLABLE_HOST } CallableKind;

// A command that is defined at run time: by function(), by macro(), or by C code.
typedef struct Callable {
    CallableKind kind;
    uint32_t references; // A function may be redefined while it runs.
    Value *name;         // As written in the definition.
    Script *script;      // Null for a host command, like the node.
    Node *node;          // The function() or macro().
    Values parameters;
    PolicySet policies;             // As they stood at the definition.
    struct SharedBody *shared_body; // See macro.c.
    Status (*host)(Interp *interp, Args args, void *context);
    void *context;
    void (*free_context)(void *context); // May be null.
} Callable;

typedef enum {
    FRAME_ROOT, // Below all scripts; it has no script or node.
    FRAME_FILE,
    FRAME_EVAL,
    FRAME_FUNCTION,
    FRAME_MACRO,
    FRAME_INDIRECT, // One command called on another's behalf, as by cmake_language(CALL).
} FrameKind;

// The line of a call that variable_watch() makes, which is written nowhere.
#define LINE_OF_WATCHER UINT32_MAX

// A line's number as CMake prints it.
static inline long long line_as_shown(uint32_t line)
{
    return line == LINE_OF_WATCHER ? INT64_MAX : line;
}

typedef struct Cleanup {
    void (*run)(Interp *interp, void *context);
    void *context;
    struct Cleanup *next;
} Cleanup;

// Frames live on the C stack.
typedef struct Frame {
    FrameKind kind;
    uint32_t depth; // The root is 0 and the main script 1.
    struct Frame *caller;
    Script *script;
    Node *node; // The command being run; null before the first and after the last.

    // While a command runs with its arguments expanded: its row if it is built in, and all of them.
    // Otherwise, as in a row's own shortcut, `spec` and `args.items` are null.
    const CommandSpec *spec;
    Args args;

    // For a function or macro: what was called, and with what.
    Callable *callable;
    Args call_args;

    Cleanup *cleanups;
} Frame;

// Makes `frame`, whose kind and script are set, the innermost. Fails, without entering it, if that
// would pass the recursion limit; `first` is the command that would run first, or null.
Status frame_enter(Interp *interp, Frame *frame, Node *first);

// Runs the innermost frame's cleanups and returns to its caller.
void frame_leave(Interp *interp);

// The innermost frame of this kind, or null.
Frame *frame_innermost(const Interp *interp, FrameKind kind);

// Has `run` called when the frame is left; for the root, when the interpreter is destroyed.
void frame_defer(Frame *frame, void (*run)(Interp *interp, void *context), void *context);

#endif
