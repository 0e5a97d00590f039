// Handing tests to workers, each in a process and a temporary folder of its own.
#ifndef CMK_TOOLS_TEST_DISPATCH_H
#define CMK_TOOLS_TEST_DISPATCH_H

#include "eval/interp.h"
#include "os/jobs.h"
#include "tools/test/case.h"

typedef struct {
    Interp *interp; // Gives the program, the environment and the place for errors.
    JobPool *pool;
    size_t jobs;         // How many workers may run at once.
    double timeout;      // For each, in seconds; zero for none.
    Args worker_options; // Such as -D and --strict.
    bool surveys;        // See WorkerOrder.

    // Called for each test in order, once it and all before it have ended. May be null.
    Status (*announce)(Interp *interp, const TestCase *test);
} Dispatcher;

// Runs the tests that are pending. It fails, and leaves some so, if it is interrupted or cannot go
// on; a test that fails is no such reason.
Status dispatch_tests(const Dispatcher *dispatcher, TestCases *tests);

#endif
