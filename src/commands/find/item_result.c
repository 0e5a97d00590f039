// Where the answer of a find command goes: the cache, a normal variable, or both.
#include "commands/find/item.h"
#include "commands/find/result.h"
#include "eval/variables.h"
#include "formats/truth.h"
#include "os/file.h"

enum { POLICY_CONSISTENT_FIND = 125 };

static bool is_consistent(const Interp *interp)
{
    return policy_state(interp, POLICY_CONSISTENT_FIND) == POLICY_NEW;
}

static bool has_untyped_entry(Interp *interp, const ItemQuery *query)
{
    const CacheEntry *entry = cache_find(interp, value_text(query->variable));
    return entry && entry->value && entry->type == CACHE_UNINITIALIZED;
}

// An entry that has a type keeps it, and its help too. Consumes `value`.
static Status declare(Interp *interp, const ItemQuery *query, Value *value)
{
    static const char *const default_help[] = {[ITEM_FILE] = "Path to a file.",
                                               [ITEM_PATH] = "Path to a file.",
                                               [ITEM_LIBRARY] = "Path to a library.",
                                               [ITEM_PROGRAM] = "Path to a program."};
    CacheType type = query->kind == ITEM_PATH ? CACHE_PATH : CACHE_FILEPATH;
    Text help = query->help ? value_text(query->help) : text_of(default_help[query->kind]);
    const CacheEntry *entry = cache_find(interp, value_text(query->variable));
    if (entry && entry->value && entry->type != CACHE_UNINITIALIZED) {
        type = entry->type;
        help = value_text_or_empty(properties_get(&entry->properties, TEXT("HELPSTRING")));
    }
    return result_cache(interp, value_text(query->variable), value, type, help,
                        is_consistent(interp));
}

bool item_is_known(Interp *interp, const ItemQuery *query)
{
    Value *value = variable_get(interp, query->variable);
    return value && !is_not_found(value_text(value));
}

static Value *absolute_if_it_exists(Interp *interp, Value *path)
{
    if (path->length == 0)
        return value_retain(path);
    Value *absolute = interp_absolute_path(interp, value_text(path));
    if (!os_can_access(absolute->bytes, ACCESS_READ))
        value_replace(&absolute, value_retain(path));
    return absolute;
}

Status item_keep(Interp *interp, const ItemQuery *query)
{
    Value *known = variable_get(interp, query->variable);
    if (!known)
        return STATUS_OK; // A variable_watch() has just removed it.
    Value *value =
        is_consistent(interp) ? absolute_if_it_exists(interp, known) : value_retain(known);
    if (query->no_cache) {
        variable_set(interp, query->variable, value);
        return STATUS_OK;
    }
    bool is_untyped = has_untyped_entry(interp, query);
    if (is_untyped && !is_consistent(interp)) {
        // The cached value wins, even over a normal variable.
        Text name = value_text(query->variable);
        Status status = declare(interp, query, value);
        result_update_variable(interp, name, cache_find(interp, name)->value);
        return status;
    }
    if (is_untyped || !text_equal(value_text(value), value_text(known)))
        return declare(interp, query, value);
    value_release(value);
    return STATUS_OK;
}

Status item_store(Interp *interp, const ItemQuery *query, Value *found)
{
    Value *value = found ? value_retain(found) : result_not_found(value_text(query->variable));
    if (!query->no_cache)
        return declare(interp, query, value);
    variable_set(interp, query->variable, value);
    return STATUS_OK;
}
