// Guessing what was meant by a name that means nothing.
#ifndef CMK_EVAL_ADVICE_H
#define CMK_EVAL_ADVICE_H

#include "eval/interp.h"

// Appends how to mend a call of a command that does not exist. `name` is in lower case.
void advise_on_command(Interp *interp, Text name, Buffer *out);

// Appends what to write instead of the first of `words`, which is no sub-command of `spec`. False,
// with nothing appended, if there is no good guess.
bool advise_on_subcommand(const CommandSpec *spec, Args words, Buffer *out);

// Looks among `args` for a slip for a word in the usage of `spec`. Returns that argument and sets
// `meant`, or returns null. `suspect` may be null; of the others, only those in capitals count.
const Value *find_misspelt_keyword(const CommandSpec *spec, Args args, const Value *suspect,
                                   Text *meant);

// The name of a variable, or the path of a file beside this one, that it is a likely slip for. The
// caller releases it. Null if there is none.
Value *variable_nearest(Interp *interp, Text name);
Value *file_nearest(Text path);

#endif
