#include "os/jobs.h"

#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "base/memory.h"
#include "os/clock.h"
#include "os/file.h"
#include "os/process_family.h"
#include "os/process_start.h"
#include "os/stream.h"

// Each job leads a process group, by which its orphans can be found.
typedef struct {
    pid_t id;
    double start;
    double timeout;
    void *tag;
} Job;

struct JobPool {
    Job *items;
    size_t count, capacity;
    sigset_t awaited; // Blocked, and taken by sigtimedwait().
    sigset_t blocked_before;
    int fatal_signal; // Zero until one has come.
};

static bool is_ignored(int signal)
{
    struct sigaction action;
    return sigaction(signal, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

JobPool *job_pool_open(void)
{
    static const int fatal_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    JobPool *pool = memory_zeroed(1, sizeof *pool);
    sigemptyset(&pool->awaited);
    sigaddset(&pool->awaited, SIGCHLD);
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        if (!is_ignored(fatal_signals[i]))
            sigaddset(&pool->awaited, fatal_signals[i]);
    sigprocmask(SIG_BLOCK, &pool->awaited, &pool->blocked_before);
    return pool;
}

void job_pool_close(JobPool *pool)
{
    if (pool->fatal_signal)
        raise(pool->fatal_signal);
    sigprocmask(SIG_SETMASK, &pool->blocked_before, NULL);
    free(pool->items);
    free(pool);
}

static OsError launch(const JobOrder *order, int input, pid_t *id)
{
    int output;
    OsError error = os_open_for_writing(order->output, WRITE_APPEND, &output);
    if (error)
        return error;
    error = process_start(&(Launch){order->command,
                                    order->environment,
                                    order->directory,
                                    {input, output, output},
                                    .leads_group = true},
                          id);
    (void)os_close(output, 0); // Nothing was written through it.
    return error;
}

OsError job_start(JobPool *pool, const JobOrder *order)
{
    int input;
    OsError error = os_open_for_reading("/dev/null", &input);
    if (error)
        return error;
    Job job = {.start = os_monotonic_seconds(), .timeout = order->timeout, .tag = order->tag};
    error = launch(order, input, &job.id);
    (void)os_close(input, 0);
    if (!error)
        ARRAY_PUSH(pool, job);
    return error;
}

// Looks without collecting: until then the id cannot be reused, so it is safe to signal its group.
static bool has_ended(const Job *job)
{
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)job->id, &info, WEXITED | WNOWAIT | WNOHANG) != 0 ||
           info.si_pid != 0;
}

static JobEnd collect(JobPool *pool, Job *job)
{
    kill(-job->id, SIGKILL);
    ProcessResult result = process_wait(job->id);
    JobEnd end = {job->tag, result, .seconds = os_monotonic_seconds() - job->start};
    *job = pool->items[--pool->count];
    return end;
}

// Takes a job that has ended or is overdue. If there is none, lowers `patience` to the time that
// is left until the next deadline.
static bool take_finished(JobPool *pool, JobEnd *end, double *patience)
{
    for (size_t i = 0; i < pool->count; i++) {
        Job *job = &pool->items[i];
        double left =
            job->timeout > 0 ? job->start + job->timeout - os_monotonic_seconds() : *patience;
        bool is_running = !has_ended(job);
        if (is_running && left > 0) {
            *patience = left < *patience ? left : *patience;
            continue;
        }
        if (is_running)
            process_end_families(&job->id, 1, true, SIGINT);
        *end = collect(pool, job);
        end->timed_out = is_running;
        return true;
    }
    return false;
}

bool job_wait(JobPool *pool, JobEnd *end)
{
    enum { LONGEST_WAIT = 60 };
    for (double patience = 0; !pool->fatal_signal;) {
        time_t whole = (time_t)patience;
        struct timespec limit = {whole, (long)((patience - (double)whole) * 1e9)};
        int signal = sigtimedwait(&pool->awaited, NULL, &limit);
        patience = LONGEST_WAIT;
        if (signal > 0 && signal != SIGCHLD)
            pool->fatal_signal = signal;
        else if (take_finished(pool, end, &patience))
            return true;
    }
    return false;
}

void job_pool_cancel(JobPool *pool)
{
    if (pool->count == 0)
        return;
    pid_t *ids = memory_zeroed(pool->count, sizeof *ids);
    for (size_t i = 0; i < pool->count; i++)
        ids[i] = pool->items[i].id;
    process_end_families(ids, pool->count, true, SIGTERM);
    free(ids);
    while (pool->count > 0)
        collect(pool, pool->items);
}
