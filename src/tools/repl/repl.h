// The REPL: reads entries from standard input, runs them, and shows the variables that changed.
#ifndef CMK_TOOLS_REPL_REPL_H
#define CMK_TOOLS_REPL_REPL_H

#include "eval/interp.h"

// Loads the files first. Returns the exit status.
int repl_run(Interp *interp, Args files);

#endif
