// Calling a function.
//
// A call defines ARGC, ARGV, ARGN, ARGV<n> and four CMAKE_CURRENT_FUNCTION variables, and most
// functions read none of them. So they are not stored: their symbols have a role that sends a
// reader to the calls under way, where the value is made on first use.
#ifndef CMK_EVAL_FUNCTION_H
#define CMK_EVAL_FUNCTION_H

#include "eval/interp.h"

// There must be an argument for each parameter.
Status function_call(Interp *interp, Callable *function, Args args);

// Ends a return(): hands the variables that it named to the parent scope.
Status return_propagate(Interp *interp);

// Gives the symbols above their roles.
void call_variables_declare(Interp *interp);

// What the current scope sees of a symbol with such a role; borrowed, and null if it is unset.
Value *call_variable_binding(Interp *interp, const Symbol *symbol);

// The symbol ARGV<index>.
Symbol *call_argument_symbol(Interp *interp, size_t index);

// Shortcut "arguments as given": gets the innermost call's arguments, borrowed, without reading
// ARGC and each ARGV<n>. Valid, and true, if none of those has been set since the call began.
bool call_arguments_untouched(const Interp *interp, Args *args);

// Shortcut "forwarded arguments": appends what an unquoted ${ARGN} or ${ARGV} gives, without
// joining the arguments and splitting them again. Valid, and true, if that would not change them.
// `symbol` must have ROLE_CALL_VARIABLE.
bool call_forward_arguments(const Interp *interp, const Symbol *symbol, Values *out);

#endif
