#include "tools/debug/scopes.h"

#include "base/memory.h"
#include "eval/cache.h"
#include "eval/diagnostic.h"

void scope_stack_push(ScopeStack *stack, const Interp *interp)
{
    ARRAY_PUSH(stack,
               (OpenScope){interp->scopes.base, interp->call, interp->frame, interp->frame->node});
}

size_t scope_level_of(const ScopeStack *stack, const Frame *frame)
{
    size_t level = stack->count;
    while (level > 0 && stack->items[level - 1].frame->depth > frame->depth)
        level--;
    return level;
}

// Swaps a binding with the one that it hides. Doing so again undoes it.
static void swap_binding(SavedBinding *saved)
{
    Symbol *symbol = saved->symbol;
    Value *value = symbol->value;
    uint32_t saved_at = symbol->saved_at;
    symbol->value = saved->hidden;
    symbol->saved_at = saved->hidden_saved_at;
    saved->hidden = value;
    saved->hidden_saved_at = saved_at;
}

// The inner scopes stay in the log, so what is set needs a scope above them; and what is set with
// PARENT_SCOPE needs one more.
ScopeVisit scope_visit_begin(Interp *interp, const ScopeStack *stack, size_t level)
{
    Scopes *log = &interp->scopes;
    ScopeVisit visit = {level < stack->count ? stack->items[level].base - 1 : log->count,
                        interp->call};
    for (size_t i = log->count; i-- > visit.first_lifted;) {
        symbol_pin(log->items[i].symbol);
        swap_binding(&log->items[i]);
    }
    interp->call = level > 0 ? stack->items[level - 1].call : NULL;
    for (size_t i = 0; i < COUNT_OF(visit.outer_bases); i++)
        visit.outer_bases[i] = scope_enter(log);
    return visit;
}

void scope_visit_end(Interp *interp, ScopeVisit visit)
{
    Scopes *log = &interp->scopes;
    for (size_t i = COUNT_OF(visit.outer_bases); i-- > 0;)
        scope_leave(log, visit.outer_bases[i]);
    interp->call = visit.call;
    for (size_t i = visit.first_lifted; i < log->count; i++) {
        swap_binding(&log->items[i]);
        symbol_unpin(log->items[i].symbol);
    }
}

