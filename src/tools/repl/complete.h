// Tab completion. Each function is given the text before the cursor, finds the word that ends it,
// and adds what that word could become.
#ifndef CMK_TOOLS_REPL_COMPLETE_H
#define CMK_TOOLS_REPL_COMPLETE_H

#include "eval/interp.h"
#include "tools/editor/editor.h"

// In CMake code: commands, sub-commands, keywords, operators and variables, as the place demands.
void complete_code(Interp *interp, Text before, Completions *completions);

// A variable, bare or inside a reference.
void complete_variable(Interp *interp, Text before, Completions *completions);

// The name of a command, with nothing after it.
void complete_command_name(Interp *interp, Text before, Completions *completions);

// A topic for help: a command, or one of its sub-commands. The topic begins at `start`.
void complete_topic(Interp *interp, Text before, size_t start, Completions *completions);

// A path that begins at `start`.
void complete_path(const Interp *interp, Text before, size_t start, Completions *completions);

// Adds the candidate if it begins like the word at `completions->start`.
void complete_with(Text candidate, Text before, Completions *completions);

#endif
