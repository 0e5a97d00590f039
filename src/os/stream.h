// Reading and writing open file descriptors. Interrupted calls are retried.
#ifndef CMK_OS_STREAM_H
#define CMK_OS_STREAM_H

#include "base/buffer.h"
#include "os/error.h"

enum { OS_STDIN = 0, OS_STDOUT = 1, OS_STDERR = 2 };

// Reads up to `size` bytes. A count of zero means the end of the input.
OsError os_read(int descriptor, void *bytes, size_t size, size_t *count);

// The same, but the count falls short of `size` only at the end of the input.
OsError os_read_fully(int descriptor, void *bytes, size_t size, size_t *count);

// Appends everything up to the end of the input.
OsError os_read_all(int descriptor, Buffer *out);

// The same, but no more than `most` bytes.
OsError os_read_up_to(int descriptor, size_t most, Buffer *out);

OsError os_write_all(int descriptor, Text text);

// Writes everything up to the end of the input.
OsError os_copy_stream(int input, int output);

// Moves to this many bytes from the start.
OsError os_seek(int descriptor, uint64_t offset);

// Closes the descriptor, and returns `earlier` if that is a failure or else the result of closing,
// which is where some file systems report a full disk.
OsError os_close(int descriptor, OsError earlier);

bool os_is_terminal(int descriptor);

// If a standard stream is closed, the next file to be opened takes its number, and gets what is
// meant for the stream. This fills such gaps with an empty input, or an output that always fails.
OsError os_hold_standard_streams(void);

#endif
