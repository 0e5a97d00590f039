// Shortcut "parsed before": a file that is included again, or code that is evaluated again, reuses
// its tree with all its templates and plans. Valid when both the path and the text are the same.
#ifndef CMK_EVAL_SCRIPT_CACHE_H
#define CMK_EVAL_SCRIPT_CACHE_H

#include "eval/interp.h"

// A reference to the script, or null.
Script *script_cache_find(Interp *interp, const Value *path, const Value *source);

// Offers a script that parsed without a warning. Only the most recent small ones are kept.
void script_cache_add(Interp *interp, Script *script);

#endif
