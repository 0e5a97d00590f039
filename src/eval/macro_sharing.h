// Shortcut "shared macro body": running a macro without pasting any text.
//
// Pasting a value into an argument and then expanding that argument gives the same as expanding it
// with the value behind a reference, provided that the pasted text would not be evaluated again.
// So the body is compiled once with a private symbol, a hole, for each name that the macro
// replaces, and a call only binds the holes. The body's templates and plans then serve every call.
#ifndef CMK_EVAL_MACRO_SHARING_H
#define CMK_EVAL_MACRO_SHARING_H

#include "eval/interp.h"

typedef struct SharedBody SharedBody;

// Binds the holes for this call and returns the shared body, borrowed; or returns null if this call
// needs real pasting. The empty `outer` receives the bindings of any call that is under way.
Script *shared_body_enter(Interp *interp, Callable *macro, Args args, Values *outer);

// Puts those bindings back.
void shared_body_leave(const Callable *macro, Values *outer);

// Accepts null.
void shared_body_free(SharedBody *body);

#endif
