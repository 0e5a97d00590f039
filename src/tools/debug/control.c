// Following the run, and stopping it where the user wants.
#include "eval/diagnostic.h"
#include "tools/debug/frames.h"
#include "tools/debug/listing.h"

// While the script is stopped, the user may change what is watched without setting it off.
static void note_watched_values(Debugger *debugger)
{
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        Breakpoint *watch = &debugger->breakpoints.items[i];
        if (watch->kind == BREAK_ON_CHANGE)
            value_replace(&watch->last_value,
                          label_value(debugger->run.interp, text_of(watch->name)));
    }
}

static void stop_finishing(Run *run)
{
    snapshot_free(&run->before_return);
    run->is_finishing = false;
}

// A function has no result but the variables that it sets for its caller.
static void show_what_returned(Debugger *debugger)
{
    Buffer changes = {0};
    snapshot_show_changes(&debugger->run.before_return, debugger->run.interp, "  ", &changes);
    if (changes.length > 0)
        dialogue_say(&debugger->dialogue, "Changed for the caller:");
    dialogue_print(&debugger->dialogue, &changes);
    stop_finishing(&debugger->run);
}

// `reason` is what to say before the place, which is left out if there is no reason and the frame
// is the same. It is freed.
static void stop(Debugger *debugger, Buffer *reason)
{
    Run *run = &debugger->run;
    const Frame *frame = frame_numbered(debugger, 0);
    if (reason->length > 0 || run->has_changed_frame || frame->depth != run->stop_depth)
        frame_describe(reason, run->interp, frame);
    listing_append_command(reason, frame);
    dialogue_print(&debugger->dialogue, reason);

    stop_finishing(run);
    listing_forget(debugger);
    debugger->selected = 0;
    debugger->stride = (Stride){0};
    run->stop_depth = frame->depth;
    run->has_changed_frame = run->watch_was_hit = false;
    debug_display(debugger, TEXT(""));
    debugger_take_commands(debugger);
    note_watched_values(debugger);
    // Halting without a report makes the evaluator unwind in silence.
    if (debugger->order != ORDER_RESUME)
        run->is_abandoned = run->interp->halted = true;
}

// A condition that fails counts as true.
static bool is_triggered(Debugger *debugger, Breakpoint *breakpoint)
{
    bool truth = !breakpoint->is_disabled;
    if (truth && breakpoint->condition &&
        evaluate_condition(frame_evaluator(debugger, frame_numbered(debugger, 0)),
                           text_of(breakpoint->condition), &truth) != STATUS_OK)
        truth = true;
    breakpoint->hits += truth;
    return truth;
}

static void check_breakpoints(Debugger *debugger, Buffer *reason)
{
    Breakpoints *breakpoints = &debugger->breakpoints;
    for (size_t i = 0; i < breakpoints->count; i++) {
        Breakpoint *breakpoint = &breakpoints->items[i];
        if (!breakpoint_is_at(breakpoint, debugger->run.interp->frame,
                              debugger->run.is_at_first_command) ||
            !is_triggered(debugger, breakpoint))
            continue;
        breakpoint_append_title(reason, breakpoint);
        buffer_append(reason, TEXT(", "));
        if (breakpoint->is_temporary)
            breakpoint_remove(breakpoints, &breakpoints->items[i--]);
    }
}

static bool ends_stride(Stride *stride, const Frame *frame)
{
    if (stride->count == 0 || frame->depth > stride->deepest || frame->kind == FRAME_INDIRECT)
        return false;
    if (frame->depth == stride->deepest && frame->node->last_line < stride->least_line)
        return false;
    if (stride->count > 1 && stride->goes_over_calls)
        stride->deepest = frame->depth;
    return --stride->count == 0;
}

static void before_command(Debugger *debugger, const Node *node)
{
    Run *run = &debugger->run;
    Buffer reason = {0};
    bool should_stop = run->watch_was_hit;
    if (is_stopping_place(node)) {
        if (debugger->is_interrupted)
            buffer_append(&reason, TEXT("Interrupted, "));
        check_breakpoints(debugger, &reason);
        should_stop |= ends_stride(&debugger->stride, run->interp->frame) || reason.length > 0;
    }
    run->is_at_first_command = false;
    if (should_stop)
        stop(debugger, &reason);
}

// If a function's last command set off a watch, this is the last chance to look at its variables.
static void before_scope_ends(Debugger *debugger)
{
    Run *run = &debugger->run;
    Frame *frame = run->interp->frame;
    if (!run->watch_was_hit || run->scopes.items[run->scopes.count - 1].opener)
        return;
    frame->node = node_end(frame->callable->node);
    stop(debugger, &(Buffer){0});
}

