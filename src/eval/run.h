// The tree walker: runs commands in order and finds what each name means.
#ifndef CMK_EVAL_RUN_H
#define CMK_EVAL_RUN_H

#include "eval/interp.h"

// Runs `first` and the commands after it, which belong to the innermost frame's script, until one
// gives a status other than STATUS_OK.
Status run_commands(Interp *interp, Node *first);

// Runs the body of a file or a macro, where CMake lets some control flow pass without effect: a
// command that ends in continue() is over, and so is one that ends in break() unless `can_break`.
Status run_outermost_commands(Interp *interp, Node *first, bool can_break);

// Calls a command by name, in any case, with arguments that are already expanded. Diagnostics place
// it at the running command.
Status call_command(Interp *interp, Text name, Args args);

// The same, placed at another line, such as LINE_OF_WATCHER.
Status call_command_at(Interp *interp, Text name, Args args, uint32_t line);

// The same as if it were written with these unexpanded arguments of the running command.
Status call_command_unexpanded(Interp *interp, Text name, Argument *arguments, uint32_t count);

// The built-in that a lower-case name calls when no function or macro hides it, or null.
const CommandSpec *builtin_named(Interp *interp, Symbol *name);

// Whether a command of this name, in any case, exists.
bool command_exists(Interp *interp, Text name);

// Appends the lower-case names of all commands, unsorted.
void command_names(Interp *interp, Values *names);

#endif
