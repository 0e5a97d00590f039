// What each hash algorithm supplies to digest.c, which does the buffering and padding for them all.
#ifndef CMK_FORMATS_DIGEST_BLOCKS_H
#define CMK_FORMATS_DIGEST_BLOCKS_H

#include "formats/digest.h"

// Each of these mixes `count` whole blocks into the state.
void md5_blocks(DigestState *state, const uint8_t *blocks, size_t count);
void sha1_blocks(DigestState *state, const uint8_t *blocks, size_t count);
void sha256_blocks(DigestState *state, const uint8_t *blocks, size_t count);
void sha512_blocks(DigestState *state, const uint8_t *blocks, size_t count);
void sha3_blocks(DigestState *state, const uint8_t *blocks, size_t count, size_t block_size);

// The same by the processor's own instructions. They do nothing and return false if it has none.
bool sha1_blocks_in_hardware(DigestState *state, const uint8_t *blocks, size_t count);
bool sha256_blocks_in_hardware(DigestState *state, const uint8_t *blocks, size_t count);

extern const DigestState md5_start, sha1_start;
extern const DigestState sha224_start, sha256_start, sha384_start, sha512_start;
extern const uint32_t sha256_constants[64];

// Written out, a loop over the rounds has constant indexes and keeps its state in registers.
#ifdef __GNUC__
#define UNROLLED _Pragma("GCC unroll 80")
#else
#define UNROLLED
#endif

static inline uint32_t rotate_left32(uint32_t word, unsigned count)
{
    return word << count | word >> (-count & 31);
}

static inline uint64_t rotate_left64(uint64_t word, unsigned count)
{
    return word << count | word >> (-count & 63);
}

static inline uint32_t load_little32(const uint8_t *bytes)
{
    return (uint32_t)bytes[3] << 24 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[1] << 8 | bytes[0];
}

static inline uint32_t load_big32(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

#endif
