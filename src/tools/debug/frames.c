#include "tools/debug/frames.h"

#include "base/number.h"
#include "eval/diagnostic.h"
#include "tools/debug/listing.h"

// Calls on another's behalf are part of that command, and a frame with no command has no place.
static const Frame *first_shown(const Frame *frame)
{
    while (frame && (frame->kind == FRAME_INDIRECT || !frame->node))
        frame = frame->caller;
    return frame;
}

const Frame *frame_numbered(const Debugger *debugger, size_t number)
{
    const Frame *frame = first_shown(debugger->run.interp->frame);
    for (; frame && number > 0; number--)
        frame = first_shown(frame->caller);
    return frame;
}

const Frame *frame_required(Debugger *debugger)
{
    const Frame *frame = frame_numbered(debugger, debugger->selected);
    if (!frame)
        dialogue_complain(&debugger->dialogue, "the script is not running" HINT
                                               "start it with run, or with start to stop at once");
    return frame;
}

void frame_describe(Buffer *out, const Interp *interp, const Frame *frame)
{
    enum { MOST_ARGUMENTS = 8 };
    if (frame->callable) {
        buffer_printf(out, "%s%s(", frame->kind == FRAME_MACRO ? "macro " : "",
                      frame->callable->name->bytes);
        for (size_t i = 0; i < frame->call_args.count && i < MOST_ARGUMENTS; i++)
            buffer_printf(out, "%s%s", i > 0 ? " " : "", QUOTE(frame->call_args.items[i]));
        buffer_append_string(out, frame->call_args.count > MOST_ARGUMENTS ? " ...) at " : ") at ");
    }
    buffer_printf(out, "%.*s:%u\n", TEXT_ARGS(diagnostic_path(interp, frame->script)),
                  (unsigned)frame->node->line);
}

Evaluator frame_evaluator(Debugger *debugger, const Frame *frame)
{
    return (Evaluator){debugger->run.interp, &debugger->dialogue,
                       frame && frame->kind == FRAME_MACRO ? frame : NULL};
}

bool debugger_read_number(Debugger *debugger, Text text, size_t least, size_t usual, size_t *number)
{
    int64_t given = 0;
    if (text.length > 0 &&
        (!integer_parse(text, &given) || given < (int64_t)least || given > INT32_MAX)) {
        dialogue_complain(&debugger->dialogue, "%s is not a number from %zu to %d",
                          QUOTE_TEXT(text), least, INT32_MAX);
        return false;
    }
    *number = text.length > 0 ? (size_t)given : usual;
    return true;
}

void debug_backtrace(Debugger *debugger, Text argument)
{
    size_t most;
    if (!frame_required(debugger) || !debugger_read_number(debugger, argument, 1, SIZE_MAX, &most))
        return;
    Buffer out = {0};
    const Frame *frame = frame_numbered(debugger, 0);
    for (size_t i = 0; frame && i < most; i++, frame = first_shown(frame->caller)) {
        buffer_printf(&out, "#%-2zu ", i);
        frame_describe(&out, debugger->run.interp, frame);
    }
    if (frame)
        buffer_append_string(&out, "(more frames follow)\n");
    dialogue_print(&debugger->dialogue, &out);
}

static size_t outermost_number(const Debugger *debugger)
{
    size_t number = 0;
    for (const Frame *frame = frame_numbered(debugger, 0); (frame = first_shown(frame->caller));)
        number++;
    return number;
}

static void select_frame(Debugger *debugger, size_t number)
{
    const Frame *frame = frame_numbered(debugger, number);
    debugger->selected = number;
    listing_forget(debugger);
    Buffer out = {0};
    buffer_printf(&out, "#%-2zu ", number);
    frame_describe(&out, debugger->run.interp, frame);
    listing_append_command(&out, frame);
    dialogue_print(&debugger->dialogue, &out);
}

void debug_frame(Debugger *debugger, Text argument)
{
    size_t number;
    if (!frame_required(debugger) ||
        !debugger_read_number(debugger, argument, 0, debugger->selected, &number))
        return;
    if (number <= outermost_number(debugger))
        select_frame(debugger, number);
    else
        dialogue_complain(&debugger->dialogue, "there is no frame %zu; the outermost is %zu",
                          number, outermost_number(debugger));
}

void debug_up(Debugger *debugger, Text argument)
{
    size_t count;
    if (!frame_required(debugger) || !debugger_read_number(debugger, argument, 1, 1, &count))
        return;
    size_t room = outermost_number(debugger) - debugger->selected;
    if (room > 0)
        select_frame(debugger, debugger->selected + (count < room ? count : room));
    else
        dialogue_complain(&debugger->dialogue, "this is the outermost frame");
}

