#include "os/process.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"
#include "os/clock.h"
#include "os/process_family.h"
#include "os/process_start.h"
#include "os/stream.h"

enum { STREAM_COUNT = 3, PIECE_SIZE = 64 * 1024 };

// A pipeline under way. The arrays of descriptors are indexed by OS_STDIN, OS_STDOUT and OS_STDERR.
typedef struct {
    const Pipeline *pipeline;
    const Channel *channels[STREAM_COUNT];
    int theirs[STREAM_COUNT]; // What was opened for the programs.
    int ours[STREAM_COUNT];   // Our ends of the pipes.
    Text unsent;              // The rest of the input.
    pid_t *ids;               // Zero for a program that did not start.
    bool lead_groups;
    bool filled_memory;
    double deadline; // Zero for none.
} Run;

// For the signal handlers, which have no other way to find it.
static _Thread_local Run *volatile current_run;

static OsError open_channel(Run *run, int stream)
{
    ChannelKind kind = run->channels[stream]->kind;
    if (kind == CHANNEL_NULL)
        return os_check(run->theirs[stream] = open("/dev/null", O_RDWR | O_CLOEXEC));
    if (kind != CHANNEL_MEMORY && kind != CHANNEL_CALLBACK)
        return 0;
    if (stream != OS_STDIN)
        return process_make_pipe(&run->ours[stream], &run->theirs[stream]);
    OsError error = process_make_pipe(&run->theirs[stream], &run->ours[stream]);
    return error ? error : os_check(fcntl(run->ours[stream], F_SETFL, O_NONBLOCK));
}

// The descriptor that the programs get for one of the pipeline's three streams.
static int outer_stream(const Run *run, int stream)
{
    const Channel *channel = run->channels[stream];
    if (channel->kind == CHANNEL_MERGED)
        return run->pipeline->output.kind == CHANNEL_INHERIT ? OS_STDOUT
                                                             : outer_stream(run, OS_STDOUT);
    return channel->kind == CHANNEL_DESCRIPTOR ? channel->descriptor : run->theirs[stream];
}

// Starts a program that reads from `*link`, and leaves there what the next one should read.
static OsError start_program(Run *run, size_t index, int *link)
{
    const Pipeline *pipeline = run->pipeline;
    bool is_last = index + 1 == pipeline->count;
    int reading = *link;
    int writing = NO_DESCRIPTOR;
    *link = NO_DESCRIPTOR;
    OsError error = is_last ? 0 : process_make_pipe(link, &writing);
    Launch launch = {
        .command = pipeline->commands[index],
        .environment = pipeline->environment,
        .directory = pipeline->directory,
        .streams = {index == 0 ? outer_stream(run, OS_STDIN) : reading,
                    is_last ? outer_stream(run, OS_STDOUT) : writing, outer_stream(run, OS_STDERR)},
        .leads_group = run->lead_groups,
    };
    if (!error)
        error = process_start(&launch, &run->ids[index]);
    process_close_end(&reading);
    process_close_end(&writing);
    return error;
}

// Signals wait meanwhile, so that no handler can miss a program that has just started.
static void start_programs(Run *run, ProcessResult results[])
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    int link = NO_DESCRIPTOR;
    OsError shortage = 0; // Once a pipe could not be made, later programs would lack their input.
    for (size_t i = 0; i < run->pipeline->count; i++) {
        OsError error = shortage ? shortage : start_program(run, i, &link);
        results[i] = (ProcessResult){PROCESS_NOT_STARTED, error};
        if (link == NO_DESCRIPTOR)
            shortage = error;
    }
    current_run = run;
    sigprocmask(SIG_SETMASK, &before, NULL);
    // Our copy of the input's reading end stays open, so that writing can never raise SIGPIPE.
    process_close_end(&run->theirs[OS_STDOUT]);
    process_close_end(&run->theirs[OS_STDERR]);
}

static OsError send_input(Run *run)
{
    ssize_t sent = write(run->ours[OS_STDIN], run->unsent.bytes, run->unsent.length);
    if (sent < 0)
        return errno == EAGAIN || errno == EINTR ? 0 : errno;
    run->unsent = text_from(run->unsent, (size_t)sent);
    if (run->unsent.length == 0)
        process_close_end(&run->ours[OS_STDIN]);
    return 0;
}

static OsError receive_output(Run *run, int stream)
{
    const Channel *channel = run->channels[stream];
    char bytes[PIECE_SIZE];
    Text piece = {bytes, 0};
    OsError error = os_read(run->ours[stream], bytes, sizeof bytes, &piece.length);
    if (piece.length == 0)
        process_close_end(&run->ours[stream]);
    else if (channel->kind == CHANNEL_MEMORY)
        buffer_append(channel->buffer, piece);
    else if (!channel->receive(channel->context, piece))
        return ECANCELED;
    return error;
}

// Serves whichever pipes are ready within the time. Watching all at once is what prevents deadlock.
static OsError serve_pipes(Run *run, int milliseconds)
{
    struct pollfd pipes[STREAM_COUNT];
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        pipes[stream] = (struct pollfd){run->ours[stream], stream == OS_STDIN ? POLLOUT : POLLIN};
    if (poll(pipes, STREAM_COUNT, milliseconds) < 0)
        return errno == EINTR ? 0 : errno;
    OsError error = 0;
    for (int stream = 0; stream < STREAM_COUNT && !error; stream++)
        if (pipes[stream].revents)
            error = stream == OS_STDIN ? send_input(run) : receive_output(run, stream);
    return error;
}

