// Growing a value at its front.
#ifndef CMK_BASE_VALUE_PREPEND_H
#define CMK_BASE_VALUE_PREPEND_H

#include "base/value.h"

// The mirror of value_append(), with the same contract. A series of calls takes linear time.
Value *value_prepend(Value *value, Text text);

#endif
