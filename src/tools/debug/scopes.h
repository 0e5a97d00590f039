// The stack of variable scopes, as the debugger shows it.
//
// The evaluator keeps only a log of hidden bindings (see eval/scope.h). The debugger notes where in
// that log each scope begins, and can then tell what every scope holds and hides.
#ifndef CMK_TOOLS_DEBUG_SCOPES_H
#define CMK_TOOLS_DEBUG_SCOPES_H

#include "tools/repl/snapshot.h"

typedef struct {
    uint32_t base; // Its first position in the log.
    struct Call *call;
    const Frame *frame; // The frame that opened it,
    const Node *opener; // and the command that did; null for a function's own scope.
} OpenScope;

// Level 0 is the top level and has no item; items[0] is level 1. Start it as {0}.
typedef struct {
    OpenScope *items;
    size_t count, capacity;
} ScopeStack;

// To be called at EVENT_SCOPE_ENTER. At EVENT_SCOPE_LEAVE, lower the count.
void scope_stack_push(ScopeStack *stack, const Interp *interp);

// The level of the scope in which the frame's command runs.
size_t scope_level_of(const ScopeStack *stack, const Frame *frame);

// Between these two calls, variables are as the scope at `level` sees them. Normal variables that
// are set meanwhile are forgotten at the end.
typedef struct {
    size_t first_lifted;
    struct Call *call;
    uint32_t outer_bases[2];
} ScopeVisit;

ScopeVisit scope_visit_begin(Interp *interp, const ScopeStack *stack, size_t level);
void scope_visit_end(Interp *interp, ScopeVisit visit);

// Appends the variables that one scope has set, with what they shadow and what shadows them. At the
// top level it leaves out those that are still as `predefined`.
void scope_describe(Buffer *out, Interp *interp, const ScopeStack *stack, size_t level,
                    const Snapshot *predefined);

// The same for every scope, innermost first, and then the cache.
void scopes_describe(Buffer *out, Interp *interp, const ScopeStack *stack,
                     const Snapshot *predefined);

#endif
