#include "eval/watch.h"

#include "base/memory.h"
#include "eval/diagnostic.h"
#include "eval/files.h"
#include "eval/run.h"
#include "eval/variables.h"

typedef struct {
    Symbol *symbol; // Pinned for good.
    Value *command;
    bool is_running; // A watcher does not hear of its own accesses.
} Watch;

struct Watches {
    Watch *items;
    size_t count, capacity;
    Values protected;
};

static const char *const access_names[] = {
    [WATCH_READ] = "READ_ACCESS",
    [WATCH_UNKNOWN_READ] = "UNKNOWN_READ_ACCESS",
    [WATCH_UNKNOWN_DEFINED] = "UNKNOWN_DEFINED_ACCESS",
    [WATCH_MODIFIED] = "MODIFIED_ACCESS",
    [WATCH_REMOVED] = "REMOVED_ACCESS",
};

void watch_add(Interp *interp, Value *variable, Value *command)
{
    if (!interp->watches)
        interp->watches = memory_zeroed(1, sizeof *interp->watches);
    ARRAY_PUSH(interp->watches, (Watch){symbol_pin(value_intern(variable, &interp->symbols)),
                                        value_retain(command)});
    interp_choose_paths(interp);
}

static void call_watcher(Interp *interp, Watch watch, WatchAccess access, Value *value)
{
    Values args = {0};
    values_push_text(&args, watch.symbol->name);
    values_push_text(&args, text_of(access_names[access]));
    values_push(&args, value_retain(value));
    values_push_text(&args, value_text_or_empty(symbol_peek(interp, interp->list_file)));
    values_push(&args, script_file_stack(interp));
    if (call_command_at(interp, value_text(watch.command), values_args(&args), LINE_OF_WATCHER) ==
        STATUS_ERROR)
        report_bare(interp, SEVERITY_FATAL, "the command %s, which watches the variable %s, failed",
                    QUOTE(watch.command), QUOTE_TEXT(watch.symbol->name));
    values_free(&args);
}

void watch_notify(Interp *interp, Symbol *symbol, WatchAccess access, Value *value)
{
    if (!interp->watches || interp->is_notifying)
        return;
    value = value_retain(value ? value : interp->empty);
    // A watcher may add watches, which moves the array; the new ones wait for the next access.
    for (size_t i = 0, count = interp->watches->count; i < count && !interp->halted; i++) {
        Watch watch = interp->watches->items[i];
        if (watch.symbol != symbol || watch.is_running)
            continue;
        interp->watches->items[i].is_running = true;
        if (watch.command->length > 0)
            call_watcher(interp, watch, access, value);
        else
            report(interp, SEVERITY_DEBUG, NULL, "%s of the watched variable %s, with the value %s",
                   access_names[access], QUOTE_TEXT(symbol->name), QUOTE(value));
        interp->watches->items[i].is_running = false;
    }
    value_release(value);
}

void watch_protect(Interp *interp, Value *value)
{
    if (interp->watches && value)
        values_push(&interp->watches->protected, value_retain(value));
}

size_t watch_protected_count(const Interp *interp)
{
    return interp->watches ? interp->watches->protected.count : 0;
}

void watch_unprotect(Interp *interp, size_t count)
{
    if (interp->watches)
        values_truncate(&interp->watches->protected, count);
}

void watches_free(Watches *watches)
{
    if (!watches)
        return;
    for (size_t i = 0; i < watches->count; i++)
        value_release(watches->items[i].command);
    free(watches->items);
    values_free(&watches->protected);
    free(watches);
}
