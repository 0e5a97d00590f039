// The errors for calling something that does not exist, or with the wrong number of arguments.
#ifndef CMK_EVAL_USAGE_H
#define CMK_EVAL_USAGE_H

#include "eval/interp.h"

COLD Status fail_unknown_command(Interp *interp);

// `word` is null if there was none.
COLD Status fail_unknown_subcommand(Interp *interp, const Value *word);

// `args` are those after the sub-command.
COLD Status fail_argument_count(Interp *interp, Arity arity, Args args);

COLD Status fail_missing_parameters(Interp *interp, const Callable *callable, Args args);

#endif
