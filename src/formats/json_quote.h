// Writing a text as a JSON string.
#ifndef CMK_FORMATS_JSON_QUOTE_H
#define CMK_FORMATS_JSON_QUOTE_H

#include "base/buffer.h"

// Appends the text in double quotes, as CMake writes JSON. The result is always ASCII: other
// characters become \u escapes, and most bytes that are not UTF-8 become U+FFFD.
void json_append_quoted(Buffer *out, Text text);

#endif
