#include "eval/scope_block.h"

#include "eval/closer.h"
#include "eval/diagnostic.h"
#include "eval/expand.h"
#include "eval/run.h"

typedef struct {
    bool variables;
    bool policies;
    Values propagated;
} BlockScopes;

static Status read_scope_kind(Interp *interp, const Value *word, BlockScopes *scopes)
{
    if (value_is(word, "VARIABLES"))
        scopes->variables = true;
    else if (value_is(word, "POLICIES"))
        scopes->policies = true;
    else
        return fail_unknown_word(interp, word, "kind of scope",
                                 KEYWORDS({"POLICIES"}, {"VARIABLES"}));
    return STATUS_OK;
}

// [SCOPE_FOR [POLICIES] [VARIABLES]] [PROPAGATE <variable>...]
static Status read_arguments(Interp *interp, Args args, BlockScopes *scopes)
{
    const Value *keyword = NULL;
    for (size_t i = 0; i < args.count; i++) {
        Value *word = args.items[i];
        if (value_is(word, "SCOPE_FOR") || value_is(word, "PROPAGATE"))
            keyword = word;
        else if (!keyword)
            return fail_unknown_word(interp, word, "keyword",
                                     KEYWORDS({"SCOPE_FOR"}, {"PROPAGATE"}));
        else if (value_is(keyword, "PROPAGATE"))
            values_push(&scopes->propagated, value_retain(word));
        else if (read_scope_kind(interp, word, scopes) != STATUS_OK)
            return STATUS_ERROR;
    }
    if (!scopes->variables && !scopes->policies) {
        if (args_find(args, TEXT("SCOPE_FOR")) != NOT_FOUND)
            return fail_usage(interp, NULL, "SCOPE_FOR needs POLICIES or VARIABLES after it");
        scopes->variables = scopes->policies = true;
    }
    if (scopes->propagated.count > 0 && !scopes->variables)
        return fail(interp, scopes->propagated.items[0],
                    "there is nothing to propagate from, as this block has no variable scope" HINT
                    "add VARIABLES after SCOPE_FOR, or drop PROPAGATE");
    return STATUS_OK;
}

static Status run_in_variable_scope(Interp *interp, Node *node, Args propagated)
{
    uint32_t outer = scope_enter(&interp->scopes);
    OBSERVE(interp, EVENT_SCOPE_ENTER);
    Status status = run_commands(interp, node->body);
    interp->frame->node = node->clause;
    // Neither can fail, since this scope has a parent.
    if (status == STATUS_RETURN)
        (void)variables_propagate(interp, values_args(&interp->propagated));
    (void)variables_propagate(interp, propagated);
    OBSERVE(interp, EVENT_SCOPE_LEAVE);
    scope_leave(&interp->scopes, outer);
    return status;
}

static Status run_in_scopes(Interp *interp, Node *node, const BlockScopes *scopes)
{
    PolicyStack *policies = &interp->policies;
    PolicyEntry entry = {*policies_current(policies), .is_fixed = true};
    size_t outer = scopes->policies ? policies_enter(policies, entry) : 0;
    Status status = scopes->variables
                        ? run_in_variable_scope(interp, node, values_args(&scopes->propagated))
                        : run_commands(interp, node->body);
    if (scopes->policies && !policies_leave(policies, outer) && status == STATUS_OK) {
        interp->frame->node = node->clause;
        return fail_unpopped_policies(interp);
    }
    return status;
}

Status run_scope_block(Interp *interp, Node *node)
{
    BlockScopes scopes = {0};
    Invocation invocation;
    Status status = invocation_begin(interp, node, &invocation, NULL);
    interp->frame->spec = builtin_named(interp, node->name);
    if (status == STATUS_OK)
        status = read_arguments(interp, invocation.args, &scopes);
    status = invocation_end(interp, &invocation, status);
    if (status == STATUS_OK)
        status = closer_check(interp, node, NULL);
    if (status == STATUS_OK)
        status = run_in_scopes(interp, node, &scopes);
    values_free(&scopes.propagated);
    return closer_pass(interp, node->clause, status);
}
