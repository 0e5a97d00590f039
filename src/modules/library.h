// Everything that is built into cmk, for the program and for the embedding interface alike.
#ifndef CMK_MODULES_LIBRARY_H
#define CMK_MODULES_LIBRARY_H

#include "cmk/cmk.h"
#include "commands/builtins.h"
#include "modules/bundled.h"

// The fields of a Library, but for the tracer.
#define BUILT_IN .commands = builtin_commands, .modules = bundled_modules, .version = CMK_VERSION

#endif
