// The observer that counts what runs. It leaves out standard modules and evaluated code.
#ifndef CMK_TOOLS_COVERAGE_RECORDER_H
#define CMK_TOOLS_COVERAGE_RECORDER_H

#include "eval/interp.h"
#include "tools/coverage/counts.h"

// Counts from now until the interpreter is destroyed.
void recorder_start(Interp *interp);

const CoveredFiles *recorder_files(Interp *interp);

#endif
