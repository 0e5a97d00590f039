// --profile: where a script spends its time.
#ifndef CMK_TOOLS_PROFILE_H
#define CMK_TOOLS_PROFILE_H

#include "eval/interp.h"

void profile_start(Interp *interp);

// Prints the costliest functions and lines on standard error.
Status profile_finish(Interp *interp);

#endif
