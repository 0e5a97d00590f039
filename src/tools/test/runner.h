// `cmk test`: finds tests, has workers run them, and reports.
#ifndef CMK_TOOLS_TEST_RUNNER_H
#define CMK_TOOLS_TEST_RUNNER_H

#include "tools/coverage/coverage.h"

typedef struct {
    Values paths;
    Values filters;
    Values worker_options;  // Passed on to each worker.
    size_t jobs;            // Zero for one a processor.
    double timeout;         // In seconds; zero for none.
    const char *junit_path; // Null for no such report.
    bool only_lists;
    bool shows_all_output;
    CoverageOptions coverage;
} TestOptions;

typedef enum {
    TESTS_PASSED,
    TESTS_FAILED,    // Or none ran, or the coverage is too low, or a report could not be written.
    TESTS_NOT_BEGUN, // The command line is at fault.
} TestsExit;

// `interp` runs no script: it gives the environment, and reports errors.
TestsExit run_tests(Interp *interp, const TestOptions *options);

#endif
