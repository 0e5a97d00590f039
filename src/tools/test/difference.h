// Showing how two values differ.
#ifndef CMK_TOOLS_TEST_DIFFERENCE_H
#define CMK_TOOLS_TEST_DIFFERENCE_H

#include "base/value.h"

// Appends indented lines with no control characters: a diff for texts of several lines, and
// otherwise both values with a caret at the first difference. The values must differ.
void difference_describe(Buffer *out, Value *actual, Value *expected);

#endif
