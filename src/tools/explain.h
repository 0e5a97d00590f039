// Explaining: narrating a run on standard error, so that a learner sees what the language does.
#ifndef CMK_TOOLS_EXPLAIN_H
#define CMK_TOOLS_EXPLAIN_H

#include "tools/explain/focus.h"

// Narrates from now on, in colour if the interpreter's diagnostics are. Does nothing if it already
// does. Call this and explain_stop() between commands.
void explain_start(Interp *interp);

// Does nothing unless it is narrating. Need not be called before the interpreter is destroyed.
void explain_stop(Interp *interp);

bool explain_is_on(Interp *interp);

// Narrows the narration to the commands in any focus that is added, and what they call. Standard
// modules are narrated only where a focus names them or their commands.
void explain_narrow(Interp *interp, Focus focus);

// Warns of each focus that the run never reached.
void explain_report_unreached(Interp *interp);

#endif
