// Breakpoints and watchpoints. They outlast a run, so they hold nothing of an interpreter's but a
// watched variable's last value.
#ifndef CMK_TOOLS_DEBUG_BREAKPOINTS_H
#define CMK_TOOLS_DEBUG_BREAKPOINTS_H

#include "eval/interp.h"

typedef enum { BREAK_AT_LINE, BREAK_AT_COMMAND, BREAK_ON_CHANGE } BreakKind;

typedef struct {
    BreakKind kind;
    char *name; // A path or the end of one; a command's name; or a variable's label.
    uint32_t line;
    char *condition; // As in if(), or null.
    bool is_temporary;
    bool is_disabled;
    size_t number;
    size_t hits;
    Value *last_value; // Of a watched variable; null if it was not set.
} Breakpoint;

// Start it as {0}.
typedef struct {
    Breakpoint *items;
    size_t count, capacity;
    size_t last_number;
} Breakpoints;

// Takes over the breakpoint's strings and numbers it. Like breakpoint_numbered(), which gives null
// for an unknown number, it returns a pointer that lasts until the next addition or removal.
Breakpoint *breakpoint_add(Breakpoints *breakpoints, Breakpoint breakpoint);
Breakpoint *breakpoint_numbered(const Breakpoints *breakpoints, size_t number);
void breakpoint_remove(Breakpoints *breakpoints, Breakpoint *breakpoint);
void breakpoints_free(Breakpoints *breakpoints);

// Whether the debugger can stop before this command. It passes over else() and the ends of blocks.
static inline bool is_stopping_place(const Node *node)
{
    return node->kind != NODE_ELSE && node->kind != NODE_END;
}

// Whether the breakpoint is for the command that the frame is about to run. One on a function or
// macro is for the first command of its body.
bool breakpoint_is_at(const Breakpoint *breakpoint, const Frame *frame, bool is_first_command);

// "Breakpoint 1", "Watchpoint 2" or the like.
void breakpoint_append_title(Buffer *out, const Breakpoint *breakpoint);

// Its title, place and condition.
void breakpoint_describe(Buffer *out, const Breakpoint *breakpoint, const Interp *interp);

#endif
