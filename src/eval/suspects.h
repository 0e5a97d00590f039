// Naming the unseen character that may be the real cause of a diagnostic; see syntax/hazards.h.
#ifndef CMK_EVAL_SUSPECTS_H
#define CMK_EVAL_SUSPECTS_H

#include "eval/diagnostic.h"

// Appends at most one note. It looks in `command`, or if that is null on the line of the excerpt,
// which the diagnostic must have. For an error it then looks further afield.
void suspects_note(Interp *interp, Buffer *notes, const Diagnostic *diagnostic,
                   const Node *command);

// With CR line ends, a script that starts with a comment is all comment. It runs without a word,
// and the error comes later and elsewhere. Each parsed script is shown here in case it is one of
// those.
void suspects_examine(Interp *interp, Script *script);

// The latest such script, or null.
const Script *suspects_lost_script(Interp *interp);

#endif
