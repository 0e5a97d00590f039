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
    size_t round; // The last update that found the variable.
    char bytes[]; // Of the label.
} Recorded;

typedef struct {
    Snapshot *snapshot;
    size_t found;    // How many variables this update has met.
    Values *changed; // Gets their labels; may be null.
} Update;

static bool is_same(const Value *a, const Value *b)
{
    return a == b || (a && b && text_equal(value_text(a), value_text(b)));
}

static Recorded *find_or_add(Snapshot *snapshot, Text label)
{
    Recorded *recorded = table_find(&snapshot->variables, label);
    if (recorded)
        return recorded;
    recorded = memory_allocate(sizeof *recorded + label.length);
    *recorded = (Recorded){{recorded->bytes, label.length}};
    memcpy(recorded->bytes, label.bytes, label.length);
    table_insert(&snapshot->variables, recorded);
    return recorded;
}

// `value` may be null. Of two variables with one label, the first counts.
static void record(Update *update, Text label, Value *value)
{
    Recorded *recorded = value ? find_or_add(update->snapshot, label) : NULL;
    if (!recorded || recorded->round == update->snapshot->round)
        return;
    recorded->round = update->snapshot->round;
    update->found++;
    if (update->changed && !is_same(recorded->value, value))
        values_push_text(update->changed, label);
    if (recorded->value != value)
        value_replace(&recorded->value, value_retain(value));
}

static void record_in(Update *update, const char *domain, Text name, Value *value)
{
    Buffer label = STACK_BUFFER;
    buffer_printf(&label, "%s{%.*s}", domain, TEXT_ARGS(name));
    record(update, buffer_text(&label), value);
    buffer_free(&label);
}

// These three get their values when they are first read, which would look like a change.
static bool is_found_on_demand(Text name)
{
    return text_is(name, "CMAKE_ROOT") || text_is(name, "CMAKE_CTEST_COMMAND") ||
           text_is(name, "CMAKE_CPACK_COMMAND");
}

static void record_all(Update *update, Interp *interp)
{
    update->snapshot->round++;
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&interp->symbols.table, &position));) {
        record(update, symbol->name, symbol_binding(interp, symbol));
        if (symbol->cache && !is_found_on_demand(symbol->name))
            record_in(update, "CACHE", symbol->name, symbol->cache->value);
    }
    for (char *const *entry = environment_entries(&interp->environment); *entry; entry++) {
        Text setting = text_of(*entry);
        Text name = text_cut(&setting, '=');
        Value *value = value_new(setting);
        record_in(update, "ENV", name, value);
        value_release(value);
    }
}

Snapshot snapshot_take(Interp *interp)
{
    Snapshot snapshot = {0};
    record_all(&(Update){&snapshot}, interp);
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
        if (!is_same(snapshot_value(before, recorded->label), recorded->value))
            values_push_text(labels, recorded->label);
    }
    values_sort(labels);
}

// Drops the variables that the last update did not find, and appends their labels.
static void drop_unset(Snapshot *snapshot, Values *labels)
{
    size_t first = labels->count;
    size_t position = 0;
    for (const Recorded *recorded; (recorded = table_next(&snapshot->variables, &position));)
        if (recorded->round != snapshot->round)
            values_push_text(labels, recorded->label);
    for (size_t i = first; i < labels->count; i++) {
        Recorded *recorded = table_remove(&snapshot->variables, value_text(labels->items[i]));
        value_release(recorded->value);
        free(recorded);
    }
}

bool snapshot_show_changes(Snapshot *snapshot, Interp *interp, const char *indent, Buffer *out)
{
    Values labels = {0};
    Update update = {snapshot, .changed = &labels};
    record_all(&update, interp);
    if (update.found < snapshot->variables.count)
        drop_unset(snapshot, &labels);
    values_sort(&labels);
    bool has_normal = false;
    for (size_t i = 0; i < labels.count; i++) {
        Text label = value_text(labels.items[i]);
        Value *value = snapshot_value(snapshot, label);
        buffer_printf(out, "%s%.*s %s%s\n", indent, TEXT_ARGS(label), value ? "= " : "is now unset",
                      value ? QUOTE(value) : "");
        has_normal |= label_name(label).length == label.length;
    }
    values_free(&labels);
    return has_normal;
}
