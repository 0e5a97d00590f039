// TestCase: one test, and in time its result.
#ifndef CMK_TOOLS_TEST_CASE_H
#define CMK_TOOLS_TEST_CASE_H

#include "tools/test/verdict.h"

typedef struct {
    Value *path;     // Of its file, absolute.
    Value *file;     // The same as it is shown.
    Value *function; // Null if the file itself is the test.
    Value *name;     // <file>::<function>, or <file>.
    Verdict verdict;
    Value *output; // What it printed; null until it has run.
    double seconds;
} TestCase;

// Start it as {0}.
typedef struct {
    TestCase *items;
    size_t count, capacity;
} TestCases;

// A test that has not run. Its file is shown relative to `base`, if it lies there. `function` may
// be null.
TestCase test_case_new(Value *path, Text base, Value *function);

// Leaves all zeros, which may be freed again.
void test_case_free(TestCase *test);
void test_cases_free(TestCases *tests);

typedef struct {
    size_t counts[TEST_OUTCOMES];
    double seconds;
} Tally;

Tally test_cases_tally(const TestCase tests[], size_t count);

#endif
