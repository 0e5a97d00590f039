#include "eval/loop.h"

#include "eval/closer.h"
#include "eval/condition.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/loop_header.h"
#include "eval/run.h"

// Runs the body once. STATUS_OK means that the loop goes on.
static inline Status run_round(Interp *interp, Node *node)
{
    if (UNLIKELY(interp->interrupted))
        return fail_interrupted(interp);
    // Only a loop can make names without end, so this is the place to be rid of them.
    if (UNLIKELY(symbols_want_sweep(&interp->symbols)))
        symbols_sweep(&interp->symbols);
    OBSERVE(interp, EVENT_BRANCH, .node = node, .truth = true);
    if (UNLIKELY(interp->halted))
        return STATUS_ERROR;
    interp->loop_depth++;
    Status status = run_commands(interp, node->body);
    interp->loop_depth--;
    interp->frame->node = node;
    return status == STATUS_CONTINUE ? STATUS_OK : status;
}

// `status` is that of the last round.
static Status finish_loop(Interp *interp, Node *node, Status status)
{
    if (status == STATUS_OK)
        OBSERVE(interp, EVENT_BRANCH, .node = node, .truth = false);
    return closer_pass(interp, node->clause, status == STATUS_BREAK ? STATUS_OK : status);
}

Status run_while(Interp *interp, Node *node)
{
    if (node->argument_count == 0)
        return fail(interp, NULL,
                    "while() needs a condition" HINT "for an endless loop, write while(TRUE)");
    Status status = closer_check(interp, node, NULL);
    bool truth;
    while (status == STATUS_OK && (status = condition_test(interp, node, &truth)) == STATUS_OK &&
           truth)
        status = run_round(interp, node);
    return finish_loop(interp, node, status);
}

static Status loop_over_range(Interp *interp, Node *node, const LoopHeader *loop)
{
    Symbol *variable = value_intern(loop->variables.items[0], &interp->symbols);
    Status status = STATUS_OK;
    for (int64_t number = loop->start;
         status == STATUS_OK && (loop->step > 0 ? number <= loop->stop : number >= loop->stop);
         number += loop->step) {
        symbol_write_integer(interp, variable, number);
        status = run_round(interp, node);
    }
    return status;
}

static Status loop_over_items(Interp *interp, Node *node, const LoopHeader *loop)
{
    Symbol *variable = value_intern(loop->variables.items[0], &interp->symbols);
    Status status = STATUS_OK;
    for (size_t i = 0; status == STATUS_OK && i < loop->items.count; i++) {
        symbol_write(interp, variable, value_retain(loop->items.items[i]));
        status = run_round(interp, node);
    }
    return status;
}

static size_t longest_list(const LoopHeader *loop)
{
    size_t longest = 0;
    for (size_t i = 0; i < loop->items.count; i++)
        if (list_length(loop->items.items[i]) > longest)
            longest = list_length(loop->items.items[i]);
    return longest;
}

static bool has_rounds(const LoopHeader *loop)
{
    return loop->kind == LOOP_RANGE ||
           (loop->kind == LOOP_ZIP ? longest_list(loop) : loop->items.count) > 0;
}

static Status loop_over_zipped_lists(Interp *interp, Node *node, const LoopHeader *loop)
{
    size_t rounds = longest_list(loop);
    Status status = STATUS_OK;
    for (size_t round = 0; status == STATUS_OK && round < rounds; round++) {
        for (size_t i = 0; i < loop->items.count; i++) {
            Value *list = loop->items.items[i];
            variable_set(interp, loop->variables.items[i],
                         round < list_length(list) ? list_element(list, round) : NULL);
        }
        status = run_round(interp, node);
    }
    return status;
}

// What a loop variable holds after the loop; null for unset.
static Value *value_to_restore(Interp *interp, Value *name)
{
    if (policy_state(interp, 124) == POLICY_NEW) {
        Value *value = symbol_binding(interp, value_intern(name, &interp->symbols));
        return value_retain_if_any(value);
    }
    Value *value = variable_get(interp, name);
    return value_retain(value ? value : interp->empty);
}

static Status run_loop(Interp *interp, Node *node, const LoopHeader *loop)
{
    Value *storage[4];
    Values saved = values_on_stack(storage, COUNT_OF(storage));
    for (size_t i = 0; i < loop->variables.count; i++)
        values_push(&saved, value_to_restore(interp, loop->variables.items[i]));

    Status status = loop->kind == LOOP_RANGE   ? loop_over_range(interp, node, loop)
                    : loop->kind == LOOP_ITEMS ? loop_over_items(interp, node, loop)
                                               : loop_over_zipped_lists(interp, node, loop);

    for (size_t i = 0; i < saved.count; i++)
        variable_set(interp, loop->variables.items[i], saved.items[i]);
    saved.count = 0;
    values_free(&saved);
    return status;
}

Status run_foreach(Interp *interp, Node *node)
{
    LoopHeader loop;
    Status status = loop_header_read(interp, node, &loop);
    if (status == STATUS_OK)
        status = closer_check(interp, node, loop.name);
    if (status == STATUS_OK && has_rounds(&loop))
        status = run_loop(interp, node, &loop);
    loop_header_free(&loop);
    return finish_loop(interp, node, status);
}
