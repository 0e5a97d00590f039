// The words that CMake takes for true and false. A text may be neither.
#ifndef CMK_FORMATS_TRUTH_H
#define CMK_FORMATS_TRUTH_H

#include "base/text.h"

// 1, ON, YES, TRUE or Y, in any case.
bool is_true_constant(Text text);

// Empty, or 0, OFF, NO, FALSE, N or IGNORE in any case, or what is_not_found() accepts.
bool is_false_constant(Text text);

// NOTFOUND, or anything that ends in -NOTFOUND.
bool is_not_found(Text text);

#endif
