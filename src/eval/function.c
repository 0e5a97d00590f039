#include "eval/function.h"

#include "base/memory.h"
#include "eval/run.h"
#include "eval/variables.h"
#include "formats/path.h"

typedef enum {
    CALL_ARGC,
    CALL_ARGV,
    CALL_ARGN,
    CALL_NAME,
    CALL_FILE,
    CALL_DIRECTORY,
    CALL_LINE,
    CALL_VARIABLE_COUNT,
} CallVariable;

typedef struct Call {
    struct Call *outer;
    const Callable *function;
    Args args;
    uint32_t scope_base;
    bool has_variables; // Until one is read, the array is not even cleared.
    Value *variables[CALL_VARIABLE_COUNT];
} Call;

void call_variables_declare(Interp *interp)
{
    static const char *const names[CALL_VARIABLE_COUNT] = {
        [CALL_ARGC] = "ARGC",
        [CALL_ARGV] = "ARGV",
        [CALL_ARGN] = "ARGN",
        [CALL_NAME] = "CMAKE_CURRENT_FUNCTION",
        [CALL_FILE] = "CMAKE_CURRENT_FUNCTION_LIST_FILE",
        [CALL_DIRECTORY] = "CMAKE_CURRENT_FUNCTION_LIST_DIR",
        [CALL_LINE] = "CMAKE_CURRENT_FUNCTION_LIST_LINE",
    };
    for (uint32_t i = 0; i < CALL_VARIABLE_COUNT; i++) {
        Symbol *symbol = symbol_intern(&interp->symbols, text_of(names[i]));
        symbol->role = ROLE_CALL_VARIABLE;
        symbol->role_index = i;
    }
    interp->argument_count = symbol_find(&interp->symbols, text_of(names[CALL_ARGC]));
}

Symbol *call_argument_symbol(Interp *interp, size_t index)
{
    while (UNLIKELY(index >= interp->argv_symbols.count)) {
        Buffer name = STACK_BUFFER;
        buffer_append(&name, TEXT("ARGV"));
        buffer_append_integer(&name, (int64_t)interp->argv_symbols.count);
        Symbol *symbol = symbol_intern(&interp->symbols, buffer_text(&name));
        symbol->role = ROLE_CALL_ARGUMENT;
        symbol->role_index = (uint32_t)interp->argv_symbols.count;
        ARRAY_PUSH(&interp->argv_symbols, symbol);
        buffer_free(&name);
    }
    return interp->argv_symbols.items[index];
}

static Value *make_variable(const Call *call, CallVariable variable)
{
    const Callable *function = call->function;
    switch (variable) {
    case CALL_ARGC:
        return value_from_integer((int64_t)call->args.count);
    case CALL_ARGV:
        return args_join(call->args, TEXT(";"));
    case CALL_ARGN:
        return args_join(args_from(call->args, function->parameters.count), TEXT(";"));
    case CALL_NAME:
        return value_retain(function->name);
    case CALL_FILE:
        return value_retain(function->script->path);
    case CALL_DIRECTORY:
        return value_new(path_directory(value_text(function->script->path)));
    default:
        return value_from_integer(function->node->line);
    }
}

static Value *call_variable(Call *call, CallVariable variable)
{
    if (!call->has_variables)
        memset(call->variables, 0, sizeof call->variables);
    call->has_variables = true;
    if (!call->variables[variable])
        call->variables[variable] = make_variable(call, variable);
    return call->variables[variable];
}

Value *call_variable_binding(Interp *interp, const Symbol *symbol)
{
    // A set() since the call began wins. A call with too few arguments lets its caller's show.
    for (Call *call = interp->call; call && symbol->saved_at < call->scope_base;
         call = call->outer) {
        if (symbol->role == ROLE_CALL_VARIABLE)
            return call_variable(call, (CallVariable)symbol->role_index);
        if (symbol->role_index < call->args.count)
            return call->args.items[symbol->role_index];
    }
    return symbol->value;
}

bool call_arguments_untouched(const Interp *interp, Args *args)
{
    const Call *call = interp->call;
    if (!call || !interp->use_shortcuts || interp->argument_count->saved_at >= call->scope_base)
        return false;
    for (size_t i = 0; i < call->args.count; i++)
        if (interp->argv_symbols.items[i]->saved_at >= call->scope_base)
            return false;
    *args = call->args;
    return true;
}

bool call_forward_arguments(const Interp *interp, const Symbol *symbol, Values *out)
{
    const Call *call = interp->call;
    if (!call || symbol->saved_at >= call->scope_base ||
        (symbol->role_index != CALL_ARGN && symbol->role_index != CALL_ARGV))
        return false;
    Args args = args_from(call->args,
                          symbol->role_index == CALL_ARGN ? call->function->parameters.count : 0);
    for (size_t i = 0; i < args.count; i++)
        if (args.items[i]->length == 0 ||
            value_has(args.items[i], TRAIT_SEMICOLON | TRAIT_BRACKET | TRAIT_BACKSLASH))
            return false;
    values_push_all(out, args);
    return true;
}

static void bind_parameters(Interp *interp, const Callable *function, Args args)
{
    if (args.count > interp->argv_symbols.count)
        call_argument_symbol(interp, args.count - 1);
    for (size_t i = 0; i < function->parameters.count; i++) {
        Symbol *parameter = value_intern(function->parameters.items[i], &interp->symbols);
        // CMake defines these after the parameters, so they win over one of the same name.
        if (parameter->role != ROLE_CALL_VARIABLE || parameter->role_index == CALL_ARGC)
            symbol_write(interp, parameter, value_retain(args.items[i]));
    }
}

Status return_propagate(Interp *interp)
{
    if (interp->propagated.count == 0)
        return STATUS_OK;
    Values names = interp->propagated;
    interp->propagated = (Values){0};
    Status status = variables_propagate(interp, values_args(&names));
    values_free(&names);
    return status;
}

static Status run_in_scope(Interp *interp, const Callable *function, Args args)
{
    uint32_t outer_scope = scope_enter(&interp->scopes);
    size_t outer_loops = interp->loop_depth;
    Call call;
    call.outer = interp->call;
    call.function = function;
    call.args = args;
    call.scope_base = interp->scopes.base;
    call.has_variables = false;
    interp->call = &call;
    interp->loop_depth = 0;
    OBSERVE(interp, EVENT_SCOPE_ENTER);

    bind_parameters(interp, function, args);
    Status status = run_commands(interp, function->node->body);
    if (status == STATUS_RETURN)
        status = return_propagate(interp);

    OBSERVE(interp, EVENT_SCOPE_LEAVE);
    for (size_t i = 0; call.has_variables && i < CALL_VARIABLE_COUNT; i++)
        value_release(call.variables[i]);
    interp->loop_depth = outer_loops;
    interp->call = call.outer;
    scope_leave(&interp->scopes, outer_scope);
    return status;
}

Status function_call(Interp *interp, Callable *function, Args args)
{
    Frame frame = {.kind = FRAME_FUNCTION,
                   .script = function->script,
                   .callable = function,
                   .call_args = args};
    if (frame_enter(interp, &frame, function->node->body) != STATUS_OK)
        return STATUS_ERROR;
    Status status = run_in_scope(interp, function, args);
    frame_leave(interp);
    return status;
}
