// Verdict: how a test ended. A worker leaves it in a file for the runner.
#ifndef CMK_TOOLS_TEST_VERDICT_H
#define CMK_TOOLS_TEST_VERDICT_H

#include "base/values.h"
#include "os/error.h"

typedef enum { TEST_PENDING, TEST_PASSED, TEST_FAILED, TEST_SKIPPED, TEST_OUTCOMES } TestOutcome;

// Start it as {0}.
typedef struct {
    TestOutcome outcome;
    Value *reason;    // One line on why it failed or was skipped; may be null.
    Values functions; // The tests that a survey of the file found.
} Verdict;

OsError verdict_save(const Verdict *verdict, const char *path);

// Leaves the outcome pending if there is no such file, or no verdict in it.
void verdict_load(Verdict *verdict, const char *path);

void verdict_free(Verdict *verdict);

#endif
