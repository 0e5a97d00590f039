// Bytes as hexadecimal text.
#ifndef CMK_FORMATS_HEX_H
#define CMK_FORMATS_HEX_H

#include "base/buffer.h"

// Appends two lower-case digits for each byte.
void hex_append(Buffer *out, Text bytes);

#endif
