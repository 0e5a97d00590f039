// Generator expressions, which a script cannot evaluate but may want to remove.
#ifndef CMK_FORMATS_GENEX_H
#define CMK_FORMATS_GENEX_H

#include "base/buffer.h"

// Appends the text without its $<...> expressions and without empty list elements. An expression
// that is never closed stays, with all that follows it.
void genex_strip(Buffer *out, Text text);

#endif
