// Test results as JUnit XML, which CI services display.
#ifndef CMK_TOOLS_TEST_JUNIT_H
#define CMK_TOOLS_TEST_JUNIT_H

#include "tools/test/case.h"

// Appends a document with a suite for each file. A test that did not run counts as an error.
void junit_format(Buffer *out, const TestCases *tests, double seconds);

#endif
