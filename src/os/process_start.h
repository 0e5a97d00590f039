// Starting one program, and waiting for it. The rest of cmk uses os/process.h.
#ifndef CMK_OS_PROCESS_START_H
#define CMK_OS_PROCESS_START_H

#include <sys/types.h>

#include "os/process.h"

enum { NO_DESCRIPTOR = -1 };

typedef struct {
    Args command;
    const Environment *environment; // Null for this process's own.
    const char *directory;          // Null for this process's own.
    int streams[3];                 // Standard input, output and error; NO_DESCRIPTOR inherits.
    bool leads_group;               // Whether it starts a process group of its own.
} Launch;

OsError process_start(const Launch *launch, pid_t *id);

// Waits until it has ended, after which the id is no longer its own.
ProcessResult process_wait(pid_t id);

// Makes a pipe that programs inherit only where a Launch says so.
OsError process_make_pipe(int *reading, int *writing);

// Closes an end of a pipe, unless it is NO_DESCRIPTOR already, and makes it that.
void process_close_end(int *descriptor);

#endif
