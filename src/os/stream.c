#include "os/stream.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "base/memory.h"

// Whether a failed call is worth another try. An inherited descriptor may be non-blocking.
static bool should_retry(int descriptor, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    struct pollfd wanted = {.fd = descriptor, .events = event};
    return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

OsError os_read(int descriptor, void *bytes, size_t size, size_t *count)
{
    ssize_t result;
    do
        result = read(descriptor, bytes, size);
    while (result < 0 && should_retry(descriptor, POLLIN));
    *count = result < 0 ? 0 : (size_t)result;
    return os_check(result);
}

OsError os_read_fully(int descriptor, void *bytes, size_t size, size_t *count)
{
    for (*count = 0; *count < size;) {
        size_t part;
        OsError error = os_read(descriptor, (char *)bytes + *count, size - *count, &part);
        if (error || part == 0)
            return error;
        *count += part;
    }
    return 0;
}

OsError os_read_all(int descriptor, Buffer *out)
{
    for (;;) {
        char *space = buffer_reserve(out, out->capacity - out->length > 1 ? 1 : 4096);
        size_t count;
        OsError error = os_read(descriptor, space, out->capacity - out->length - 1, &count);
        out->length += count;
        if (error || count == 0)
            return error;
    }
}

OsError os_read_up_to(int descriptor, size_t most, Buffer *out)
{
    // A generous limit must not claim memory that the input does not need.
    for (size_t step = 1 << 16; most > 0; step *= 2) {
        size_t size = step < most ? step : most;
        size_t count;
        OsError error = os_read_fully(descriptor, buffer_reserve(out, size), size, &count);
        out->length += count;
        if (error || count < size)
            return error;
        most -= count;
    }
    return 0;
}

OsError os_write_all(int descriptor, Text text)
{
    while (text.length > 0) {
        ssize_t written = write(descriptor, text.bytes, text.length);
        if (written >= 0)
            text = text_from(text, (size_t)written);
        else if (!should_retry(descriptor, POLLOUT))
            return errno;
    }
    return 0;
}

OsError os_copy_stream(int input, int output)
{
    enum { CHUNK_SIZE = 1 << 16 };
    char *chunk = memory_allocate(CHUNK_SIZE);
    OsError error;
    size_t count;
    do {
        error = os_read(input, chunk, CHUNK_SIZE, &count);
        error = error ? error : os_write_all(output, (Text){chunk, count});
    } while (!error && count > 0);
    free(chunk);
    return error;
}

OsError os_seek(int descriptor, uint64_t offset)
{
    return lseek(descriptor, (off_t)offset, SEEK_SET) < 0 ? errno : 0;
}

OsError os_close(int descriptor, OsError earlier)
{
    OsError error = os_check(close(descriptor));
    return earlier ? earlier : error;
}

bool os_is_terminal(int descriptor)
{
    return isatty(descriptor);
}

OsError os_hold_standard_streams(void)
{
    // open() gives the lowest free number. A directory cannot be written even through /dev/stdout.
    for (int stream = OS_STDIN; stream <= OS_STDERR; stream++)
        if (fcntl(stream, F_GETFD) < 0 &&
            open(stream == OS_STDIN ? "/dev/null" : "/", O_RDONLY) < 0)
            return errno;
    return 0;
}
