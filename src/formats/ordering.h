// Sorting texts the way list(SORT) does.
#ifndef CMK_FORMATS_ORDERING_H
#define CMK_FORMATS_ORDERING_H

#include "base/text.h"

// All false is the order of text_compare().
typedef struct {
    bool by_file_name;
    bool naturally;
    bool ignoring_case;
    bool descending;
} Ordering;

// Texts that compare equal keep their order if there are at most 16 in all. Beyond that they end up
// where CMake leaves them on Linux, which scripts come to depend on without knowing.
void ordering_sort(Ordering ordering, Text texts[], size_t count);

#endif
