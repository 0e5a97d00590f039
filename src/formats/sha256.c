// SHA-224 and SHA-256, as in FIPS 180-4.
#include "formats/digest_blocks.h"

// From the fractions of the square roots of the first sixteen primes.
const DigestState sha256_start = {.words = {0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
                                            0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19}};
const DigestState sha224_start = {.words = {0xc1059ed8, 0x367cd507, 0x3070dd17, 0xf70e5939,
                                            0xffc00b31, 0x68581511, 0x64f98fa7, 0xbefa4fa4}};

// The fractions of the cube roots of the first 64 primes.
const uint32_t sha256_constants[64] = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
};

static inline uint32_t rotate_right(uint32_t word, unsigned count)
{
    return rotate_left32(word, 32 - count);
}

// The word for a round. `recent` holds those of the last sixteen rounds.
static inline uint32_t schedule(uint32_t recent[16], const uint8_t *block, size_t round)
{
    if (round < 16)
        return recent[round] = load_big32(block + 4 * round);
    uint32_t early = recent[(round - 15) % 16], late = recent[(round - 2) % 16];
    return recent[round % 16] += recent[(round - 7) % 16] +
                                 (rotate_right(early, 7) ^ rotate_right(early, 18) ^ early >> 3) +
                                 (rotate_right(late, 17) ^ rotate_right(late, 19) ^ late >> 10);
}

// One round. Instead of moving the eight working variables along, it moves their names.
static inline void mix(uint32_t working[8], size_t round, uint32_t input)
{
    uint32_t a = working[-round % 8], b = working[(1 - round) % 8], c = working[(2 - round) % 8];
    uint32_t e = working[(4 - round) % 8], f = working[(5 - round) % 8],
             g = working[(6 - round) % 8];
    uint32_t *d = &working[(3 - round) % 8], *h = &working[(7 - round) % 8];
    *h += input + (g ^ (e & (f ^ g))) +
          (rotate_right(e, 6) ^ rotate_right(e, 11) ^ rotate_right(e, 25));
    *d += *h;
    *h += ((a & b) | (c & (a | b))) +
          (rotate_right(a, 2) ^ rotate_right(a, 13) ^ rotate_right(a, 22));
}

void sha256_blocks(DigestState *state, const uint8_t *blocks, size_t count)
{
    for (; count > 0; count--, blocks += 64) {
        uint32_t recent[16], working[8];
        memcpy(working, state->words, sizeof working);
        UNROLLED
        for (size_t round = 0; round < 64; round++)
            mix(working, round, sha256_constants[round] + schedule(recent, blocks, round));
        for (size_t i = 0; i < 8; i++)
            state->words[i] += working[i];
    }
}
