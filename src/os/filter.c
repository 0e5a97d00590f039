#include "os/filter.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>

#include "base/memory.h"
#include "os/process_start.h"
#include "os/stream.h"

enum { STREAM_COUNT = 3, PIECE_SIZE = 64 * 1024, MOST_COMPLAINTS = 1024 };

struct Filter {
    pid_t id;
    int ends[STREAM_COUNT]; // Ours, of the program's standard streams.
    Buffer complaints;
};

static void close_ends(int ends[STREAM_COUNT])
{
    for (size_t i = 0; i < STREAM_COUNT; i++)
        process_close_end(&ends[i]);
}

// A socket, because writing to a pipe that the program has closed would raise SIGPIPE.
static OsError connect_input(int *theirs, int *ours)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return errno;
    *theirs = ends[0];
    *ours = ends[1];
    if (fcntl(*theirs, F_SETFD, FD_CLOEXEC) < 0 || fcntl(*ours, F_SETFD, FD_CLOEXEC) < 0)
        return errno;
    return os_check(fcntl(*ours, F_SETFL, O_NONBLOCK));
}

OsError os_filter_start(const Environment *environment, Args command, Filter **filter)
{
    Filter started = {.ends = {NO_DESCRIPTOR, NO_DESCRIPTOR, NO_DESCRIPTOR}};
    Launch launch = {command, environment, NULL, {NO_DESCRIPTOR, NO_DESCRIPTOR, NO_DESCRIPTOR}};
    OsError error = connect_input(&launch.streams[OS_STDIN], &started.ends[OS_STDIN]);
    for (int stream = OS_STDOUT; stream <= OS_STDERR && !error; stream++)
        error = process_make_pipe(&started.ends[stream], &launch.streams[stream]);
    error = error ? error : process_start(&launch, &started.id);
    close_ends(launch.streams);
    if (error) {
        close_ends(started.ends);
        return error;
    }
    *filter = memory_allocate(sizeof **filter);
    **filter = started;
    return 0;
}

static OsError feed(Filter *filter, Text *input)
{
    ssize_t count = send(filter->ends[OS_STDIN], input->bytes, input->length, MSG_NOSIGNAL);
    if (count >= 0)
        *input = text_from(*input, (size_t)count);
    else if (errno == EPIPE || errno == ECONNRESET)
        process_close_end(&filter->ends[OS_STDIN]);
    else if (errno != EAGAIN && errno != EINTR)
        return errno;
    return 0;
}

static OsError collect(int *end, Buffer *out)
{
    size_t count;
    OsError error = os_read(*end, buffer_reserve(out, PIECE_SIZE), PIECE_SIZE, &count);
    if (error || count == 0)
        process_close_end(end);
    else
        out->length += count;
    return error;
}

OsError os_filter_exchange(Filter *filter, Text *input, Buffer *output)
{
    int *ends = filter->ends;
    if (input->length == 0)
        process_close_end(&ends[OS_STDIN]);
    if (ends[OS_STDIN] == NO_DESCRIPTOR || os_filter_is_done(filter))
        *input = TEXT("");
    if (os_filter_is_done(filter))
        return 0;
    struct pollfd waits[STREAM_COUNT] = {{.fd = ends[OS_STDIN], .events = POLLOUT},
                                         {.fd = ends[OS_STDOUT], .events = POLLIN},
                                         {.fd = ends[OS_STDERR], .events = POLLIN}};
    if (poll(waits, STREAM_COUNT, -1) < 0)
        return errno == EINTR ? 0 : errno;
    OsError error = waits[OS_STDIN].revents ? feed(filter, input) : 0;
    if (!error && waits[OS_STDOUT].revents)
        error = collect(&ends[OS_STDOUT], output);
    if (!error && waits[OS_STDERR].revents)
        error = collect(&ends[OS_STDERR], &filter->complaints);
    if (filter->complaints.length > MOST_COMPLAINTS)
        filter->complaints.length = MOST_COMPLAINTS;
    return error;
}

bool os_filter_is_done(const Filter *filter)
{
    return filter->ends[OS_STDOUT] == NO_DESCRIPTOR && filter->ends[OS_STDERR] == NO_DESCRIPTOR;
}

ProcessResult os_filter_end(Filter *filter, Buffer *complaints)
{
    if (!os_filter_is_done(filter))
        kill(filter->id, SIGKILL);
    close_ends(filter->ends);
    ProcessResult result = process_wait(filter->id);
    buffer_append(complaints, buffer_text(&filter->complaints));
    buffer_free(&filter->complaints);
    free(filter);
    return result;
}
