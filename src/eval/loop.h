// foreach() and while().
#ifndef CMK_EVAL_LOOP_H
#define CMK_EVAL_LOOP_H

#include "eval/interp.h"

Status run_foreach(Interp *interp, Node *node);
Status run_while(Interp *interp, Node *node);

#endif
