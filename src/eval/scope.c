#include "eval/scope.h"

#include "base/memory.h"

uint32_t scope_enter(Scopes *scopes)
{
    uint32_t outer_base = scopes->base;
    scopes->base = (uint32_t)scopes->count + 1;
    scopes->depth++;
    return outer_base;
}

static inline void log_binding(Scopes *scopes, Symbol *symbol, size_t length)
{
    scopes->items =
        memory_grow(scopes->items, scopes->count, &scopes->capacity, sizeof(SavedBinding));
    scopes->items[scopes->count++] =
        (SavedBinding){symbol, symbol->value, length, .hidden_saved_at = symbol->saved_at};
    symbol->value = NULL;
    symbol->saved_at = (uint32_t)scopes->count;
}

void scope_hide(Scopes *scopes, Symbol *symbol)
{
    log_binding(scopes, symbol, symbol->value ? symbol->value->length : 0);
}

static SavedBinding *entry_of(const Scopes *scopes, const Symbol *symbol)
{
    return &scopes->items[symbol->saved_at - 1];
}

void scope_bind_in_parent(Scopes *scopes, Symbol *symbol, Value *value)
{
    SavedBinding *saved = entry_of(scopes, symbol);
    saved->changes_parent = true;
    saved->extends_parent = false;
    value_replace(&saved->for_parent, value);
}

// If only the log shares the symbol's value, takes away the log's references so that the value can
// change in place. Returns how many must be given back.
static uint32_t suspend_log_references(const Scopes *scopes, const Symbol *symbol)
{
    Value *value = symbol->value;
    uint32_t count = 0;
    for (uint32_t at = symbol->saved_at; at > 0 && scopes->items[at - 1].hidden == value;
         at = scopes->items[at - 1].hidden_saved_at)
        count++;
    if (value->references != count + 1 || !value_owns_bytes(value))
        return 0;
    value->references = 1;
    return count;
}

static void make_own(Scopes *scopes, Symbol *symbol)
{
    if (!scope_owns(scopes, symbol))
        scope_bind(scopes, symbol, value_retain(symbol->value));
}

void scope_extend(Scopes *scopes, Symbol *symbol, Text text)
{
    make_own(scopes, symbol);
    uint32_t suspended = suspend_log_references(scopes, symbol);
    symbol->value = value_append(symbol->value, text);
    symbol->value->references += suspended;
}

bool scope_extend_in_parent(Scopes *scopes, Symbol *symbol, Value *text)
{
    make_own(scopes, symbol);
    SavedBinding *saved = entry_of(scopes, symbol);
    if (saved->hidden != symbol->value || saved->hidden_length != symbol->value->length)
        return false;
    scope_bind_in_parent(scopes, symbol, text);
    saved->extends_parent = true;
    return true;
}

// The symbol has its hidden value back, which may have been extended meanwhile.
static NOINLINE void settle_extension(Scopes *scopes, const SavedBinding *saved)
{
    Symbol *symbol = saved->symbol;
    if (symbol->value->length != saved->hidden_length) {
        uint32_t suspended = suspend_log_references(scopes, symbol);
        symbol->value = value_truncate(symbol->value, saved->hidden_length);
        symbol->value->references += suspended;
    }
    if (saved->extends_parent) {
        scope_extend(scopes, symbol, value_text(saved->for_parent));
        value_release(saved->for_parent);
    }
}

static inline void restore(Scopes *scopes, const SavedBinding *entry)
{
    Symbol *symbol = entry->symbol;
    value_replace(&symbol->value, entry->hidden);
    symbol->saved_at = entry->hidden_saved_at;
    if (entry->changes_parent && !entry->extends_parent) {
        Value *value = entry->for_parent;
        if (!scope_owns(scopes, symbol))
            log_binding(scopes, symbol, entry->hidden_length);
        value_replace(&symbol->value, value);
    } else if (UNLIKELY(entry->hidden &&
                        (entry->extends_parent || entry->hidden->length != entry->hidden_length))) {
        SavedBinding saved = *entry;
        settle_extension(scopes, &saved);
    }
}

void scope_leave(Scopes *scopes, uint32_t outer_base)
{
    size_t end = scopes->count;
    scopes->count = scopes->base - 1;
    scopes->base = outer_base;
    scopes->depth--;
    // A binding for the parent may add to the log, over the entry just read or an earlier one.
    for (size_t i = scopes->count; i < end; i++)
        restore(scopes, &scopes->items[i]);
}
