// --strict: errors for mistakes that CMake lets pass and that show only at run time.
#ifndef CMK_TOOLS_STRICT_STRICT_H
#define CMK_TOOLS_STRICT_STRICT_H

#include "eval/interp.h"

// Checks every script but the standard modules, from now until the interpreter is destroyed.
void strict_start(Interp *interp);

#endif
