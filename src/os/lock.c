#include "os/lock.h"

#include <fcntl.h>

#include "os/clock.h"

enum { NANOSECONDS_PER_SECOND = 1000000000, NANOSECONDS_BETWEEN_TRIES = 20000000 };

OsError os_open_for_locking(const char *path, int *descriptor)
{
    *descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    return os_check(*descriptor);
}

OsError os_lock(int descriptor, int64_t seconds)
{
    struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (seconds < 0)
        return os_check(fcntl(descriptor, F_SETLKW, &whole_file));
    // The system cannot wait for a limited time, except by a signal.
    for (int64_t start = os_monotonic_nanoseconds();;) {
        OsError error = os_check(fcntl(descriptor, F_SETLK, &whole_file));
        if (error != EACCES && error != EAGAIN)
            return error;
        if ((os_monotonic_nanoseconds() - start) / NANOSECONDS_PER_SECOND >= seconds)
            return ETIMEDOUT;
        if (!os_sleep(NANOSECONDS_BETWEEN_TRIES))
            return EINTR;
    }
}
