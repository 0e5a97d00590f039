// What every fuzz target shares.
#ifndef CMK_TESTS_FUZZ_H
#define CMK_TESTS_FUZZ_H

#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"

// Tries one input and returns zero. The name is the one that libFuzzer calls.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline Text fuzz_text(const uint8_t *data, size_t size)
{
    return size > 0 ? (Text){(const char *)data, size} : TEXT("");
}

// Unlike assert(), this holds in release builds too.
#define REQUIRE(condition) fuzz_require(condition, #condition, __FILE__, __LINE__)

static inline void fuzz_require(bool holds, const char *condition, const char *file, int line)
{
    if (!holds) {
        (void)fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, condition);
        abort();
    }
}

#endif
