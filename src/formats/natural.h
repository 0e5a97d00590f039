// Natural order, in which "file9" comes before "file10".
#ifndef CMK_FORMATS_NATURAL_H
#define CMK_FORMATS_NATURAL_H

#include "base/text.h"

// Negative, zero or positive, as for strverscmp(): digits that start with a zero are a fraction, so
// 000 < 00 < 01 < 010 < 09 < 0 < 1 < 9 < 10. As in CMake, bytes beyond ASCII come first.
int natural_compare(Text a, Text b);

#endif
