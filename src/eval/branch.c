#include "eval/branch.h"

#include "eval/closer.h"
#include "eval/condition.h"
#include "eval/run.h"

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
        if (clause->kind == NODE_ELSEIF)
            status = condition_test(interp, clause, &truth);
        else if ((truth = clause->kind == NODE_ELSE))
            status = closer_pass(interp, clause);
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
    if (UNLIKELY(interp->observers) && status == STATUS_OK)
        return closer_announce(interp, node_end(clause));
    return status;
}
