// A cache entry as text: `NAME:TYPE=value` or `NAME=value`, as in CMakeCache.txt and after -D.
#ifndef CMK_FORMATS_CACHE_LINE_H
#define CMK_FORMATS_CACHE_LINE_H

#include "base/text.h"

// The texts lie within the line.
typedef struct {
    Text name;     // Without the double quotes that let it hold a colon.
    Text type;     // Empty if not given.
    Text value;    // Without blanks at its end, or the single quotes that protect them.
    bool has_type; // Even an empty one.
} CacheLine;

// False if the line has no =.
bool cache_line_parse(Text line, CacheLine *entry);

#endif
