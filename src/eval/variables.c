#include "eval/variables.h"

#include "eval/cache.h"
#include "eval/diagnostic.h"
#include "eval/function.h"
#include "eval/installation.h"
#include "eval/watch.h"
#include "formats/truth.h"

Value *symbol_binding(Interp *interp, Symbol *symbol)
{
    return symbol->role >= ROLE_CALL_VARIABLE ? call_variable_binding(interp, symbol)
                                              : symbol->value;
}

Value *symbol_peek(Interp *interp, Symbol *symbol)
{
    Value *value = symbol_binding(interp, symbol);
    if (value)
        return value;
    if (UNLIKELY(symbol->role == ROLE_INSTALLATION))
        installation_define_variable(interp, symbol);
    return symbol->cache ? symbol->cache->value : NULL;
}

static COLD Value *read_and_announce(Interp *interp, Symbol *symbol, ReadCause cause)
{
    Value *value = symbol_peek(interp, symbol);
    if (!value)
        watch_notify(interp, symbol,
                     cause == READ_BY_DEFINED ? WATCH_UNKNOWN_DEFINED : WATCH_UNKNOWN_READ, NULL);
    else if (cause != READ_BY_DEFINED)
        watch_notify(interp, symbol, WATCH_READ, value);
    value = symbol_peek(interp, symbol); // The watcher may have changed it.
    watch_protect(interp, value);
    bool is_cached = value && !symbol_binding(interp, symbol);
    OBSERVE(interp, EVENT_READ, .name = symbol->name, .value = value, .cause = cause,
            .place = is_cached ? PLACE_CACHE : PLACE_SCOPE);
    return value;
}

Value *symbol_read_slowly(Interp *interp, Symbol *symbol, ReadCause cause)
{
    // A macro leaves ${ARGV<n>} alone if it has no such argument, so it reads the variable.
    if (symbol->role == ROLE_MACRO_HOLE)
        return symbol->value ? symbol->value
                             : name_read(interp, symbol->name,
                                         symbol_find(&interp->symbols, symbol->name), cause);
    return interp->is_watched ? read_and_announce(interp, symbol, cause)
                              : symbol_peek(interp, symbol);
}

Value *name_read(Interp *interp, Text name, Symbol *symbol, ReadCause cause)
{
    if (symbol)
        return symbol_read(interp, symbol, cause);
    OBSERVE(interp, EVENT_READ, .name = name, .cause = cause);
    return NULL;
}

COLD void symbol_announce_write(Interp *interp, Symbol *symbol)
{
    OBSERVE(interp, EVENT_WRITE, .name = symbol->name, .value = symbol->value);
    watch_notify(interp, symbol, symbol->value ? WATCH_MODIFIED : WATCH_REMOVED, symbol->value);
}

// Whether the variable can let go of its value for a moment without anyone noticing.
static bool can_lend(const Interp *interp, const Symbol *symbol)
{
    return interp->use_shortcuts && symbol->value && scope_owns(&interp->scopes, symbol);
}

void symbol_write_integer(Interp *interp, Symbol *symbol, int64_t number)
{
    if (can_lend(interp, symbol))
        symbol->value = value_assign_integer(symbol->value, number);
    else
        symbol_write(interp, symbol, value_from_integer(number));
}

Value *symbol_take(Interp *interp, Symbol *symbol)
{
    Value *value = symbol_read(interp, symbol, READ_BY_COMMAND);
    if (!value)
        return value_new(TEXT(""));
    if (!SHORTCUTS || interp->watches || value != symbol->value ||
        !scope_owns(&interp->scopes, symbol))
        return value_retain(value);
    symbol->value = NULL;
    return value;
}

Value *variable_get(Interp *interp, Value *name)
{
    return name_read(interp, value_text(name), value_find_symbol(name, &interp->symbols),
                     READ_BY_COMMAND);
}

Value *variable_get_named(Interp *interp, Text name)
{
    return name_read(interp, name, symbol_find(&interp->symbols, name), READ_BY_COMMAND);
}

bool variable_is_on(Interp *interp, Text name)
{
    return is_true_constant(value_text_or_empty(variable_get_named(interp, name)));
}