static void at_diagnostic(Debugger *debugger, const Diagnostic *diagnostic)
{
    Run *run = &debugger->run;
    if ((diagnostic->severity != SEVERITY_FATAL && !diagnostic->is_promoted) ||
        !frame_numbered(debugger, 0))
        return;
    run->has_failed = true;
    run->at_failure = snapshot_take(run->interp);
    Buffer reason = {0};
    buffer_append(&reason, TEXT("Stopped by the error, "));
    stop(debugger, &reason);
}

static bool are_same(const Value *a, const Value *b)
{
    return a == b || (a && b && text_equal(value_text(a), value_text(b)));
}

static void report_change(Debugger *debugger, const Breakpoint *watch, Value *old, Value *now,
                          const char *where)
{
    const Frame *frame = frame_numbered(debugger, 0);
    Buffer out = {0};
    breakpoint_append_title(&out, watch);
    buffer_printf(&out, ": %s%s", watch->name, where);
    if (frame)
        buffer_printf(&out, ", changed at %.*s:%u",
                      TEXT_ARGS(diagnostic_path(debugger->run.interp, frame->script)),
                      (unsigned)frame->node->line);
    buffer_append(&out, TEXT("\nOld value = "));
    show_briefly(&out, old);
    buffer_append(&out, TEXT("\nNew value = "));
    show_briefly(&out, now);
    buffer_append_byte(&out, '\n');
    dialogue_print(&debugger->dialogue, &out);
    debugger->run.watch_was_hit = true;
}

// The parent's variable changes only when this scope ends, but a condition should see its new
// value.
static void check_watch_in_parent(Debugger *debugger, Breakpoint *watch, Value *now)
{
    Run *run = &debugger->run;
    Scopes *log = &run->interp->scopes;
    Symbol *symbol = symbol_find(&run->interp->symbols, text_of(watch->name));
    Value *old = log->items[symbol->saved_at - 1].hidden;
    if (are_same(old, now))
        return;
    uint32_t outer = scope_enter(log);
    scope_bind(log, symbol, value_retain_if_any(now));
    bool is_hit = is_triggered(debugger, watch);
    scope_leave(log, outer);
    if (is_hit)
        report_change(debugger, watch, old, now, " in the parent scope");
}

static void check_watch(Debugger *debugger, Breakpoint *watch)
{
    Value *now = label_value(debugger->run.interp, text_of(watch->name));
    if (!are_same(watch->last_value, now) && is_triggered(debugger, watch))
        report_change(debugger, watch, watch->last_value, now, "");
    value_replace(&watch->last_value, now);
}

static void after_write(Debugger *debugger, const Event *event)
{
    for (size_t i = 0; i < debugger->breakpoints.count; i++) {
        Breakpoint *watch = &debugger->breakpoints.items[i];
        Text label = text_of(watch->name);
        if (watch->kind != BREAK_ON_CHANGE || !text_equal(label_name(label), event->name))
            continue;
        if (event->place != PLACE_PARENT_SCOPE)
            check_watch(debugger, watch);
        else if (text_equal(label, event->name))
            check_watch_in_parent(debugger, watch, event->value);
    }
}

static void consider_stopping(Debugger *debugger, const Event *event)
{
    if (event->kind == EVENT_COMMAND_ENTER || event->kind == EVENT_COMMAND_LEAVE)
        note_watched_values(debugger); // What a name means changes when a scope ends.
    if (event->kind == EVENT_COMMAND_ENTER)
        before_command(debugger, event->node);
    else if (event->kind == EVENT_COMMAND_LEAVE && debugger->run.is_finishing &&
             debugger->run.interp->frame->depth == debugger->stride.deepest)
        show_what_returned(debugger);
    else if (event->kind == EVENT_SCOPE_LEAVE)
        before_scope_ends(debugger);
    else if (event->kind == EVENT_WRITE)
        after_write(debugger, event);
    else if (event->kind == EVENT_DIAGNOSTIC)
        at_diagnostic(debugger, event->diagnostic);
}

void debugger_notify(Observer *observer, Interp *interp, const Event *event)
{
    Debugger *debugger = (Debugger *)observer;
    Run *run = &debugger->run;
    if (!interp->halted && !run->has_failed)
        consider_stopping(debugger, event);
    if (event->kind == EVENT_SCOPE_ENTER)
        scope_stack_push(&run->scopes, interp);
    else if (event->kind == EVENT_SCOPE_LEAVE)
        run->scopes.count--;
    if (event->kind == EVENT_FRAME_ENTER || event->kind == EVENT_FRAME_LEAVE)
        run->is_at_first_command = event->kind == EVENT_FRAME_ENTER;
    if (event->kind == EVENT_FRAME_LEAVE && interp->frame->depth <= run->stop_depth)
        run->has_changed_frame = true;
}
