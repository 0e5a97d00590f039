// Telling the time, and waiting.
#ifndef CMK_OS_CLOCK_H
#define CMK_OS_CLOCK_H

#include "base/calendar.h"
#include "os/environment.h"
#include "os/file.h"

FileTime os_now(void);

// The time since some fixed moment. Unlike os_now() it never jumps, so it measures durations.
int64_t os_monotonic_nanoseconds(void);
double os_monotonic_seconds(void);

// Returns false if a signal cut the wait short.
bool os_sleep(int64_t nanoseconds);

// A moment as the clocks show it in the zone that TZ names in `environment`, or else the system's.
CalendarTime os_local_time(const Environment *environment, int64_t seconds);

// The reverse, like mktime(): reads the fields from `year` to `second`.
int64_t os_local_seconds(const Environment *environment, const CalendarTime *time);

#endif
