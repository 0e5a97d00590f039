// --warn-uninitialized: a warning for each ${name} whose variable has never been set.
#ifndef CMK_TOOLS_UNINITIALIZED_H
#define CMK_TOOLS_UNINITIALIZED_H

#include "eval/interp.h"

// As in CMake, only scripts below the working directory are watched, unless `everywhere` is given.
void uninitialized_start(Interp *interp, bool everywhere);

#endif