void debug_down(Debugger *debugger, Text argument)
{
    size_t count;
    if (!frame_required(debugger) || !debugger_read_number(debugger, argument, 1, 1, &count))
        return;
    if (debugger->selected > 0)
        select_frame(debugger, count < debugger->selected ? debugger->selected - count : 0);
    else
        dialogue_complain(&debugger->dialogue, "this is the innermost frame");
}

static size_t selected_level(const Debugger *debugger)
{
    const Frame *frame = frame_numbered(debugger, debugger->selected);
    return frame ? scope_level_of(&debugger->run.scopes, frame) : 0;
}

Evaluator selected_evaluator(Debugger *debugger)
{
    return frame_evaluator(debugger, frame_numbered(debugger, debugger->selected));
}

bool frame_print(Debugger *debugger, const char *lead, Text text)
{
    Run *run = &debugger->run;
    ScopeVisit visit = scope_visit_begin(run->interp, &run->scopes, selected_level(debugger));
    bool is_printed = question_print(selected_evaluator(debugger), lead, text);
    scope_visit_end(run->interp, visit);
    return is_printed;
}

void debug_print(Debugger *debugger, Text argument)
{
    if (argument.length > 0)
        frame_print(debugger, "", argument);
    else
        dialogue_complain(&debugger->dialogue,
                          "print needs a variable, a text or a condition" HINT
                          "write print x, print \"${x}/${y}\" or print x EQUAL 1");
}

// Returns whether a normal variable has changed.
static bool evaluate_and_show_changes(Debugger *debugger, Text code)
{
    Interp *interp = debugger->run.interp;
    Snapshot before = snapshot_take(interp);
    dialogue_catch_interrupts(&debugger->dialogue, &interp->interrupted);
    if (evaluate_code(selected_evaluator(debugger), code) == STATUS_EXIT) {
        debugger->exit_status = interp->exit_code;
        debugger->order = ORDER_QUIT;
    }
    dialogue_catch_interrupts(&debugger->dialogue, &debugger->is_interrupted);
    interp->interrupted = 0;
    Buffer changes = {0};
    bool has_changed = snapshot_show_changes(&before, interp, "", &changes);
    dialogue_print(&debugger->dialogue, &changes);
    snapshot_free(&before);
    return has_changed;
}

void debug_evaluate(Debugger *debugger, Text argument)
{
    Run *run = &debugger->run;
    size_t level = selected_level(debugger);
    if (level == run->scopes.count) {
        if (evaluate_and_show_changes(debugger, argument) && !run->is_under_way)
            dialogue_say(&debugger->dialogue, "(a run starts afresh; use start, then set it)");
        return;
    }
    ScopeVisit visit = scope_visit_begin(run->interp, &run->scopes, level);
    if (evaluate_and_show_changes(debugger, argument))
        dialogue_say(&debugger->dialogue,
                     "(for this entry only: just the innermost scope can be changed; see frame 0)");
    scope_visit_end(run->interp, visit);
}

void debug_scopes(Debugger *debugger, Text argument)
{
    (void)argument;
    Run *run = &debugger->run;
    Buffer out = {0};
    scopes_describe(&out, run->interp, &run->scopes, &run->predefined);
    dialogue_print(&debugger->dialogue, &out);
}

// A frame's own scopes are its function's and those of the blocks inside.
void debug_info_locals(Debugger *debugger, Text argument)
{
    (void)argument;
    Run *run = &debugger->run;
    Buffer out = {0};
    for (size_t level = selected_level(debugger);; level--) {
        scope_describe(&out, run->interp, &run->scopes, level, &run->predefined);
        if (level == 0 || !run->scopes.items[level - 1].opener)
            break;
    }
    dialogue_print(&debugger->dialogue, &out);
}

void debug_info_arguments(Debugger *debugger, Text argument)
{
    (void)argument;
    const Frame *frame = frame_required(debugger);
    if (!frame)
        return;
    Buffer out = {0};
    for (size_t i = 0; i < frame->call_args.count; i++) {
        const Values *parameters = &frame->callable->parameters;
        if (i < parameters->count)
            buffer_append(&out, value_text(parameters->items[i]));
        else
            buffer_printf(&out, "ARGV%zu", i);
        buffer_printf(&out, " = %s\n", QUOTE(frame->call_args.items[i]));
    }
    if (out.length == 0)
        buffer_append_string(&out, "No arguments.\n");
    dialogue_print(&debugger->dialogue, &out);
}
