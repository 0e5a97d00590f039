// JobPool: programs that run side by side, each with a time limit and a file for its output.
//
// While a pool is open, the signals that would end this process wait until it is closed. Its owner
// can thus end the jobs, tidy up and report first.
#ifndef CMK_OS_JOBS_H
#define CMK_OS_JOBS_H

#include "os/process.h"

typedef struct JobPool JobPool;

typedef struct {
    Args command;
    const Environment *environment;
    const char *directory;
    const char *output; // The file that takes both of its streams. Its input is empty.
    double timeout;     // In seconds; zero for none. It then gets SIGINT, and soon after SIGKILL.
    void *tag;
} JobOrder;

typedef struct {
    void *tag;
    ProcessResult result;
    bool timed_out;
    double seconds;
} JobEnd;

JobPool *job_pool_open(void);

// No job may be running. If a signal is waiting, this does not return.
void job_pool_close(JobPool *pool);

OsError job_start(JobPool *pool, const JobOrder *order);

// Waits until one of the running jobs has ended, and ends what it left running. Returns false
// instead if a signal asks this process to end.
bool job_wait(JobPool *pool, JobEnd *end);

// Ends the running jobs and their descendants.
void job_pool_cancel(JobPool *pool);

#endif
