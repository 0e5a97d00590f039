// The worker: the process in which one test runs.
#ifndef CMK_TOOLS_TEST_WORKER_H
#define CMK_TOOLS_TEST_WORKER_H

#include "eval/interp.h"

// The runner starts a worker as `cmk test` with these options, which the help does not show.
#define WORKER_OPTION "--worker-verdict"
#define WORKER_BASE_OPTION "--worker-base"
#define WORKER_FUNCTION_OPTION "--worker-function"
#define WORKER_SURVEY_OPTION "--worker-survey"

typedef struct {
    const char *verdict_path;
    const char *base_directory; // Paths are shown relative to this.
    Text file;
    const char *function; // Called after the file has run; null if the file itself is the test.
    bool surveys;         // Runs the file only to learn which tests it defines.
    bool is_strict;
} WorkerOrder;

// Runs the test in a new interpreter and saves its verdict. Fails only if that cannot be done.
Status worker_run(Interp *interp, const WorkerOrder *order);

#endif
