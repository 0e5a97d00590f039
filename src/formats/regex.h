// Regular expressions in CMake's dialect, with the match that backtracking would choose.
#ifndef CMK_FORMATS_REGEX_H
#define CMK_FORMATS_REGEX_H

#include "base/text.h"

// The whole match and the groups that CMAKE_MATCH_<n> can name.
enum { REGEX_GROUPS = 10 };

typedef struct Regex Regex;

// Offsets into the subject. Both are NOT_FOUND for a group that took no part in the match.
typedef struct {
    size_t start[REGEX_GROUPS];
    size_t end[REGEX_GROUPS];
} RegexMatch;

typedef struct {
    const char *reason; // A constant phrase, such as "this ( is never closed".
    size_t offset;      // Into the pattern.
} RegexError;

// Returns null and fills in `error` if the pattern is malformed.
Regex *regex_compile(Text pattern, RegexError *error);

// Accepts null.
void regex_free(Regex *regex);

// Finds the leftmost match that starts at or after `from`. ^ matches only at offset zero.
bool regex_search(Regex *regex, Text subject, size_t from, RegexMatch *match);

#endif
