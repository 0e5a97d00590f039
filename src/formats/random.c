#include "formats/random.h"

enum { SHORT_LAG = 3 };

// A lagged Fibonacci generator: each number is the sum of those 31 and 3 places before it. The
// lowest bit is the least random, and is dropped.
static uint32_t next_31_bits(Random *random)
{
    size_t oldest = random->oldest;
    random->oldest = (oldest + 1) % RANDOM_HISTORY;
    random->history[oldest] +=
        random->history[(oldest + RANDOM_HISTORY - SHORT_LAG) % RANDOM_HISTORY];
    return random->history[oldest] >> 1;
}

void random_seed(Random *random, uint32_t seed)
{
    // Park and Miller's simpler generator fills the history.
    int64_t number = seed == 0 ? 1 : (int32_t)seed;
    for (size_t i = 0; i < RANDOM_HISTORY; i++) {
        random->history[i] = (uint32_t)number;
        number = (number * 16807 % INT32_MAX + INT32_MAX) % INT32_MAX;
    }
    random->oldest = SHORT_LAG;
    for (int i = 0; i < 10 * RANDOM_HISTORY; i++)
        next_31_bits(random);
}

size_t random_index(Random *random, size_t limit)
{
    return (size_t)((uint64_t)next_31_bits(random) * limit >> 31);
}
