// Environment: a private view of the environment variables. Start it as {0}.
//
// It reads the process's own until the first change and a copy afterwards, so one interpreter's
// set(ENV{...}) reaches its child processes but not its host or another interpreter.
#ifndef CMK_OS_ENVIRONMENT_H
#define CMK_OS_ENVIRONMENT_H

#include "base/text.h"

typedef struct {
    char **items; // Owned "NAME=value" strings, then a null that `count` includes.
    size_t count;
    size_t capacity;
} Environment;

// Null if the variable is not set. Valid until the next change.
const char *environment_get(const Environment *environment, Text name);

void environment_set(Environment *environment, Text name, Text value);
void environment_unset(Environment *environment, Text name);

// "NAME=value" strings up to a null, as execve() takes them. Valid until the next change.
char *const *environment_entries(const Environment *environment);

// An independent copy.
Environment environment_copy(const Environment *environment);

void environment_free(Environment *environment);

#endif
