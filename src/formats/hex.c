#include "formats/hex.h"

// Unlike a look-up in a table, this lets the compiler convert many bytes at once.
static inline char hex_digit(uint8_t nibble)
{
    return (char)(nibble + (nibble < 10 ? '0' : 'a' - 10));
}

void hex_append(Buffer *out, Text bytes)
{
    char *restrict digits = buffer_reserve(out, 2 * bytes.length);
    for (size_t i = 0; i < bytes.length; i++) {
        uint8_t byte = (uint8_t)bytes.bytes[i];
        digits[2 * i] = hex_digit(byte >> 4);
        digits[2 * i + 1] = hex_digit(byte & 15);
    }
    out->length += 2 * bytes.length;
}
