// Finding modules: in CMAKE_MODULE_PATH, then among the bundled ones, then in an installed CMake.
#ifndef CMK_EVAL_MODULES_H
#define CMK_EVAL_MODULES_H

#include "eval/interp.h"

// Where the bundled modules appear to be.
#define BUNDLED_ROOT "<cmk>"
#define BUNDLED_DIRECTORY BUNDLED_ROOT "/Modules"

// The path of the module with this file name, such as "FindGit.cmake", or null.
Value *module_find(Interp *interp, Text file_name);

// The bundled module at this path, or null.
const BundledModule *module_bundled_at(const Interp *interp, Text path);

// The value of CMAKE_ROOT, borrowed: the folder of an installed CMake that holds Modules, or
// BUNDLED_ROOT if there is none. The first call may search the disk.
Value *module_root(Interp *interp);

// Appends advice for a module that was not found: a near name, or how to point cmk at a CMake.
void module_advice(Interp *interp, Text name, Buffer *out);

#endif
