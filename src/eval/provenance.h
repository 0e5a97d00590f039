// Where the running command's values came from, for diagnostics.
//
// Keeping track while expanding would slow every command for the sake of the few that fail, so
// these expand the arguments again, without watchers or observers hearing of it.
#ifndef CMK_EVAL_PROVENANCE_H
#define CMK_EVAL_PROVENANCE_H

#include "eval/interp.h"

// Fills in, for each argument as written, how many values there are up to and including its own.
// False if that no longer adds up, because a variable has changed since.
bool provenance_find_ends(Interp *interp, size_t ends[]);

// The argument that gave this very value, or null.
const Argument *provenance_of(Interp *interp, const Value *value);

// Appends "note:" lines: the values as they arrived, and why any argument vanished or split.
void provenance_note_arguments(Interp *interp, Buffer *out);

// Appends a "note:" line for each argument before this one that vanished, and so moved it forward.
void provenance_note_shift(Interp *interp, const Argument *argument, Buffer *out);

// Appends a "note:" line for each variable in the argument that is empty or not defined.
void provenance_note_blanks(Interp *interp, const Argument *argument, Buffer *out);

// If the command is in a macro, appends a "note:" line for each name that was replaced in it.
void provenance_note_macro(const Interp *interp, Buffer *out);

#endif
