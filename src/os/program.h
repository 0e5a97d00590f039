// Finding programs, this one included, and the facts about it that start-up needs.
#ifndef CMK_OS_PROGRAM_H
#define CMK_OS_PROGRAM_H

#include "base/buffer.h"
#include "os/environment.h"

// Whether the path is something other than a directory that may be executed.
bool os_is_program(const char *path);

// Appends the path of the first program of this name on PATH, skipping any that is the same file
// as `except` (which may be null). A name with a slash is not searched for, only checked.
bool os_find_program(const Environment *environment, Text name, const char *except, Buffer *out);

// Appends the absolute path of the running program, or failing that its `argv0`.
void os_own_path(const char *argv0, Buffer *out);

long os_process_id(void);

// How many bytes of stack the main thread may use.
size_t os_stack_size(void);

#endif
