// Replacing every match of a pattern, for string(REGEX REPLACE) and list(TRANSFORM REPLACE).
#ifndef CMK_COMMANDS_REPLACER_H
#define CMK_COMMANDS_REPLACER_H

#include "commands/match_trail.h"

// Owns nothing. It must not be used after script code has run or regex_for() has been called.
typedef struct {
    Regex *regex;
    RegexAnchoring anchoring;
    Value *replacement; // In which \0 to \9 are groups, \n is a newline and \\ a backslash.
    bool has_escapes;
    size_t highest_group;
    MatchTrail trail;
} Replacer;

// Fails if the pattern or the replacement is malformed.
Status replacer_start(Interp *interp, Replacer *replacer, Value *pattern, Value *replacement);

// Appends the subject with its matches replaced, and adds them to the trail. If nothing matches it
// appends nothing, so that the caller can keep the original. Fails if a match lacks a group.
Status replacer_apply(Interp *interp, Replacer *replacer, Text subject, Buffer *out);

#endif
