// Evaluating the condition of if(), elseif() and while().
#ifndef CMK_EVAL_CONDITION_H
#define CMK_EVAL_CONDITION_H

#include "eval/interp.h"

// Makes `node` the running command, and evaluates its arguments as a condition.
Status condition_test(Interp *interp, Node *node, bool *truth);

// For a command whose arguments are a condition: evaluates those of the running command, which
// reach it as `args`.
Status condition_evaluate(Interp *interp, Args args, bool *truth);

#endif
