#include "formats/archive/crc32.h"

#include "formats/endian.h"

static const uint32_t polynomial = 0xEDB88320;

void crc32_prepare(Crc32Table *table)
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t remainder = byte;
        for (int bit = 0; bit < 8; bit++)
            remainder = remainder >> 1 ^ (remainder & 1 ? polynomial : 0);
        table->steps[0][byte] = remainder;
    }
    for (size_t following = 1; following < 8; following++) {
        for (size_t byte = 0; byte < 256; byte++) {
            uint32_t previous = table->steps[following - 1][byte];
            table->steps[following][byte] = previous >> 8 ^ table->steps[0][previous & 0xFF];
        }
    }
}

uint32_t crc32_extend(const Crc32Table *table, uint32_t checksum, Text bytes)
{
    const uint32_t(*steps)[256] = table->steps;
    uint32_t remainder = ~checksum;
    size_t at = 0;
    for (; bytes.length - at >= 8; at += 8) {
        uint64_t word = little_endian_read_word(bytes.bytes + at) ^ remainder;
        remainder = steps[7][word & 0xFF] ^ steps[6][word >> 8 & 0xFF] ^
                    steps[5][word >> 16 & 0xFF] ^ steps[4][word >> 24 & 0xFF] ^
                    steps[3][word >> 32 & 0xFF] ^ steps[2][word >> 40 & 0xFF] ^
                    steps[1][word >> 48 & 0xFF] ^ steps[0][word >> 56];
    }
    for (; at < bytes.length; at++)
        remainder = remainder >> 8 ^ steps[0][(remainder ^ (uint8_t)bytes.bytes[at]) & 0xFF];
    return ~remainder;
}
