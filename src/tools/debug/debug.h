// The debugger: runs a script under the control of commands from standard input.
#ifndef CMK_TOOLS_DEBUG_DEBUG_H
#define CMK_TOOLS_DEBUG_DEBUG_H

#include "base/values.h"

typedef struct {
    const char *argv0;
    Args leading; // The words of the command line before the script,
    Text script;
    Args trailing;    // and after it.
    Args definitions; // What follows each -D among them.
} DebugTarget;

// Returns the exit status.
int debug_run(DebugTarget target);

#endif
