// Regular expressions as scripts meet them: compiled once, with results in CMAKE_MATCH_<n>.
#ifndef CMK_EVAL_MATCHES_H
#define CMK_EVAL_MATCHES_H

#include "eval/interp.h"
#include "formats/regex.h"

// The compiled pattern, borrowed from a bounded cache until the next call. If it is malformed,
// reports a fatal error with `pattern` as the culprit and returns null.
Regex *regex_for(Interp *interp, Value *pattern);

// The same, but it fills in `error` instead of reporting.
Regex *regex_try(Interp *interp, Value *pattern, RegexError *error);

// Appends the message, with a HINT, for a malformed pattern.
void regex_explain(Buffer *out, const Value *pattern, RegexError error);

// Empties the CMAKE_MATCH_<n> that the last match filled.
void matches_clear(Interp *interp);

// Sets CMAKE_MATCH_<n> and CMAKE_MATCH_COUNT, after matches_clear(). The caller must hold a
// reference to `subject`, which may itself have come from one of these variables.
void matches_store(Interp *interp, Value *subject, const RegexMatch *match);

#endif
