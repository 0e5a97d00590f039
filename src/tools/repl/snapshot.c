#include "tools/repl/snapshot.h"

#include "base/ascii.h"
#include "base/list.h"
#include "base/memory.h"
#include "base/quote.h"
#include "eval/cache.h"
#include "eval/variables.h"

Value *label_value(Interp *interp, Text label)
{
    Text name;
    if (variable_name_in(label, TEXT("ENV"), &name)) {
        const char *setting = environment_get(&interp->environment, name);
        return setting ? value_new(text_of(setting)) : NULL;
    }
    if (variable_name_in(label, TEXT("CACHE"), &name)) {
        const CacheEntry *entry = cache_find(interp, name);
        return entry ? value_retain_if_any(entry->value) : NULL;
    }
    Symbol *symbol = symbol_find(&interp->symbols, label);
    return symbol ? value_retain_if_any(symbol_peek(interp, symbol)) : NULL;
}

Text label_name(Text label)
{
    Text name;
    return variable_name_in(label, TEXT("ENV"), &name) ||
                   variable_name_in(label, TEXT("CACHE"), &name)
               ? name
               : label;
}

bool label_read(Text text, Text *label)
{
    *label = text;
    if (text_starts_with(text, TEXT("$")) && !variable_name_in(text, TEXT("$"), label))
        *label = text_from(text, 1);
    Text name = label_name(*label);
    for (size_t i = 0; i < name.length; i++)
        if (ascii_is_space(name.bytes[i]) || strchr("${}\"", name.bytes[i]))
            return false;
    return name.length > 0;
}

void show_briefly(Buffer *out, Value *value)
{
    buffer_append_string(out, value ? QUOTE(value) : "(not set)");
}

void show_fully(Buffer *out, Text label, Value *value)
{
    enum { PIECE = 32 }; // Short enough that quote_text() leaves nothing out.
    buffer_append(out, label);
    buffer_append(out, TEXT(" = \""));
    for (size_t at = 0; at < value->length; at += PIECE) {
        size_t end = at + PIECE < value->length ? at + PIECE : value->length;
        Quoted piece = quote_text(text_between(value_text(value), at, end));
        buffer_append(out, (Text){piece.string + 1, strlen(piece.string) - 2});
    }
    buffer_append_byte(out, '"');
    if (list_length(value) > 1)
        buffer_printf(out, "  (%zu elements)", list_length(value));
    buffer_append_byte(out, '\n');
}

typedef struct {
    Text label;
    Value *value;
    char bytes[]; // Of the label.
} Recorded;

// `domain` is null for a normal variable. Consumes `value`, which may be null.
static void record(Snapshot *snapshot, const char *domain, Text name, Value *value)
{
    Buffer label = STACK_BUFFER;
    if (domain)
        buffer_printf(&label, "%s{%.*s}", domain, TEXT_ARGS(name));
    else
        buffer_append(&label, name);
    if (value && !table_find(&snapshot->variables, buffer_text(&label))) {
        Recorded *recorded = memory_allocate(sizeof *recorded + label.length);
        *recorded = (Recorded){{recorded->bytes, label.length}, value_retain(value)};
        memcpy(recorded->bytes, label.bytes, label.length);
        table_insert(&snapshot->variables, recorded);
    }
    value_release(value);
    buffer_free(&label);
}

// These three get their values when they are first read, which would look like a change.
static bool is_found_on_demand(Text name)
{
    return text_is(name, "CMAKE_ROOT") || text_is(name, "CMAKE_CTEST_COMMAND") ||
           text_is(name, "CMAKE_CPACK_COMMAND");
}

Snapshot snapshot_take(Interp *interp)
{
    Snapshot snapshot = {0};
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&interp->symbols.table, &position));) {
        record(&snapshot, NULL, symbol->name, value_retain_if_any(symbol_binding(interp, symbol)));
        if (symbol->cache && !is_found_on_demand(symbol->name))
            record(&snapshot, "CACHE", symbol->name, value_retain_if_any(symbol->cache->value));
    }
    for (char *const *entry = environment_entries(&interp->environment); *entry; entry++) {
        Text setting = text_of(*entry);
        Text name = text_cut(&setting, '=');
        record(&snapshot, "ENV", name, value_new(setting));
    }
    return snapshot;
}

void snapshot_free(Snapshot *snapshot)
{
    size_t position = 0;
    for (Recorded *recorded; (recorded = table_next(&snapshot->variables, &position));) {
        value_release(recorded->value);
        free(recorded);
    }
    table_free(&snapshot->variables);
}

Value *snapshot_value(const Snapshot *snapshot, Text label)
{
    const Recorded *recorded = table_find(&snapshot->variables, label);
    return recorded ? recorded->value : NULL;
}

void snapshot_differences(const Snapshot *before, const Snapshot *now, Values *labels)
{
    size_t position = 0;
    for (const Recorded *recorded; (recorded = table_next(&now->variables, &position));) {
        const Value *old = snapshot_value(before, recorded->label);
        if (old != recorded->value &&
            !(old && text_equal(value_text(old), value_text(recorded->value))))
            values_push_text(labels, recorded->label);
    }
    values_sort(labels);
}

static void find_unset(const Snapshot *before, const Snapshot *now, Values *labels)
{
    size_t position = 0;
    for (const Recorded *recorded; (recorded = table_next(&before->variables, &position));)
        if (!snapshot_value(now, recorded->label))
            values_push_text(labels, recorded->label);
}

bool snapshot_show_changes(const Snapshot *before, Interp *interp, const char *indent, Buffer *out)
{
    Snapshot now = snapshot_take(interp);
    Values labels = {0};
    find_unset(before, &now, &labels);
    snapshot_differences(before, &now, &labels);
    bool has_normal = false;
    for (size_t i = 0; i < labels.count; i++) {
        Text label = value_text(labels.items[i]);
        Value *value = snapshot_value(&now, label);
        buffer_printf(out, "%s%.*s %s%s\n", indent, TEXT_ARGS(label), value ? "= " : "is now unset",
                      value ? QUOTE(value) : "");
        has_normal |= label_name(label).length == label.length;
    }
    values_free(&labels);
    snapshot_free(&now);
    return has_normal;
}
