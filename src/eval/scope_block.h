// block(): a scope for variables, for policies or for both.
#ifndef CMK_EVAL_SCOPE_BLOCK_H
#define CMK_EVAL_SCOPE_BLOCK_H

#include "eval/interp.h"

Status run_scope_block(Interp *interp, Node *node);

#endif
