#include "eval/cache.h"

#include "base/list.h"
#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/installation.h"
#include "eval/variables.h"
#include "formats/truth.h"

static const char *const type_names[] = {
    [CACHE_BOOL] = "BOOL",
    [CACHE_PATH] = "PATH",
    [CACHE_FILEPATH] = "FILEPATH",
    [CACHE_STRING] = "STRING",
    [CACHE_INTERNAL] = "INTERNAL",
    [CACHE_STATIC] = "STATIC",
    [CACHE_UNINITIALIZED] = "UNINITIALIZED",
};

const char *cache_type_name(CacheType type)
{
    return type_names[type];
}

bool cache_type_parse(Text name, CacheType *type)
{
    for (size_t i = 0; i < COUNT_OF(type_names); i++) {
        if (text_is(name, type_names[i])) {
            *type = (CacheType)i;
            return true;
        }
    }
    return false;
}

CacheEntry *cache_entry_new(Value *value, CacheType type)
{
    CacheEntry *entry = memory_allocate(sizeof *entry);
    *entry = (CacheEntry){value, type};
    return entry;
}

void cache_entry_free(CacheEntry *entry)
{
    if (!entry)
        return;
    value_release(entry->value);
    properties_free(&entry->properties);
    free(entry);
}

CacheEntry *cache_find(Interp *interp, Text name)
{
    Symbol *symbol = symbol_find(&interp->symbols, name);
    if (symbol && symbol->role == ROLE_INSTALLATION)
        installation_define_variable(interp, symbol);
    return symbol ? symbol->cache : NULL;
}

static void choose_mode(WarningMode *mode, WarningMode chosen, bool on)
{
    if (on)
        *mode = chosen;
    else if (*mode == chosen)
        *mode = WARNINGS_DEFAULT;
}

// CMake keeps its -W flags in these entries, so setting one has the effect of the flag.
static void apply_warning_setting(Settings *settings, Text name, Text value)
{
    if (text_is(name, "CMAKE_WARN_DEPRECATED"))
        choose_mode(&settings->deprecation_warnings, WARNINGS_HIDDEN, is_false_constant(value));
    else if (text_is(name, "CMAKE_ERROR_DEPRECATED"))
        choose_mode(&settings->deprecation_warnings, WARNINGS_AS_ERRORS, is_true_constant(value));
    else if (text_is(name, "CMAKE_SUPPRESS_DEVELOPER_WARNINGS"))
        choose_mode(&settings->developer_warnings, WARNINGS_HIDDEN, is_true_constant(value));
    else if (text_is(name, "CMAKE_SUPPRESS_DEVELOPER_ERRORS"))
        choose_mode(&settings->developer_warnings, WARNINGS_AS_ERRORS, is_false_constant(value));
}

static Value *with_forward_slashes(Value *path)
{
    if (!value_has(path, TRAIT_BACKSLASH))
        return path;
    Buffer converted = STACK_BUFFER;
    buffer_append_replacing(&converted, value_text(path), TEXT("\\"), TEXT("/"));
    value_release(path);
    return value_from_buffer(&converted);
}

// Consumes a list of paths and returns it with forward slashes, single ones and none at the end.
static Value *tidy_paths(Value *paths)
{
    Values elements = {0};
    list_split(paths, DROP_EMPTY, &elements);
    value_release(paths);
    Buffer tidy = STACK_BUFFER;
    for (size_t i = 0; i < elements.count; i++) {
        Text path = value_text(elements.items[i] = with_forward_slashes(elements.items[i]));
        if (i > 0)
            buffer_append_byte(&tidy, ';');
        size_t start = tidy.length;
        for (size_t at = 0; at < path.length; at++)
            if (at < 2 || path.bytes[at] != '/' || path.bytes[at - 1] != '/')
                buffer_append_byte(&tidy, path.bytes[at]);
        if (tidy.length > start + 1 && tidy.bytes[tidy.length - 1] == '/')
            tidy.length--;
    }
    values_free(&elements);
    return value_from_buffer(&tidy);
}

static bool holds_paths(CacheType type)
{
    return type == CACHE_PATH || type == CACHE_FILEPATH;
}

CacheEntry *cache_store(Interp *interp, Text name, Value *value, CacheType type, Text help)
{
    Symbol *symbol = symbol_intern(&interp->symbols, name);
    if (symbol->role == ROLE_INSTALLATION)
        symbol->role = ROLE_ORDINARY;
    if (!symbol->cache)
        symbol->cache = cache_entry_new(NULL, type);
    CacheEntry *entry = symbol->cache;
    entry->type = type;
    // `help` may lie in the entry that is being overwritten.
    value_replace(properties_slot(&entry->properties, TEXT("HELPSTRING")), value_new(help));
    value_replace(&entry->value, value && holds_paths(type) ? tidy_paths(value) : value);
    if (entry->value)
        apply_warning_setting(&interp->settings, symbol->name, value_text(entry->value));
    OBSERVE(interp, EVENT_WRITE, .name = symbol->name, .value = entry->value, .place = PLACE_CACHE);
    return entry;
}

static Value *absolute_paths(const Interp *interp, Value *paths)
{
    Values elements = {0};
    list_split(paths, DROP_EMPTY, &elements);
    for (size_t i = 0; i < elements.count; i++) {
        Text path = value_text(elements.items[i]);
        if (!is_false_constant(path))
            value_replace(&elements.items[i], interp_absolute_path(interp, path));
    }
    Value *joined = args_join(values_args(&elements), TEXT(";"));
    values_free(&elements);
    return joined;
}

static Status drop_normal_variable(Interp *interp, Symbol *symbol)
{
    PolicyState state = policy_state(interp, 126);
    if (state == POLICY_NEW || !symbol_binding(interp, symbol))
        return STATUS_OK;
    symbol_write(interp, symbol, NULL);
    if (state == POLICY_OLD || !wants_optional_warning(interp, 126))
        return STATUS_OK;
    return warn_policy(interp, 126, NULL,
                       "declaring the cache variable %s removes the normal variable of that name",
                       QUOTE_TEXT(symbol->name));
}

Status cache_declare(Interp *interp, Text name, Value *value, CacheType type, Text help, bool force)
{
    const CacheEntry *given = cache_find(interp, name);
    if (given && given->value && given->type == CACHE_UNINITIALIZED) {
        if (!force)
            value_replace(&value, value_retain(given->value));
        if (value && holds_paths(type))
            value_replace(&value, absolute_paths(interp, value));
    }
    Symbol *symbol = symbol_intern(&interp->symbols, name);
    cache_store(interp, name, value, type, help);
    return drop_normal_variable(interp, symbol);
}

void cache_remove(Interp *interp, Text name)
{
    if (!cache_find(interp, name))
        return;
    Symbol *symbol = symbol_find(&interp->symbols, name);
    cache_entry_free(symbol->cache);
    symbol->cache = NULL;
    OBSERVE(interp, EVENT_WRITE, .name = symbol->name, .place = PLACE_CACHE);
}

void cache_names(Interp *interp, Values *names)
{
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&interp->symbols.table, &position));)
        if (symbol->cache || symbol->role == ROLE_INSTALLATION)
            values_push_text(names, symbol->name);
}
