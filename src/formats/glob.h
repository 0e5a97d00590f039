// Wildcard patterns: * for any run of bytes, ? for one, and [a-z] or [!a-z] for one of a set.
//
// Everything else stands for itself, even a backslash or a [ that is never closed. A leading dot is
// not special, and case matters.
#ifndef CMK_FORMATS_GLOB_H
#define CMK_FORMATS_GLOB_H

#include "base/text.h"

// Whether a wildcard may stand for a slash. In CMake's own patterns it may not.
typedef enum { GLOB_WITHIN_NAMES, GLOB_ACROSS_SLASHES } GlobReach;

// Whether the pattern matches the whole subject. Takes at most the product of their lengths.
bool glob_matches(Text pattern, Text subject, GlobReach reach);

// The offset of the first *, ? or [, or NOT_FOUND.
size_t glob_find_wildcard(Text pattern);

#endif
