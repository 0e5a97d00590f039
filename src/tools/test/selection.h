// From the paths and filters on the command line to a list of tests.
#ifndef CMK_TOOLS_TEST_SELECTION_H
#define CMK_TOOLS_TEST_SELECTION_H

#include "tools/test/dispatch.h"

// Start it as {0}.
typedef struct {
    TestCases tests;
    size_t left_out; // By the filters.
} Selection;

// Runs the top level of each file to learn which tests it defines. A file that fails or is skipped
// there becomes one test with that verdict, which no filter hides. `filters` are regular
// expressions; a test must match one, if there are any.
Status select_tests(const Dispatcher *dispatcher, Args paths, Args filters, Selection *selection);

#endif
