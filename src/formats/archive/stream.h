// Streams of bytes, which let archives of any size pass through a fixed amount of memory.
//
// Readers pull from a ByteSource and writers push into a ByteSink; either may wrap another, as a
// decompressor wraps a file. All the streams of one job share an ArchiveError. After the first
// failure sources are empty and sinks discard, so not every call needs its own check.
#ifndef CMK_FORMATS_ARCHIVE_STREAM_H
#define CMK_FORMATS_ARCHIVE_STREAM_H

#include "base/quote.h"
#include "os/error.h"

// Start it as {0}.
typedef struct {
    bool failed;
    char message[1024]; // May hold a HINT.
} ArchiveError;

// These record a failure unless there already is one, and return false.
bool archive_fail(ArchiveError *error, const char *format, ...) PRINTF_LIKE(2, 3);
bool archive_fail_os(ArchiveError *error, const char *action, Text path, OsError cause);
bool archive_fail_truncated(ArchiveError *error);
bool archive_fail_damaged(ArchiveError *error, const char *format, ...) PRINTF_LIKE(2, 3);

enum { STREAM_CHUNK_SIZE = 64 * 1024 };

typedef struct ByteSource ByteSource;
struct ByteSource {
    Text ready;                          // What has arrived and has not been taken yet.
    Text (*produce)(ByteSource *source); // More bytes, or none at the end. Null if none will come.
    void (*destroy)(ByteSource *source); // For sources that are opened: see source_close().
    ArchiveError *error;
};

ByteSource source_of_text(Text text, ArchiveError *error);

// Makes `ready` non-empty. False at the end and on failure.
bool source_fill(ByteSource *source);

// Takes up to `most` bytes, which are valid until the next call. Empty at the end and on failure.
Text source_take(ByteSource *source, uint64_t most);

// Takes exactly `size` bytes, or fails because the archive is cut short. A null `out` drops them.
// Memory is spent only on bytes that arrive, so `size` may come from an untrusted header.
bool source_read(ByteSource *source, uint64_t size, Buffer *out);

// Reads to the end, which is where checksums are verified.
bool source_drain(ByteSource *source);

// Frees a source that was opened, but not the one that it wraps. Accepts null.
void source_close(ByteSource *source);

// Bytes that can be read in any order: an open file, or else text in memory.
typedef struct {
    int descriptor; // Negative for memory.
    const char *memory;
    uint64_t size;
    Text name; // For messages.
} ByteStore;

ByteStore store_of_text(Text text);

// Opens the `size` bytes from `offset` on. It fails on reaching one that the store lacks.
ByteSource *store_open(const ByteStore *store, uint64_t offset, uint64_t size, ArchiveError *error);

// Replaces the contents of `out` with those bytes.
bool store_read(const ByteStore *store, uint64_t offset, uint64_t size, Buffer *out,
                ArchiveError *error);

typedef struct ByteSink ByteSink;
struct ByteSink {
    void (*consume)(ByteSink *sink, Text bytes);
    void (*finish)(ByteSink *sink); // Passes on what is held back, and frees the sink.
    ArchiveError *error;
    uint64_t count; // Of the bytes written so far.
};

void sink_write(ByteSink *sink, Text bytes);

// Writes all that the source has left.
void sink_write_source(ByteSink *sink, ByteSource *source);

// Ends and frees a sink, but not the one that it wraps. Returns false if anything has failed.
bool sink_close(ByteSink *sink);

// The buffer and the descriptor stay the caller's. `name` is for messages.
ByteSink *sink_open_buffer(Buffer *out, ArchiveError *error);
ByteSink *sink_open_file(int descriptor, Text name, ArchiveError *error);

#endif
