// SHA-1, as in FIPS 180-4.
#include "formats/digest_blocks.h"

const DigestState sha1_start = {
    .words = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0}};

static inline uint32_t combine(size_t quarter, uint32_t b, uint32_t c, uint32_t d)
{
    switch (quarter) {
    case 0:
        return (d ^ (b & (c ^ d))) + 0x5a827999;
    case 1:
        return (b ^ c ^ d) + 0x6ed9eba1;
    case 2:
        return ((b & c) | (d & (b | c))) + 0x8f1bbcdc;
    default:
        return (b ^ c ^ d) + 0xca62c1d6;
    }
}

// The word for a step. `recent` holds those of the last sixteen steps.
static inline uint32_t schedule(uint32_t recent[16], const uint8_t *block, size_t step)
{
    if (step < 16)
        return recent[step] = load_big32(block + 4 * step);
    uint32_t mixed = recent[(step - 3) % 16] ^ recent[(step - 8) % 16] ^ recent[(step - 14) % 16] ^
                     recent[step % 16];
    return recent[step % 16] = rotate_left32(mixed, 1);
}

void sha1_blocks(DigestState *state, const uint8_t *blocks, size_t count)
{
    uint32_t *words = state->words;
    for (; count > 0; count--, blocks += 64) {
        uint32_t recent[16];
        uint32_t a = words[0], b = words[1], c = words[2], d = words[3], e = words[4];
        UNROLLED
        for (size_t step = 0; step < 80; step++) {
            uint32_t sum = rotate_left32(a, 5) + combine(step / 20, b, c, d) + e +
                           schedule(recent, blocks, step);
            e = d;
            d = c;
            c = rotate_left32(b, 30);
            b = a;
            a = sum;
        }
        words[0] += a;
        words[1] += b;
        words[2] += c;
        words[3] += d;
        words[4] += e;
    }
}
