// What `cmk test` prints on standard output. Each fails if it cannot write.
#ifndef CMK_TOOLS_TEST_REPORT_H
#define CMK_TOOLS_TEST_REPORT_H

#include "tools/test/selection.h"

// The names, one a line. The errors of a file that could not be surveyed go to standard error.
Status report_list(Interp *interp, const TestCases *tests);

Status report_start(Interp *interp, const TestCases *tests);

// The line for a test that has ended.
Status report_progress(Interp *interp, const TestCase *test);

// The output of the tests that failed, or of all, and then a line for each failure.
Status report_details(Interp *interp, const TestCases *tests, bool shows_all_output);

// The closing count.
Status report_count(Interp *interp, const Selection *selection, double seconds);

#endif
