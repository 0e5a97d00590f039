// Variable scopes.
//
// A symbol holds the binding that the innermost scope sees, so reading costs nothing. A scope is
// only a log of the bindings that it has hidden, which are put back when it ends. A call therefore
// costs what it sets, however many variables exist.
#ifndef CMK_EVAL_SCOPE_H
#define CMK_EVAL_SCOPE_H

#include "base/value.h"

typedef struct {
    Symbol *symbol;
    Value *hidden;            // The binding outside this scope.
    size_t hidden_length;     // Its length then: see scope_extend().
    Value *for_parent;        // What PARENT_SCOPE has assigned; null for unset.
    uint32_t hidden_saved_at; // The symbol's `saved_at` outside this scope.
    bool changes_parent;
    bool extends_parent; // `for_parent` is to be appended to the parent's value, not to replace it.
} SavedBinding;

// Start it as {0}, which is the top-level scope. Positions in the log count from 1.
typedef struct {
    SavedBinding *items;
    size_t count;
    size_t capacity;
    uint32_t base;  // The position of the innermost scope's first entry; 0 at the top level.
    uint32_t depth; // 0 at the top level.
} Scopes;

// Starts a scope that sees all of the current one. Returns what scope_leave() needs.
uint32_t scope_enter(Scopes *scopes);
void scope_leave(Scopes *scopes, uint32_t outer_base);

// Whether the binding belongs to the innermost scope, so that it may be changed in place.
static inline bool scope_owns(const Scopes *scopes, const Symbol *symbol)
{
    return symbol->saved_at >= scopes->base;
}

// Moves the binding into the log, which leaves the symbol unset in the innermost scope.
void scope_hide(Scopes *scopes, Symbol *symbol);

// Consumes `value`; null unsets.
static inline void scope_bind(Scopes *scopes, Symbol *symbol, Value *value)
{
    if (!scope_owns(scopes, symbol))
        scope_hide(scopes, symbol);
    value_replace(&symbol->value, value);
}

// The same in the parent of the innermost scope, which must own the symbol. Nothing can see the
// parent's binding until this scope ends, so the change waits in the log until then.
void scope_bind_in_parent(Scopes *scopes, Symbol *symbol, Value *value);

// Shortcut "extend under the log": appends to the symbol's value, which must be defined.
//
// A function that appends to its caller's long text and hands it back would copy it on every call,
// because the log must keep the old text. But the old text is the front of the new one, so the log
// can keep the same value and a length. That is valid while only the log shares the value.
void scope_extend(Scopes *scopes, Symbol *symbol, Text text);

// The same for the parent's value, consuming `text`. False, with nothing done, unless the innermost
// scope sees the very value that its parent does.
bool scope_extend_in_parent(Scopes *scopes, Symbol *symbol, Value *text);

#endif
