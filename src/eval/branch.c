#include "eval/branch.h"

#include "eval/closer.h"
#include "eval/condition.h"
#include "eval/diagnostic.h"
#include "eval/run.h"

static inline Status test_elseif(Interp *interp, Node *clause, bool *truth)
{
    Status status = condition_test(interp, clause, truth);
    if (LIKELY(clause->argument_count > 0) || status != STATUS_OK)
        return status;
    return report(interp, SEVERITY_DEVELOPER, NULL,
                  "this elseif() has no condition, so its branch never runs" HINT
                  "did you mean else()?");
}

// Finds the clause whose body is to run, which is the endif() if there is none.
static inline Status choose_clause(Interp *interp, Node *opener, Node **chosen)
{
    bool truth = false;
    Status status = condition_test(interp, opener, &truth);
    if (status == STATUS_OK)
        status = closer_check(interp, opener, NULL);
    Node *clause = opener;
    while (status == STATUS_OK && clause->kind != NODE_END) {
        OBSERVE(interp, EVENT_BRANCH, .node = clause, .truth = truth);
        if (truth)
            break;
        clause = clause->clause;
        truth = clause->kind == NODE_ELSE;
        if (clause->kind == NODE_ELSEIF)
            status = test_elseif(interp, clause, &truth);
        else if (truth)
            status = closer_pass(interp, clause, STATUS_OK);
    }
    *chosen = clause;
    return status;
}

Status run_if(Interp *interp, Node *node)
{
    Node *clause;
    Status status = choose_clause(interp, node, &clause);
    if (status == STATUS_OK && clause->body)
        status = run_commands(interp, clause->body);
    return UNLIKELY(interp->observers) ? closer_announce(interp, node_end(clause), status) : status;
}