static size_t level_at(const ScopeStack *stack, uint32_t position)
{
    size_t low = 0, high = stack->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (stack->items[middle].base <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// One scope's binding of a name.
typedef struct {
    Value *value;
    const SavedBinding *saved; // Null at the top level.
    uint32_t inner_position;   // Of the binding that hides it, or 0.
} Binding;

// The positions in the log form a chain from a name's innermost binding outwards.
static Binding binding_at(const Scopes *log, const Symbol *symbol, uint32_t position)
{
    Binding binding = {symbol->value, position > 0 ? &log->items[position - 1] : NULL};
    for (uint32_t at = symbol->saved_at; at > position; at = log->items[at - 1].hidden_saved_at) {
        binding.value = log->items[at - 1].hidden;
        binding.inner_position = at;
    }
    return binding;
}

static void describe_binding(Buffer *out, const ScopeStack *stack, const Symbol *symbol,
                             Binding binding)
{
    const SavedBinding *saved = binding.saved;
    buffer_printf(out, "  %.*s = ", TEXT_ARGS(symbol->name));
    show_briefly(out, binding.value);
    if (saved && saved->hidden)
        buffer_printf(out, "  (shadows %s in scope %zu)", QUOTE(saved->hidden),
                      level_at(stack, saved->hidden_saved_at));
    else if (binding.value && symbol->cache && symbol->cache->value)
        buffer_printf(out, "  (shadows %s in the cache)", QUOTE(symbol->cache->value));
    if (binding.inner_position > 0)
        buffer_printf(out, "  (shadowed in scope %zu)", level_at(stack, binding.inner_position));
    if (saved && saved->changes_parent)
        buffer_printf(out, "  (PARENT_SCOPE: %s)",
                      saved->for_parent ? QUOTE(saved->for_parent) : "unset");
}

// The evaluator rebinds these for every file, which is nothing that the script did.
static bool names_running_file(const Interp *interp, const Symbol *symbol)
{
    return symbol == interp->list_file || symbol == interp->list_directory ||
           symbol == interp->parent_list_file;
}

static void add_line(Values *lines, const Interp *interp, const ScopeStack *stack,
                     const Symbol *symbol, Binding binding)
{
    const SavedBinding *saved = binding.saved;
    bool matters = binding.value || (saved && (saved->hidden || saved->changes_parent));
    if (!matters || names_running_file(interp, symbol))
        return;
    Buffer line = {0};
    describe_binding(&line, stack, symbol, binding);
    values_push(lines, value_from_buffer(&line));
}

// Consumes the lines.
static void append_sorted(Buffer *out, Values *lines)
{
    values_sort(lines);
    args_join_into(out, values_args(lines), TEXT("\n"));
    buffer_append_string(out, lines->count > 0 ? "\n" : "  (nothing set here)\n");
    values_free(lines);
}

static void find_top_level(Values *lines, const Interp *interp, const ScopeStack *stack,
                           const Snapshot *predefined)
{
    size_t position = 0;
    for (const Symbol *symbol; (symbol = table_next(&interp->symbols.table, &position));) {
        Binding binding = binding_at(&interp->scopes, symbol, 0);
        if (binding.inner_position > 0 || binding.value != snapshot_value(predefined, symbol->name))
            add_line(lines, interp, stack, symbol, binding);
    }
}

static void find_inner(Values *lines, const Interp *interp, const ScopeStack *stack, size_t level)
{
    const Scopes *log = &interp->scopes;
    size_t end = level < stack->count ? stack->items[level].base : log->count + 1;
    for (uint32_t at = stack->items[level - 1].base; at < end; at++) {
        const Symbol *symbol = log->items[at - 1].symbol;
        add_line(lines, interp, stack, symbol, binding_at(log, symbol, at));
    }
}

void scope_describe(Buffer *out, Interp *interp, const ScopeStack *stack, size_t level,
                    const Snapshot *predefined)
{
    Values lines = {0};
    const OpenScope *scope = level > 0 ? &stack->items[level - 1] : NULL;
    if (!scope)
        buffer_append_string(out, "scope 0: the top level\n");
    else if (scope->opener)
        buffer_printf(out, "scope %zu: %s() at %.*s:%u\n", level, scope->opener->name->name.bytes,
                      TEXT_ARGS(diagnostic_path(interp, scope->frame->script)),
                      (unsigned)scope->opener->line);
    else
        buffer_printf(out, "scope %zu: function %s()\n", level,
                      scope->frame->callable->name->bytes);
    if (scope)
        find_inner(&lines, interp, stack, level);
    else
        find_top_level(&lines, interp, stack, predefined);
    append_sorted(out, &lines);
}

static void describe_cache(Buffer *out, Interp *interp, const Snapshot *predefined)
{
    Snapshot now = snapshot_take(interp);
    Values labels = {0};
    snapshot_differences(predefined, &now, &labels);
    const char *heading = "the cache:\n";
    for (size_t i = 0; i < labels.count; i++) {
        Text label = value_text(labels.items[i]), name = label_name(label);
        if (!text_starts_with(label, TEXT("CACHE{")))
            continue;
        buffer_printf(out, "%s  %.*s = %s%s\n", heading, TEXT_ARGS(name),
                      QUOTE(snapshot_value(&now, label)),
                      snapshot_value(&now, name) ? "  (shadowed by a normal variable)" : "");
        heading = "";
    }
    values_free(&labels);
    snapshot_free(&now);
}

void scopes_describe(Buffer *out, Interp *interp, const ScopeStack *stack,
                     const Snapshot *predefined)
{
    for (size_t level = stack->count + 1; level-- > 0;)
        scope_describe(out, interp, stack, level, predefined);
    describe_cache(out, interp, predefined);
}
