// The CMake that is installed on this machine, if any. cmk borrows its modules, and looks for it
// only when a script asks.
#ifndef CMK_EVAL_INSTALLATION_H
#define CMK_EVAL_INSTALLATION_H

#include "eval/interp.h"

// What stands for CMAKE_ROOT when there is no installed CMake.
#define BUNDLED_ROOT "<cmk>"

// The folder that holds the installation's Modules, or BUNDLED_ROOT. Borrowed.
Value *installation_root(Interp *interp);

// Marks CMAKE_ROOT, CMAKE_CTEST_COMMAND and CMAKE_CPACK_COMMAND as ROLE_INSTALLATION.
void installation_declare_variables(Interp *interp);

// Gives such a symbol its cache entry, after which it is an ordinary one.
void installation_define_variable(Interp *interp, Symbol *symbol);

#endif
