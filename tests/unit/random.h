// Seeded random numbers, for property tests and generated scripts.
#ifndef CMK_TESTS_RANDOM_H
#define CMK_TESTS_RANDOM_H

#include <stddef.h>
#include <stdint.h>

static inline size_t random_below(uint64_t *seed, size_t limit)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)(*seed >> 33) % limit;
}

#endif
