#include "eval/run.h"

#include "eval/branch.h"
#include "eval/callable.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/loop.h"
#include "eval/scope_block.h"
#include "eval/usage.h"

enum { DIRECT_ARGUMENTS = 16 };

const CommandSpec *builtin_named(Interp *interp, Symbol *name)
{
    if (!name->builtin)
        name->builtin = command_find(interp->library->commands, name->name);
    return name->builtin;
}

// Finds the row for a node, following sub-commands as far as they are written out.
static NOINLINE const CommandSpec *resolve(Interp *interp, Node *node)
{
    const CommandSpec *spec = builtin_named(interp, node->name);
    uint8_t words = 0;
    while (SHORTCUTS && spec && spec->subcommands && words < node->argument_count) {
        const Value *word = argument_constant(interp->frame->script, &node->arguments[words]);
        const CommandSpec *sub = word ? command_find(spec->subcommands, value_text(word)) : NULL;
        if (!sub)
            break;
        spec = sub;
        words++;
    }
    node->spec = spec;
    node->spec_words = words;
    node->has_no_shortcut = !spec || !spec->shortcut;
    return spec;
}

static inline Status call_handler(Interp *interp, const CommandSpec *spec, Args args)
{
    if (UNLIKELY(args.count < spec->arity.least || args.count > spec->arity.most))
        return fail_argument_count(interp, spec->arity, args);
    if (UNLIKELY(!spec->run))
        return fail(interp, NULL,
                    "%s() cannot be called indirectly, because it is part of a block" HINT
                    "put the whole block in cmake_language(EVAL CODE ...)",
                    spec->name);
    return spec->run(interp, args);
}

static NOINLINE Status call_subcommand(Interp *interp, const CommandSpec *spec, Args args)
{
    while (spec->subcommands) {
        const CommandSpec *sub =
            args.count > 0 ? command_find(spec->subcommands, args_text(args, 0)) : NULL;
        if (!sub && spec->run)
            break;
        if (!sub)
            return fail_unknown_subcommand(interp, args.count > 0 ? args.items[0] : NULL);
        interp->frame->spec = spec = sub;
        args = args_from(args, 1);
    }
    return call_handler(interp, spec, args);
}

// `args` are those after the words that chose `spec`.
static inline Status call_builtin(Interp *interp, const CommandSpec *spec, Args args)
{
    interp->frame->spec = spec;
    if (UNLIKELY(spec->subcommands))
        return call_subcommand(interp, spec, args);
    return call_handler(interp, spec, args);
}

static inline Status call_meaning(Interp *interp, const Node *node, Args args)
{
    return node->name->callable
               ? callable_call(interp, node->name->callable, args)
               : call_builtin(interp, node->spec, args_from(args, node->spec_words));
}

// The general path: expand the arguments, then call what the name means.
static NOINLINE Status run_expanded(Interp *interp, Node *node)
{
    if (!node->name->callable && !node->spec && !resolve(interp, node))
        return fail_unknown_command(interp);
    Invocation invocation;
    Status status = invocation_begin(interp, node, &invocation, NULL);
    if (status == STATUS_OK)
        status = call_meaning(interp, node, invocation.args);
    return invocation_end(interp, &invocation, status);
}

static inline Status call_with(Interp *interp, const Node *node, Args args)
{
    Frame *frame = interp->frame;
    frame->args = args;
    Status status = obey_interrupt(interp, call_meaning(interp, node, args));
    frame->spec = NULL;
    frame->args.items = NULL;
    return status;
}

// Shortcut "one value each": valid when no argument splits or vanishes, which is the usual case.
// The values then fit a plain array, and nobody needs to hear of them.
static NOINLINE Status run_directly(Interp *interp, Node *node)
{
    Value *values[DIRECT_ARGUMENTS];
    Value *owned[DIRECT_ARGUMENTS]; // Constants are only borrowed from the script.
    size_t count = 0, owned_count = 0;
    for (Argument *argument = node->arguments; count < node->argument_count; count++, argument++) {
        if (argument->template.shape == TEMPLATE_CONSTANT)
            values[count] = argument->template.constant;
        else if ((values[count] = expand_single(interp, argument)))
            owned[owned_count++] = values[count];
        else
            break;
    }
    Status status = STATUS_DECLINED;
    if (LIKELY(count == node->argument_count))
        status = call_with(interp, node, (Args){values, count});
    else
        node->reshapes_arguments = true; // It probably will again.
    while (owned_count > 0)
        value_release(owned[--owned_count]);
    return UNLIKELY(interp->halted) ? STATUS_ERROR : status;
}

