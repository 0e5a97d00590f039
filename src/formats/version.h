// Dotted version numbers.
#ifndef CMK_FORMATS_VERSION_H
#define CMK_FORMATS_VERSION_H

#include "base/text.h"

// Negative, zero or positive as `a` is older than, the same as or newer than `b`. Parts are numbers
// of any size, a missing part is zero, and the version ends where its digits and dots do.
int version_compare(Text a, Text b);

// Reads up to `most` leading parts into `parts`, zeroes the others, and returns how many there
// were.
size_t version_parse(Text text, unsigned parts[], size_t most);

#endif
