// The commands that set the script going.
#include "syntax/lexer.h"
#include "tools/debug/frames.h"

// Arguments are separated and quoted as in CMake, but not expanded.
static bool read_arguments(Debugger *debugger, Text text)
{
    Value *source = value_new(text);
    Lexer lexer = lexer_start(value_text(source));
    Values words = {0};
    Token token;
    while ((token = lexer_next(&lexer)).kind == TOKEN_SPACE || token.kind == TOKEN_UNQUOTED ||
           token.kind == TOKEN_QUOTED || token.kind == TOKEN_BRACKET)
        if (token.kind != TOKEN_SPACE)
            values_push_text(&words, token.content);
    value_release(source);
    if (token.kind != TOKEN_END) {
        dialogue_complain(&debugger->dialogue,
                          "the arguments have %s in them" HINT "put that argument in double quotes",
                          token_description(token.kind));
    } else if (words.count > 0) {
        values_truncate(&debugger->arguments, 0);
        values_push_all(&debugger->arguments, values_args(&words));
    }
    values_free(&words);
    return token.kind == TOKEN_END;
}

static void order(Debugger *debugger, Order what, Stride stride)
{
    debugger->order = what;
    debugger->stride = stride;
}

void debug_restart(Debugger *debugger, Text argument)
{
    if (read_arguments(debugger, argument))
        order(debugger, ORDER_RESTART, (Stride){0});
}

void debug_start(Debugger *debugger, Text argument)
{
    if (read_arguments(debugger, argument))
        order(debugger, ORDER_RESTART, (Stride){1, UINT32_MAX});
}

// Before the first run, a step starts it. Later that could repeat the script's effects by accident.
static void take_steps(Debugger *debugger, Text argument, bool goes_over_calls)
{
    size_t count;
    if (!debugger_read_number(debugger, argument, 1, 1, &count))
        return;
    if (!debugger->has_run)
        order(debugger, ORDER_RESTART, (Stride){count, goes_over_calls ? 1 : UINT32_MAX});
    else if (frame_required(debugger))
        order(debugger, ORDER_RESUME,
              (Stride){count, goes_over_calls ? frame_required(debugger)->depth : UINT32_MAX,
                       goes_over_calls});
}

void debug_step(Debugger *debugger, Text argument)
{
    take_steps(debugger, argument, false);
}

void debug_next(Debugger *debugger, Text argument)
{
    take_steps(debugger, argument, true);
}

void debug_until(Debugger *debugger, Text argument)
{
    const Frame *frame = frame_required(debugger);
    size_t next = frame ? frame->node->last_line + 1 : 0, line;
    if (frame && debugger_read_number(debugger, argument, next, next, &line))
        order(debugger, ORDER_RESUME, (Stride){1, frame->depth, .least_line = line});
}

void debug_finish(Debugger *debugger, Text argument)
{
    (void)argument;
    Run *run = &debugger->run;
    if (!frame_required(debugger))
        return;
    const Frame *caller = frame_numbered(debugger, debugger->selected + 1);
    if (!caller) {
        dialogue_complain(&debugger->dialogue, "the outermost frame has no caller to return to" HINT
                                               "continue runs to the end");
        return;
    }
    ScopeVisit visit =
        scope_visit_begin(run->interp, &run->scopes, scope_level_of(&run->scopes, caller));
    run->before_return = snapshot_take(run->interp);
    scope_visit_end(run->interp, visit);
    run->is_finishing = true;
    order(debugger, ORDER_RESUME, (Stride){1, caller->depth});
}

void debug_continue(Debugger *debugger, Text argument)
{
    (void)argument;
    if (frame_required(debugger))
        order(debugger, ORDER_RESUME, (Stride){0});
}

void debug_quit(Debugger *debugger, Text argument)
{
    (void)argument;
    order(debugger, ORDER_QUIT, (Stride){0});
}
