// --profiling-format=google-trace: when each command began and ended, for a trace viewer.
#ifndef CMK_TOOLS_TIMELINE_H
#define CMK_TOOLS_TIMELINE_H

#include "eval/interp.h"

Status timeline_start(Interp *interp, Text path);

// Completes and closes the file, if one was started.
Status timeline_finish(Interp *interp);

#endif
