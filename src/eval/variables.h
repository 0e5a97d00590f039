// Variables as commands see them: by name, in the current scope, with the cache behind.
//
// Values that are read are borrowed: retain one to keep it past a change to its variable, or past
// running script code. Null means undefined.
#ifndef CMK_EVAL_VARIABLES_H
#define CMK_EVAL_VARIABLES_H

#include "eval/interp.h"

// Names usually arrive as arguments, and such a value remembers its symbol.
Value *variable_get(Interp *interp, Value *name);
Value *variable_get_named(Interp *interp, Text name);

// Whether the variable is a true constant, as settings such as CMAKE_FIND_DEBUG_MODE are read.
bool variable_is_on(Interp *interp, Text name);

// These consume `value`; null unsets.
void variable_set(Interp *interp, Value *name, Value *value);
void variable_set_named(Interp *interp, Text name, Value *value);

void variable_set_text(Interp *interp, Value *name, Text text);
void variable_set_integer(Interp *interp, Value *name, int64_t number);

// Takes over the buffer's contents and leaves it freed.
void variable_set_buffer(Interp *interp, Value *name, Buffer *buffer);

// A reference to the variable's value, or to an empty one, for a command that will change it and
// hand it back with variable_set(). The variable lets go of it meanwhile, so that value_append()
// and the like can work in place.
Value *variable_take(Interp *interp, Value *name);

// Appends each of the values, with `separator` before it unless nothing precedes it.
void variable_append(Interp *interp, Value *name, Text separator, Args values);

// Sets or unsets in the parent scope, consuming `value`. At the top level it only warns.
Status variable_set_in_parent(Interp *interp, Value *name, Value *value);

// Copies each variable, or the lack of it, to the parent scope.
Status variables_propagate(Interp *interp, Args names);

// Appends the names of the normal variables that the current scope sees, unsorted.
void variable_names(Interp *interp, Values *names);

// The environment. environment_get() reads it; a null `value` unsets, and is not consumed.
void variable_set_environment(Interp *interp, Text name, Value *value);

// Whether `word` has the form <domain>{<name>}, as in ENV{PATH}; if so, finds the name.
bool variable_name_in(Text word, Text domain, Text *name);

// The same operations on symbols, for the evaluator and for shortcuts.

// The normal variable alone, without the cache and without telling anyone.
Value *symbol_binding(Interp *interp, Symbol *symbol);

// With the cache, and still without telling anyone.
Value *symbol_peek(Interp *interp, Symbol *symbol);

Value *symbol_read_slowly(Interp *interp, Symbol *symbol, ReadCause cause);

static inline Value *symbol_read(Interp *interp, Symbol *symbol, ReadCause cause)
{
    if (LIKELY(symbol->value && symbol->role < ROLE_CALL_VARIABLE && !interp->is_watched))
        return symbol->value;
    return symbol_read_slowly(interp, symbol, cause);
}

// Looks a name up without interning it. `symbol` is its symbol, or null if it has none.
Value *name_read(Interp *interp, Text name, Symbol *symbol, ReadCause cause);

void symbol_announce_write(Interp *interp, Symbol *symbol);

static inline void symbol_write(Interp *interp, Symbol *symbol, Value *value)
{
    scope_bind(&interp->scopes, symbol, value);
    if (UNLIKELY(interp->is_watched))
        symbol_announce_write(interp, symbol);
}

void symbol_write_integer(Interp *interp, Symbol *symbol, int64_t number);
Value *symbol_take(Interp *interp, Symbol *symbol);

// Whether scope_extend() is allowed for the variable, and worth its while.
static inline bool symbol_is_extensible(const Interp *interp, const Symbol *symbol)
{
    enum { LONG_TEXT = 64 };
    return symbol->value && symbol->value->length >= LONG_TEXT && symbol->role == ROLE_ORDINARY &&
           interp->use_shortcuts;
}

#endif
