// How the cmk program ends when it runs out of memory or stack: it says which command was running,
// leaves no program or temporary file behind, and exits with status 1.
#ifndef CMK_TOOLS_EXHAUSTION_H
#define CMK_TOOLS_EXHAUSTION_H

#include "eval/interp.h"

// For the start of main().
void exhaustion_prepare(void);

// The message will name the command that this interpreter is running, for as long as it lives.
void exhaustion_watch(Interp *interp);

#endif