void variable_set(Interp *interp, Value *name, Value *value)
{
    symbol_write(interp, value_intern(name, &interp->symbols), value);
}

void variable_set_named(Interp *interp, Text name, Value *value)
{
    symbol_write(interp, symbol_intern(&interp->symbols, name), value);
}

void variable_set_text(Interp *interp, Value *name, Text text)
{
    variable_set(interp, name, value_new(text));
}

void variable_set_integer(Interp *interp, Value *name, int64_t number)
{
    symbol_write_integer(interp, value_intern(name, &interp->symbols), number);
}

void variable_set_buffer(Interp *interp, Value *name, Buffer *buffer)
{
    variable_set(interp, name, value_from_buffer(buffer));
}

Value *variable_take(Interp *interp, Value *name)
{
    return symbol_take(interp, value_intern(name, &interp->symbols));
}

static void append_text(Interp *interp, Symbol *symbol, Text separator, Text text)
{
    if (symbol_is_extensible(interp, symbol)) {
        scope_extend(&interp->scopes, symbol, text);
        return;
    }
    Value *value = symbol_take(interp, symbol);
    symbol_write(interp, symbol,
                 value_append(value, text_from(text, value->length > 0 ? 0 : separator.length)));
}

void variable_append(Interp *interp, Value *name, Text separator, Args values)
{
    Symbol *symbol = value_intern(name, &interp->symbols);
    if (values.count == 1 && separator.length == 0) {
        append_text(interp, symbol, separator, args_text(values, 0));
        return;
    }
    Buffer text = STACK_BUFFER;
    buffer_append(&text, separator);
    args_join_into(&text, values, separator);
    append_text(interp, symbol, separator, buffer_text(&text));
    buffer_free(&text);
}

Status variable_set_in_parent(Interp *interp, Value *name, Value *value)
{
    // CMake sets the variable without a name, but only in the current scope.
    if (UNLIKELY(name->length == 0)) {
        value_release(value);
        return STATUS_OK;
    }
    if (interp->scopes.depth == 0) {
        value_release(value);
        return report(interp, SEVERITY_DEVELOPER, name,
                      "%s cannot be set in the parent scope, because this is the outermost one" HINT
                      "only function() and block() start a scope; a macro or an included file "
                      "shares its caller's, so a plain set() is enough there",
                      QUOTE(name));
    }
    Symbol *symbol = value_intern(name, &interp->symbols);
    if (!scope_owns(&interp->scopes, symbol)) {
        // This scope must go on seeing the value that it sees now.
        Value *seen = symbol_binding(interp, symbol);
        scope_bind(&interp->scopes, symbol, value_retain_if_any(seen));
    }
    scope_bind_in_parent(&interp->scopes, symbol, value);
    if (UNLIKELY(interp->is_watched)) {
        OBSERVE(interp, EVENT_WRITE, .name = symbol->name, .value = value,
                .place = PLACE_PARENT_SCOPE);
        watch_notify(interp, symbol, WATCH_MODIFIED, value);
    }
    return STATUS_OK;
}

Status variables_propagate(Interp *interp, Args names)
{
    Status status = STATUS_OK;
    for (size_t i = 0; i < names.count && status == STATUS_OK; i++) {
        Value *value = symbol_binding(interp, value_intern(names.items[i], &interp->symbols));
        status = variable_set_in_parent(interp, names.items[i], value_retain_if_any(value));
    }
    return status;
}

void variable_names(Interp *interp, Values *names)
{
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&interp->symbols.table, &position));)
        if (symbol_binding(interp, symbol))
            values_push_text(names, symbol->name);
}

void variable_set_environment(Interp *interp, Text name, Value *value)
{
    if (value)
        environment_set(&interp->environment, name, value_text(value));
    else
        environment_unset(&interp->environment, name);
    OBSERVE(interp, EVENT_WRITE, .name = name, .value = value, .place = PLACE_ENVIRONMENT);
}

bool variable_name_in(Text word, Text domain, Text *name)
{
    if (word.length < domain.length + 3 || word.bytes[word.length - 1] != '}' ||
        word.bytes[domain.length] != '{' || !text_starts_with(word, domain))
        return false;
    *name = text_between(word, domain.length + 1, word.length - 1);
    return true;
}
