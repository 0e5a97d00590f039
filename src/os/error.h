// How the functions in os/ report failure.
#ifndef CMK_OS_ERROR_H
#define CMK_OS_ERROR_H

#include <errno.h>
#include <string.h>

// Zero for success, or else an errno value.
typedef int OsError;

// The outcome of a call that returns a negative number and sets errno when it fails.
static inline OsError os_check(long result)
{
    return result < 0 ? errno : 0;
}

static inline const char *os_error_text(OsError error)
{
    return strerror(error);
}

#endif
