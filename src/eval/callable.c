#include "eval/callable.h"

#include "base/memory.h"
#include "eval/closer.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/function.h"
#include "eval/macro.h"
#include "eval/macro_sharing.h"
#include "eval/run.h"
#include "eval/usage.h"
#include "syntax/blocks.h"

void callable_release(Callable *callable)
{
    if (!callable || --callable->references > 0)
        return;
    if (callable->free_context)
        callable->free_context(callable->context);
    shared_body_free(callable->shared_body);
    values_free(&callable->parameters);
    value_release(callable->name);
    script_release(callable->script);
    free(callable);
}

bool steers_control_flow(Text name)
{
    return node_kind_of(name) != NODE_COMMAND || text_is(name, "return") ||
           text_is(name, "break") || text_is(name, "continue");
}

// Moves the current meaning of `name`, if it has one, to `alias`.
static void keep_as_alias(Interp *interp, Symbol *name, Text alias)
{
    if (!name->callable && !builtin_named(interp, name))
        return;
    Symbol *previous = symbol_intern(&interp->symbols, alias);
    callable_release(previous->callable);
    previous->callable = name->callable;
    if (!name->callable)
        previous->builtin = name->builtin;
}

// Consumes `callable`.
static Status install(Interp *interp, Callable *callable)
{
    Buffer alias = STACK_BUFFER;
    buffer_append_byte(&alias, '_');
    buffer_append_lower(&alias, value_text(callable->name));
    Symbol *name = symbol_intern(&interp->symbols, text_from(buffer_text(&alias), 1));
    Status status = STATUS_OK;
    if (steers_control_flow(name->name)) {
        status = fail(interp, callable->name,
                      "%s() steers the flow of control, so it cannot be redefined" HINT
                      "choose another name",
                      name->name.bytes);
        callable_release(callable);
    } else {
        keep_as_alias(interp, name, buffer_text(&alias));
        name->callable = callable;
    }
    buffer_free(&alias);
    return status;
}

static Callable *new_callable(CallableKind kind, Value *name)
{
    Callable *callable = memory_allocate(sizeof *callable);
    *callable = (Callable){.kind = kind, .references = 1, .name = name};
    return callable;
}

static Status define_from_arguments(Interp *interp, Node *node, Args args)
{
    if (args.count == 0)
        return fail_usage(interp, NULL, "%s() needs a name for the new command",
                          node->name->name.bytes);
    if (closer_check(interp, node, args.items[0]) != STATUS_OK)
        return STATUS_ERROR;
    Callable *callable = new_callable(node->kind == NODE_MACRO ? CALLABLE_MACRO : CALLABLE_FUNCTION,
                                      value_retain(args.items[0]));
    callable->script = script_retain(interp->frame->script);
    callable->node = node;
    callable->policies = *policies_current(&interp->policies);
    values_push_all(&callable->parameters, args_from(args, 1));
    if (callable->kind == CALLABLE_MACRO)
        values_push(&interp->macro_names, value_retain(callable->name));
    return install(interp, callable);
}

Status define_callable(Interp *interp, Node *node)
{
    Invocation invocation;
    Status status = invocation_begin(interp, node, &invocation, NULL);
    interp->frame->spec = builtin_named(interp, node->name);
    if (status == STATUS_OK)
        status = define_from_arguments(interp, node, invocation.args);
    status = invocation_end(interp, &invocation, status);
    return closer_pass(interp, node->clause, status);
}

Status define_host_command(Interp *interp, Text name,
                           Status (*run)(Interp *interp, Args args, void *context), void *context,
                           void (*free_context)(void *context))
{
    Callable *callable = new_callable(CALLABLE_HOST, value_new(name));
    callable->host = run;
    callable->context = context;
    callable->free_context = free_context;
    return install(interp, callable);
}

// A function or macro runs under the policies of its definition, and may change its caller's.
static Status call_script(Interp *interp, Callable *callable, Args args)
{
    if (UNLIKELY(args.count < callable->parameters.count))
        return fail_missing_parameters(interp, callable, args);
    size_t outer = policies_enter(&interp->policies, (PolicyEntry){callable->policies, true});
    Status status = callable->kind == CALLABLE_FUNCTION ? function_call(interp, callable, args)
                                                        : macro_call(interp, callable, args);
    if (!policies_leave(&interp->policies, outer) && status != STATUS_ERROR &&
        status != STATUS_EXIT)
        return fail_unpopped_policies(interp);
    return status;
}

Status callable_call(Interp *interp, Callable *callable, Args args)
{
    callable->references++;
    Status status = callable->kind == CALLABLE_HOST
                        ? callable->host(interp, args, callable->context)
                        : call_script(interp, callable, args);
    callable_release(callable);
    return status;
}
