#include "formats/hex.h"

void hex_append(Buffer *out, Text bytes)
{
    static const char digits[] = "0123456789abcdef";
    char *next = buffer_reserve(out, 2 * bytes.length);
    for (size_t i = 0; i < bytes.length; i++) {
        unsigned char byte = (unsigned char)bytes.bytes[i];
        next[2 * i] = digits[byte >> 4];
        next[2 * i + 1] = digits[byte & 15];
    }
    out->length += 2 * bytes.length;
}
