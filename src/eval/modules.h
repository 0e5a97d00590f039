// Finding modules: in CMAKE_MODULE_PATH, then among the bundled ones, then in an installed CMake.
#ifndef CMK_EVAL_MODULES_H
#define CMK_EVAL_MODULES_H

#include "eval/installation.h"

// Where the bundled modules appear to be.
#define BUNDLED_DIRECTORY BUNDLED_ROOT "/Modules"

typedef enum { MODULE_TO_INCLUDE, MODULE_TO_FIND_PACKAGE } ModuleUse;

// The path of <name>.cmake, or of Find<name>.cmake; null if there is none or a policy has removed
// it. The warning for such a policy may halt the script.
Value *module_find(Interp *interp, Text name, ModuleUse use);

// The bundled module at this path, or null.
const BundledModule *module_bundled_at(const Interp *interp, Text path);

// Whether the path is that of a bundled module or lies among the installed ones.
bool module_is_standard(Interp *interp, Text path);

// The name of a module that defines the command, and the name that this one is a likely slip for.
// The caller releases it. Null if there is none.
Value *module_defining(Interp *interp, Text command);
Value *module_nearest(Interp *interp, Text name, ModuleUse use);

// Appends advice for a module that was not found: a near name, or how to point cmk at a CMake.
void module_advice(Interp *interp, Text name, Buffer *out);

#endif
