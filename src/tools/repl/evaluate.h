// Evaluating what is typed at a prompt, in the current scope and under the current policies.
//
// An error is reported and noted in the dialogue, but leaves the interpreter able to go on as it
// was, even in the middle of a script.
#ifndef CMK_TOOLS_REPL_EVALUATE_H
#define CMK_TOOLS_REPL_EVALUATE_H

#include "eval/interp.h"
#include "tools/repl/dialogue.h"

typedef struct {
    Interp *interp;
    Dialogue *dialogue;
    const Frame *macro; // A macro's call, whose arguments are pasted into the text; or null.
} Evaluator;

// The path that diagnostics give for typed code.
Value *evaluate_path(const Interp *interp);

// These return STATUS_OK, STATUS_ERROR or STATUS_EXIT.
Status evaluate_code(Evaluator evaluator, Text code);
Status evaluate_file(Evaluator evaluator, Text path);

// Evaluates the arguments of an if(), and leaves no trace, not even in CMAKE_MATCH_<n>.
Status evaluate_condition(Evaluator evaluator, Text condition, bool *truth);

// Expands arguments without splitting them, and joins them with spaces. Null after an error.
Value *evaluate_text(Evaluator evaluator, Text text);

#endif
