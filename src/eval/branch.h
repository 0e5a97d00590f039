// if(), elseif() and else().
#ifndef CMK_EVAL_BRANCH_H
#define CMK_EVAL_BRANCH_H

#include "eval/interp.h"

Status run_if(Interp *interp, Node *node);

#endif
