// What the sub-commands of cmake_path() share.
#ifndef CMK_COMMANDS_CMAKE_PATH_H
#define CMK_COMMANDS_CMAKE_PATH_H

#include "eval/command.h"

// Keywords may stand anywhere among the other arguments. All values are borrowed.
typedef struct {
    Value *inputs[2]; // The first arguments that belong to no keyword, or null.
    Value *output_variable;
    Value *base_directory;
    bool normalize;
    bool last_only;
} PathOptions;

// Reads `args` by the keywords of the running sub-command. `inputs` is how many others it takes.
Status cmake_path_options(Interp *interp, Args args, Arity inputs, PathOptions *options);

// The value of a path variable, borrowed. Null, having reported it, if the variable is undefined.
Value *cmake_path_variable(Interp *interp, Value *name);

// Sets the variable, consuming `value`. Fails if the name is empty.
Status cmake_path_store(Interp *interp, Value *name, Value *value);

// The sub-commands that make one path from another.
extern const CommandSpec cmake_path_edit_subcommands[];

#endif
