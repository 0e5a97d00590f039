// SHA-3, as in FIPS 202. The state is a grid of five by five lanes, stored row by row.
#include "formats/digest_blocks.h"

static const uint64_t round_constants[24] = {
    0x0000000000000001, 0x0000000000008082, 0x800000000000808a, 0x8000000080008000,
    0x000000000000808b, 0x0000000080000001, 0x8000000080008081, 0x8000000000008009,
    0x000000000000008a, 0x0000000000000088, 0x0000000080008009, 0x000000008000000a,
    0x000000008000808b, 0x800000000000008b, 0x8000000000008089, 0x8000000000008003,
    0x8000000000008002, 0x8000000000000080, 0x000000000000800a, 0x800000008000000a,
    0x8000000080008081, 0x8000000000008080, 0x0000000080000001, 0x8000000080008008,
};

static const uint8_t rotations[25] = {0,  1,  62, 28, 27, 36, 44, 6,  55, 20, 3,  10, 43,
                                      25, 39, 41, 45, 15, 21, 8,  18, 2,  61, 56, 14};

// Theta folds the neighbouring columns into each lane, rho rotates the lane and pi moves it.
static inline void spread(const uint64_t lanes[25], uint64_t moved[25])
{
    uint64_t columns[5];
    UNROLLED
    for (size_t x = 0; x < 5; x++)
        columns[x] = lanes[x] ^ lanes[x + 5] ^ lanes[x + 10] ^ lanes[x + 15] ^ lanes[x + 20];
    UNROLLED
    for (size_t i = 0; i < 25; i++) {
        size_t x = i % 5, y = i / 5;
        uint64_t lane = lanes[i] ^ (columns[(x + 4) % 5] ^ rotate_left64(columns[(x + 1) % 5], 1));
        moved[y + 5 * ((2 * x + 3 * y) % 5)] = rotate_left64(lane, rotations[i]);
    }
}

static void permute(uint64_t lanes[25])
{
    for (size_t round = 0; round < COUNT_OF(round_constants); round++) {
        uint64_t moved[25];
        spread(lanes, moved);
        // Chi mixes each row, and iota makes the rounds differ.
        UNROLLED
        for (size_t i = 0; i < 25; i++) {
            size_t row = i - i % 5;
            lanes[i] = moved[i] ^ (~moved[row + (i + 1) % 5] & moved[row + (i + 2) % 5]);
        }
        lanes[0] ^= round_constants[round];
    }
}

void sha3_blocks(DigestState *state, const uint8_t *blocks, size_t count, size_t block_size)
{
    for (; count > 0; count--) {
        for (size_t i = 0; i < block_size / 8; i++, blocks += 8)
            state->lanes[i] ^= (uint64_t)load_little32(blocks + 4) << 32 | load_little32(blocks);
        permute(state->lanes);
    }
}
