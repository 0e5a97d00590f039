#include "os/clock.h"

#include <time.h>

#include "os/time_zone.h"

enum { NANOSECONDS_PER_SECOND = 1000000000 };

// Reading these two clocks cannot fail: POSIX requires them to exist.
FileTime os_now(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    return (FileTime){now.tv_sec, now.tv_nsec};
}

int64_t os_monotonic_nanoseconds(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * NANOSECONDS_PER_SECOND + now.tv_nsec;
}

double os_monotonic_seconds(void)
{
    return (double)os_monotonic_nanoseconds() / 1e9;
}

bool os_sleep(int64_t nanoseconds)
{
    struct timespec duration = {(time_t)(nanoseconds / NANOSECONDS_PER_SECOND),
                                (long)(nanoseconds % NANOSECONDS_PER_SECOND)};
    return nanoseconds <= 0 || nanosleep(&duration, NULL) == 0;
}

CalendarTime os_local_time(const Environment *environment, int64_t seconds)
{
    return calendar_time(seconds, os_zone_at(environment, seconds));
}

int64_t os_local_seconds(const Environment *environment, const CalendarTime *time)
{
    // The offset depends on the answer, so a first guess finds the right part of the year.
    int64_t as_if_utc = calendar_seconds(time);
    int64_t guess = as_if_utc - os_zone_at(environment, as_if_utc).offset;
    return as_if_utc - os_zone_at(environment, guess).offset;
}
