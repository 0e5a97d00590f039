// Random CMake statements, made from a seed.
#ifndef CMK_TESTS_GRAMMAR_H
#define CMK_TESTS_GRAMMAR_H

#include "base/buffer.h"

// What a script prints after each statement that it has completed.
#define STATEMENT_MARK "-- done "

// Appends a script that runs this many statements, and prints its variables after each.
void generate_script(Buffer *out, uint64_t seed, size_t statements);

#endif
