// Advisory locks between processes, of the kind that CMake takes, so the two exclude each other.
//
// A lock lasts until the process closes any descriptor for the file.
#ifndef CMK_OS_LOCK_H
#define CMK_OS_LOCK_H

#include <stdint.h>

#include "os/error.h"

// Creates the file if need be, and leaves its contents alone. The caller ends with os_close().
OsError os_open_for_locking(const char *path, int *descriptor);

// Waits for the lock, for ever if `seconds` is negative. Fails with ETIMEDOUT if another process
// still holds it by then, and with EINTR if a signal is caught meanwhile.
OsError os_lock(int descriptor, int64_t seconds);

#endif