static inline Status try_shortcuts(Interp *interp, Node *node)
{
    Status status = STATUS_DECLINED;
    if (!node->name->callable && !node->spec && !resolve(interp, node))
        return status;
    if (!node->name->callable && !node->has_no_shortcut)
        status = node->spec->shortcut(interp, node);
    if (status == STATUS_DECLINED && !node->reshapes_arguments &&
        node->argument_count <= DIRECT_ARGUMENTS)
        status = run_directly(interp, node);
    return status;
}

static inline Status run_command(Interp *interp, Node *node)
{
    Status status = interp->use_shortcuts ? try_shortcuts(interp, node) : STATUS_DECLINED;
    return LIKELY(status != STATUS_DECLINED) ? status : run_expanded(interp, node);
}

static inline Status run_node(Interp *interp, Node *node)
{
    interp->frame->node = node;
    if (node->kind == NODE_COMMAND)
        return run_command(interp, node);
    if (UNLIKELY(stack_position() < interp->stack_limit))
        return fail_stack_exhausted(interp);
    switch (node->kind) {
    case NODE_IF:
        return run_if(interp, node);
    case NODE_FOREACH:
        return run_foreach(interp, node);
    case NODE_WHILE:
        return run_while(interp, node);
    case NODE_BLOCK:
        return run_scope_block(interp, node);
    default:
        return define_callable(interp, node);
    }
}

Status run_commands(Interp *interp, Node *first)
{
    for (Node *node = first; node; node = node->next) {
        Status status = run_node(interp, node);
        if (status != STATUS_OK)
            return status;
    }
    return STATUS_OK;
}

Status run_outermost_commands(Interp *interp, Node *first, bool can_break)
{
    for (Node *node = first; node; node = node->next) {
        Status status = run_node(interp, node);
        if (status != STATUS_OK && status != STATUS_CONTINUE &&
            (status != STATUS_BREAK || can_break))
            return status;
    }
    return STATUS_OK;
}

// The symbol for a command name in any case.
static Symbol *command_symbol(Interp *interp, Text name)
{
    Buffer lower = STACK_BUFFER;
    buffer_append_lower(&lower, name);
    Symbol *symbol = symbol_intern(&interp->symbols, buffer_text(&lower));
    buffer_free(&lower);
    return symbol;
}

static uint32_t current_line(const Interp *interp)
{
    return interp->frame->node ? interp->frame->node->line : 0;
}

static Status call_indirectly(Interp *interp, Text name, Argument *arguments, uint32_t count,
                              uint32_t line)
{
    const Node *caller = interp->frame->node;
    Node node = {.argument_count = count,
                 .arguments = arguments,
                 .name = symbol_pin(command_symbol(interp, name)),
                 .spelling = name,
                 .span = caller ? caller->span : (Span){0},
                 .line = line,
                 .last_line = line};
    Frame frame = {.kind = FRAME_INDIRECT, .script = interp->frame->script};
    Status status = frame_enter(interp, &frame, &node);
    if (status == STATUS_OK) {
        frame.node = &node;
        status = run_expanded(interp, &node);
        frame_leave(interp);
    }
    symbol_unpin(node.name);
    return status;
}

Status call_command_unexpanded(Interp *interp, Text name, Argument *arguments, uint32_t count)
{
    return call_indirectly(interp, name, arguments, count, current_line(interp));
}

Status call_command(Interp *interp, Text name, Args args)
{
    return call_command_at(interp, name, args, current_line(interp));
}

Status call_command_at(Interp *interp, Text name, Args args, uint32_t line)
{
    const Node *caller = interp->frame->node;
    Arena arena = {0};
    Argument *arguments = arena_allocate(&arena, args.count * sizeof *arguments);
    for (size_t i = 0; i < args.count; i++)
        arguments[i] = (Argument){.kind = ARGUMENT_BRACKET,
                                  .span = caller ? node_name_span(caller) : (Span){0},
                                  .text = args_text(args, i),
                                  .template = {TEMPLATE_CONSTANT, .constant = args.items[i]}};
    Status status = call_indirectly(interp, name, arguments, (uint32_t)args.count, line);
    arena_free(&arena);
    return status;
}

bool command_exists(Interp *interp, Text name)
{
    Symbol *symbol = command_symbol(interp, name);
    return symbol->callable || builtin_named(interp, symbol);
}

void command_names(Interp *interp, Values *names)
{
    CommandCursor cursor = {interp->library->commands};
    for (const CommandSpec *spec; (spec = command_next(&cursor));)
        symbol_intern(&interp->symbols, text_of(spec->name))->builtin = spec;
    size_t position = 0;
    for (Symbol *symbol; (symbol = table_next(&interp->symbols.table, &position));)
        if (symbol->callable || symbol->builtin)
            values_push_text(names, symbol->name);
}
