// Unsigned integers of one to eight bytes, as binary formats store them.
#ifndef CMK_FORMATS_ENDIAN_H
#define CMK_FORMATS_ENDIAN_H

#include "base/buffer.h"

static inline uint64_t little_endian_read(const char *bytes, size_t width)
{
    uint64_t number = 0;
    for (size_t i = width; i-- > 0;)
        number = number << 8 | (uint8_t)bytes[i];
    return number;
}

// The same for eight bytes, spelt out so that compilers make it a single load.
static inline uint64_t little_endian_read_word(const char *bytes)
{
    const uint8_t *b = (const uint8_t *)bytes;
    return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

static inline uint64_t big_endian_read(const char *bytes, size_t width)
{
    uint64_t number = 0;
    for (size_t i = 0; i < width; i++)
        number = number << 8 | (uint8_t)bytes[i];
    return number;
}

static inline void little_endian_append(Buffer *out, uint64_t number, size_t width)
{
    char *bytes = buffer_reserve(out, width);
    for (size_t i = 0; i < width; i++)
        bytes[i] = (char)(number >> 8 * i);
    out->length += width;
}

static inline void big_endian_append(Buffer *out, uint64_t number, size_t width)
{
    for (size_t i = width; i-- > 0;)
        buffer_append_byte(out, (char)(number >> 8 * i));
}

#endif
