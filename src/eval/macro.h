// Calling a macro: its arguments are pasted into the text of its body, which then runs in the
// caller's scope.
#ifndef CMK_EVAL_MACRO_H
#define CMK_EVAL_MACRO_H

#include "eval/interp.h"

// There must be an argument for each parameter.
Status macro_call(Interp *interp, Callable *macro, Args args);

// The names that a macro replaces are numbered in the order in which it replaces them: first its
// parameters, and from their count on, these.
enum { MACRO_ARGC, MACRO_ARGN, MACRO_ARGV, MACRO_ARGV0 };

// The number of the name, or NOT_FOUND if the macro never replaces ${name}.
size_t macro_name_number(const Callable *macro, Text name);

// What replaces that name in a call, or null for an ARGV<n> beyond the arguments.
Value *macro_replacement(const Callable *macro, Args args, size_t number);

// Finds the next ${name} in `rest` that the macro replaces, and moves `rest` past it. Returns its
// number, or NOT_FOUND if there is none.
size_t macro_next_mention(const Callable *macro, Text *rest, Text *name);

// Copies the macro's body into a new script, letting `edit` change each argument that mentions one
// of its names. `is_nested` says that the argument is inside another definition.
typedef void ArgumentEditor(Script *copy, Argument *argument, bool is_nested, void *context);
Script *macro_copy_body(const Callable *macro, ArgumentEditor *edit, void *context);

#endif
