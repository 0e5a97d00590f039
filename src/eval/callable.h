// Defining commands at run time. The definition that is replaced stays available as _name.
#ifndef CMK_EVAL_CALLABLE_H
#define CMK_EVAL_CALLABLE_H

#include "eval/interp.h"

// Whether a lower-case name is one of those, such as "if", that cannot be redefined.
bool steers_control_flow(Text name);

// Runs a function() or macro() node.
Status define_callable(Interp *interp, Node *node);

// Defines a command that C code carries out. `free_context` may be null. Fails for the commands
// that steer control flow; the context is then freed at once.
Status define_host_command(Interp *interp, Text name,
                           Status (*run)(Interp *interp, Args args, void *context), void *context,
                           void (*free_context)(void *context));

Status callable_call(Interp *interp, Callable *callable, Args args);

// Accepts null.
void callable_release(Callable *callable);

#endif
