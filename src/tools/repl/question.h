// What is typed at a prompt without being code: a question about a value or a command, or a slip.
#ifndef CMK_TOOLS_REPL_QUESTION_H
#define CMK_TOOLS_REPL_QUESTION_H

#include "tools/repl/evaluate.h"

// Whether the text is a variable that is set, starts with a reference or a quote, or is a
// condition.
bool question_has_value(Evaluator evaluator, Text text);

// Prints `lead` and then a variable that is given by its label, the truth of a condition, or what a
// text expands to. Returns false, having complained, if the text is none of these.
bool question_print(Evaluator evaluator, const char *lead, Text text);

// Prints help on a command, given as words.
void question_help(Evaluator evaluator, Text topic);

// If the entry is written as in a shell or in Python, says how to write it and returns true.
bool question_correct(Evaluator evaluator, Text entry);

// The function or macro of this name, in any case, or null.
const Callable *definition_named(const Interp *interp, Text name);

#endif
