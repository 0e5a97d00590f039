#include "tools/debug/breakpoints.h"

#include "base/memory.h"
#include "eval/diagnostic.h"

Breakpoint *breakpoint_add(Breakpoints *breakpoints, Breakpoint breakpoint)
{
    breakpoint.number = ++breakpoints->last_number;
    ARRAY_PUSH(breakpoints, breakpoint);
    return &breakpoints->items[breakpoints->count - 1];
}

Breakpoint *breakpoint_numbered(const Breakpoints *breakpoints, size_t number)
{
    for (size_t i = 0; i < breakpoints->count; i++)
        if (breakpoints->items[i].number == number)
            return &breakpoints->items[i];
    return NULL;
}

void breakpoint_remove(Breakpoints *breakpoints, Breakpoint *breakpoint)
{
    free(breakpoint->name);
    free(breakpoint->condition);
    value_release(breakpoint->last_value);
    const Breakpoint *last = &breakpoints->items[--breakpoints->count];
    memmove(breakpoint, breakpoint + 1, (size_t)(last - breakpoint) * sizeof *breakpoint);
}

void breakpoints_free(Breakpoints *breakpoints)
{
    while (breakpoints->count > 0)
        breakpoint_remove(breakpoints, &breakpoints->items[breakpoints->count - 1]);
    free(breakpoints->items);
}

static bool path_ends_with(Text path, Text end)
{
    return text_ends_with(path, end) &&
           (path.length == end.length || path.bytes[path.length - end.length - 1] == '/');
}

bool breakpoint_is_at(const Breakpoint *breakpoint, const Frame *frame, bool is_first_command)
{
    const Node *node = frame->node;
    Text name = text_of(breakpoint->name);
    if (breakpoint->kind == BREAK_AT_LINE) // A call on another's behalf has that one's line.
        return node->line <= breakpoint->line && breakpoint->line <= node->last_line &&
               frame->kind != FRAME_INDIRECT &&
               path_ends_with(value_text(frame->script->path), name);
    if (breakpoint->kind != BREAK_AT_COMMAND)
        return false;
    if (is_first_command && frame->callable &&
        text_equal_ignoring_case(value_text(frame->callable->name), name))
        return true;
    // A built-in, or a function with an empty body, can be stopped only before it is called.
    const Callable *callee = node->name->callable;
    return text_equal_ignoring_case(node->name->name, name) &&
           !(callee && callee->node && callee->node->body);
}

void breakpoint_append_title(Buffer *out, const Breakpoint *breakpoint)
{
    buffer_printf(out, "%s %zu",
                  breakpoint->kind == BREAK_ON_CHANGE ? "Watchpoint"
                  : breakpoint->is_temporary          ? "Temporary breakpoint"
                                                      : "Breakpoint",
                  breakpoint->number);
}

void breakpoint_describe(Buffer *out, const Breakpoint *breakpoint, const Interp *interp)
{
    breakpoint_append_title(out, breakpoint);
    if (breakpoint->kind == BREAK_AT_LINE) {
        Script file = {.path = value_new(text_of(breakpoint->name))};
        buffer_printf(out, " at %.*s:%u", TEXT_ARGS(diagnostic_path(interp, &file)),
                      (unsigned)breakpoint->line);
        value_release(file.path);
    } else {
        buffer_printf(out, breakpoint->kind == BREAK_AT_COMMAND ? " at %s()" : " on %s",
                      breakpoint->name);
    }
    if (breakpoint->condition)
        buffer_printf(out, " if %s", breakpoint->condition);
}
