#include "eval/scope.h"

#include "base/memory.h"

uint32_t scope_enter(Scopes *scopes)
{
    uint32_t outer_base = scopes->base;
    scopes->base = (uint32_t)scopes->count + 1;
    scopes->depth++;
    return outer_base;
}

void scope_hide(Scopes *scopes, Symbol *symbol)
{
    ARRAY_PUSH(scopes, (SavedBinding){.symbol = symbol,
                                      .hidden = symbol->value,
                                      .hidden_saved_at = symbol->saved_at});
    symbol->value = NULL;
    symbol->saved_at = (uint32_t)scopes->count;
}

void scope_bind_in_parent(Scopes *scopes, Symbol *symbol, Value *value)
{
    SavedBinding *saved = &scopes->items[symbol->saved_at - 1];
    saved->changes_parent = true;
    value_replace(&saved->for_parent, value);
}

void scope_leave(Scopes *scopes, uint32_t outer_base)
{
    size_t end = scopes->count;
    scopes->count = scopes->base - 1;
    scopes->base = outer_base;
    scopes->depth--;
    // A binding for the parent may add to the log, but never beyond the entry just read.
    for (size_t i = scopes->count; i < end; i++) {
        SavedBinding saved = scopes->items[i];
        value_replace(&saved.symbol->value, saved.hidden);
        saved.symbol->saved_at = saved.hidden_saved_at;
        if (saved.changes_parent)
            scope_bind(scopes, saved.symbol, saved.for_parent);
    }
}
