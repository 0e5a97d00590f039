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

// Evaluates the arguments of an if().
Status evaluate_condition(Evaluator evaluator, Text condition, bool *truth);

// Whether the text is a variable that is set, or has a reference in it.
bool evaluate_has_value(Evaluator evaluator, Text text);

// Prints a variable that is given by its label, or else what the text expands to.
void evaluate_and_print(Evaluator evaluator, Text text);

// Prints help on a built-in command, given as words.
void evaluate_help(Dialogue *dialogue, Text topic);

#endif
