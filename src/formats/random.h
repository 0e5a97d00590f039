// Pseudo-random numbers: for each seed, the sequence that CMake gets from glibc's rand(). They are
// easy to predict, so they are no good for secrets.
#ifndef CMK_FORMATS_RANDOM_H
#define CMK_FORMATS_RANDOM_H

#include <stddef.h>
#include <stdint.h>

enum { RANDOM_HISTORY = 31 };

typedef struct {
    uint32_t history[RANDOM_HISTORY]; // A ring.
    size_t oldest;
} Random;

void random_seed(Random *random, uint32_t seed);

// A number from zero up to, but not including, `limit`.
size_t random_index(Random *random, size_t limit);

#endif
