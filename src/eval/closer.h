// The commands that divide and close blocks, which do nothing but may be written wrongly.
#ifndef CMK_EVAL_CLOSER_H
#define CMK_EVAL_CLOSER_H

#include "eval/interp.h"

COLD Status closer_compare(Interp *interp, Node *opener, const Value *name);

// Warns if the command that closes the block has arguments that do not repeat the opener's. `name`
// is the loop variable or the name being defined, and null for other blocks.
static inline Status closer_check(Interp *interp, Node *opener, const Value *name)
{
    return UNLIKELY(opener->end_needs_check) ? closer_compare(interp, opener, name) : STATUS_OK;
}

COLD Status closer_announce(Interp *interp, Node *clause, Status status);

// Tells observers that control passes an else(), or an endif() or the like, even on the way out
// with a `status` such as STATUS_BREAK. Returns `status` unless an observer objects.
static inline Status closer_pass(Interp *interp, Node *clause, Status status)
{
    return UNLIKELY(interp->observers) ? closer_announce(interp, clause, status) : status;
}

#endif
