#include "commands/find/result.h"

#include "base/quote.h"
#include "eval/variables.h"

Value *result_not_found(Text name)
{
    return value_append(value_new(name), TEXT("-NOTFOUND"));
}

void result_update_variable(Interp *interp, Text name, Value *value)
{
    Symbol *symbol = symbol_find(&interp->symbols, name);
    if (symbol && symbol_binding(interp, symbol))
        variable_set_named(interp, name, value_retain(value));
}

Status result_cache(Interp *interp, Text name, Value *value, CacheType type, Text help, bool force)
{
    Status status = cache_declare(interp, name, value_retain(value), type, help, force);
    result_update_variable(interp, name, value);
    value_release(value);
    return status;
}

void result_list_names(Buffer *out, Args names)
{
    for (size_t i = 0; i < names.count; i++) {
        if (i > 0)
            buffer_append_string(out, i + 1 < names.count ? ", " : " or ");
        buffer_append_string(out, QUOTE(names.items[i]));
    }
}

void result_list_paths(Buffer *out, Args paths, size_t most)
{
    for (size_t i = 0; i < paths.count && i < most; i++)
        buffer_printf(out, "\n  %s", paths.items[i]->bytes);
    if (paths.count > most)
        buffer_printf(out, "\n  and %zu more, which CMAKE_FIND_DEBUG_MODE lists",
                      paths.count - most);
}
