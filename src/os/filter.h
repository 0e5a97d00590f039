// Filter: a running program that turns one stream of bytes into another, such as a compressor.
//
// Unlike a pipeline it does not hold the caller up, who feeds it and collects its output in turn.
#ifndef CMK_OS_FILTER_H
#define CMK_OS_FILTER_H

#include "os/process.h"

typedef struct Filter Filter;

// If this succeeds, os_filter_end() must follow. ENOENT means that there is no such program.
OsError os_filter_start(const Environment *environment, Args command, Filter **filter);

// Waits until the program takes bytes off the front of `input` or has some to append to `output`.
// An empty `input` says that no more will come. What the program does not want is dropped.
OsError os_filter_exchange(Filter *filter, Text *input, Buffer *output);

// Whether all of the output has been collected.
bool os_filter_is_done(const Filter *filter);

// Waits for the program, which is ended if it is not done, and frees the filter. Appends the start
// of what it wrote to standard error.
ProcessResult os_filter_end(Filter *filter, Buffer *complaints);

#endif