// Looks without collecting: until then the ids cannot be reused, so it is safe to signal them.
static bool have_all_ended(const Run *run, int options)
{
    for (size_t i = 0; i < run->pipeline->count; i++) {
        if (run->ids[i] == 0)
            continue;
        siginfo_t info = {0};
        int result = waitid(P_PID, (id_t)run->ids[i], &info, WEXITED | WNOWAIT | options);
        if (result == 0 ? info.si_pid == 0 : errno == EINTR)
            return false;
    }
    return true;
}

static OsError attend(Run *run)
{
    enum { LONGEST_NAP = 16, LONGEST_WAIT = 60 * 1000 };
    int nap = 0;
    for (;;) {
        bool is_reading = run->ours[OS_STDOUT] >= 0 || run->ours[OS_STDERR] >= 0;
        bool may_block = run->deadline == 0 && run->ours[OS_STDIN] < 0;
        if (!is_reading && have_all_ended(run, may_block ? 0 : WNOHANG))
            return 0;
        // poll() cannot watch for the end of a process, so without output we look now and then.
        if (!is_reading && nap < LONGEST_NAP)
            nap++;
        int milliseconds = is_reading ? LONGEST_WAIT : nap;
        if (run->deadline != 0) {
            double left = (run->deadline - os_monotonic_seconds()) * 1000;
            if (left <= 0)
                return ETIMEDOUT;
            if (left < milliseconds)
                milliseconds = (int)left + 1;
        }
        OsError error = serve_pipes(run, milliseconds);
        if (error)
            return error;
    }
}

// Output can fill the memory, and the programs must not be left behind if it does.
static OsError attend_with_care(Run *run)
{
    jmp_buf point;
    jmp_buf *outer = memory_recover_at(&point);
    if (setjmp(point)) {
        memory_recover_at(outer);
        run->filled_memory = true;
        return ENOMEM;
    }
    OsError error = attend(run);
    memory_recover_at(outer);
    return error;
}

static OsError start_and_attend(Run *run, ProcessResult results[])
{
    start_programs(run, results);
    OsError error = attend_with_care(run);
    if (error)
        os_end_running_pipeline(SIGTERM);
    current_run = NULL;
    for (size_t i = 0; i < run->pipeline->count; i++)
        if (run->ids[i] != 0)
            results[i] = process_wait(run->ids[i]);
    return error;
}

static bool has_terminal(void)
{
    int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    return terminal >= 0 && close(terminal) == 0;
}

OsError os_run_pipeline(const Pipeline *pipeline, ProcessResult results[])
{
    Run run = {
        .pipeline = pipeline,
        .channels = {&pipeline->input, &pipeline->output, &pipeline->errors},
        .theirs = {NO_DESCRIPTOR, NO_DESCRIPTOR, NO_DESCRIPTOR},
        .ours = {NO_DESCRIPTOR, NO_DESCRIPTOR, NO_DESCRIPTOR},
        .unsent = pipeline->input.text,
        .ids = memory_zeroed(pipeline->count, sizeof *run.ids),
        // A process group lets a timeout reach orphans too, but would cut them off a terminal.
        .lead_groups = pipeline->timeout > 0 && !has_terminal(),
        .deadline = pipeline->timeout > 0 ? os_monotonic_seconds() + pipeline->timeout : 0,
    };
    OsError error = 0;
    for (int stream = 0; stream < STREAM_COUNT && !error; stream++)
        error = open_channel(&run, stream);
    for (size_t i = 0; i < pipeline->count; i++)
        results[i] = (ProcessResult){PROCESS_NOT_STARTED, error};
    if (!error)
        error = start_and_attend(&run, results);
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        process_close_end(&run.theirs[stream]);
        process_close_end(&run.ours[stream]);
    }
    free(run.ids);
    if (run.filled_memory)
        memory_exhausted();
    return error;
}

void os_end_running_pipeline(int signal)
{
    const Run *run = current_run;
    if (run)
        process_end_families(run->ids, run->pipeline->count, run->lead_groups, signal);
}

static Channel buffer_or_nothing(Buffer *buffer)
{
    return (Channel){.kind = buffer ? CHANNEL_MEMORY : CHANNEL_NULL, .buffer = buffer};
}

ProcessResult os_run_and_capture(const Environment *environment, Args command, Buffer *output,
                                 Buffer *errors)
{
    Pipeline pipeline = {
        .commands = &command,
        .count = 1,
        .environment = environment,
        .input = {CHANNEL_NULL},
        .output = buffer_or_nothing(output),
        .errors = buffer_or_nothing(errors),
    };
    ProcessResult result;
    OsError error = os_run_pipeline(&pipeline, &result);
    return error ? (ProcessResult){PROCESS_NOT_STARTED, error} : result;
}

void process_describe(ProcessResult result, Buffer *out)
{
    if (result.end == PROCESS_EXITED)
        buffer_printf(out, "exited with status %d", result.code);
    else if (result.end == PROCESS_SIGNALLED)
        buffer_printf(out, "was ended by signal %d (%s)", result.code, strsignal(result.code));
    else
        buffer_printf(out, "could not be started: %s", os_error_text(result.code));
}
