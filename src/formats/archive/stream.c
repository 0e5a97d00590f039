#include "formats/archive/stream.h"

#include <stdio.h>

#include "base/memory.h"
#include "os/stream.h"

bool archive_fail(ArchiveError *error, const char *format, ...)
{
    if (error->failed)
        return false;
    error->failed = true;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return false;
}

bool archive_fail_os(ArchiveError *error, const char *action, Text path, OsError cause)
{
    return archive_fail(error, "cannot %s %s: %s", action, QUOTE_TEXT(path), os_error_text(cause));
}

bool archive_fail_truncated(ArchiveError *error)
{
    return archive_fail(error, "the archive is truncated: it ends before its contents do" HINT
                               "if it was downloaded or copied, fetch it again");
}

bool archive_fail_damaged(ArchiveError *error, const char *format, ...)
{
    Buffer detail = STACK_BUFFER;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&detail, format, arguments);
    va_end(arguments);
    archive_fail(error, "the archive is damaged: %s" HINT "fetch or create it again",
                 buffer_string(&detail));
    buffer_free(&detail);
    return false;
}

ByteSource source_of_text(Text text, ArchiveError *error)
{
    return (ByteSource){.ready = text, .error = error};
}

bool source_fill(ByteSource *source)
{
    if (source->ready.length == 0 && source->produce && !source->error->failed) {
        source->ready = source->produce(source);
        if (source->ready.length == 0)
            source->produce = NULL;
    }
    return source->ready.length > 0 && !source->error->failed;
}

Text source_take(ByteSource *source, uint64_t most)
{
    if (most == 0 || !source_fill(source))
        return TEXT("");
    Text ready = source->ready;
    size_t count = most < ready.length ? (size_t)most : ready.length;
    source->ready = text_from(ready, count);
    return text_between(ready, 0, count);
}

bool source_read(ByteSource *source, uint64_t size, Buffer *out)
{
    while (size > 0) {
        Text piece = source_take(source, size);
        if (piece.length == 0)
            return archive_fail_truncated(source->error);
        if (out)
            buffer_append(out, piece);
        size -= piece.length;
    }
    return !source->error->failed;
}

bool source_drain(ByteSource *source)
{
    while (source_fill(source))
        source->ready = TEXT("");
    return !source->error->failed;
}

void source_close(ByteSource *source)
{
    if (source && source->destroy)
        source->destroy(source);
    else
        free(source);
}

ByteStore store_of_text(Text text)
{
    return (ByteStore){-1, text.bytes, text.length, TEXT("")};
}

typedef struct {
    ByteSource source;
    const ByteStore *store;
    uint64_t offset, left;
    char chunk[];
} StoreSource;

static size_t chunk_size(uint64_t left)
{
    return left < STREAM_CHUNK_SIZE ? (size_t)left : STREAM_CHUNK_SIZE;
}

static Text read_chunk(StoreSource *self, size_t size)
{
    const ByteStore *store = self->store;
    if (store->descriptor < 0)
        return (Text){store->memory + self->offset, size};
    size_t count = 0;
    OsError error = os_seek(store->descriptor, self->offset);
    error = error ? error : os_read(store->descriptor, self->chunk, size, &count);
    if (error)
        archive_fail_os(self->source.error, "read", store->name, error);
    else if (count == 0)
        archive_fail(self->source.error, "%s became shorter while it was being read",
                     QUOTE_TEXT(store->name));
    return (Text){self->chunk, error ? 0 : count};
}

static Text produce_from_store(ByteSource *source)
{
    StoreSource *self = (StoreSource *)source;
    if (self->left == 0)
        return TEXT("");
    if (self->offset >= self->store->size) {
        archive_fail_truncated(source->error);
        return TEXT("");
    }
    uint64_t stored = self->store->size - self->offset;
    Text chunk = read_chunk(self, chunk_size(self->left < stored ? self->left : stored));
    self->offset += chunk.length;
    self->left -= chunk.length;
    return chunk;
}

ByteSource *store_open(const ByteStore *store, uint64_t offset, uint64_t size, ArchiveError *error)
{
    StoreSource *self = memory_allocate(sizeof *self + chunk_size(size));
    *self = (StoreSource){{TEXT(""), produce_from_store, NULL, error}, store, offset, size};
    return &self->source;
}

bool store_read(const ByteStore *store, uint64_t offset, uint64_t size, Buffer *out,
                ArchiveError *error)
{
    ByteSource *source = store_open(store, offset, size, error);
    out->length = 0;
    bool done = source_read(source, size, out);
    source_close(source);
    return done;
}

void sink_write(ByteSink *sink, Text bytes)
{
    if (bytes.length > 0 && !sink->error->failed)
        sink->consume(sink, bytes);
    sink->count += bytes.length;
}

void sink_write_source(ByteSink *sink, ByteSource *source)
{
    while (source_fill(source))
        sink_write(sink, source_take(source, UINT64_MAX));
}

bool sink_close(ByteSink *sink)
{
    const ArchiveError *error = sink->error;
    if (sink->finish)
        sink->finish(sink);
    else
        free(sink);
    return !error->failed;
}

typedef struct {
    ByteSink sink;
    Buffer *out;
} BufferSink;

static void consume_into_buffer(ByteSink *sink, Text bytes)
{
    buffer_append(((BufferSink *)sink)->out, bytes);
}

ByteSink *sink_open_buffer(Buffer *out, ArchiveError *error)
{
    BufferSink *self = memory_allocate(sizeof *self);
    *self = (BufferSink){{consume_into_buffer, NULL, error}, out};
    return &self->sink;
}

typedef struct {
    ByteSink sink;
    int descriptor;
    Text name;
    Buffer pending; // Small pieces, gathered to save system calls.
} FileSink;

static void write_to_file(FileSink *self, Text bytes)
{
    OsError error = self->sink.error->failed ? 0 : os_write_all(self->descriptor, bytes);
    if (error)
        archive_fail_os(self->sink.error, "write", self->name, error);
}

static void consume_into_file(ByteSink *sink, Text bytes)
{
    FileSink *self = (FileSink *)sink;
    if (self->pending.length + bytes.length < STREAM_CHUNK_SIZE) {
        buffer_append(&self->pending, bytes);
        return;
    }
    write_to_file(self, buffer_text(&self->pending));
    self->pending.length = 0;
    write_to_file(self, bytes);
}

static void finish_file(ByteSink *sink)
{
    FileSink *self = (FileSink *)sink;
    write_to_file(self, buffer_text(&self->pending));
    buffer_free(&self->pending);
    free(self);
}

ByteSink *sink_open_file(int descriptor, Text name, ArchiveError *error)
{
    FileSink *self = memory_allocate(sizeof *self);
    *self = (FileSink){{consume_into_file, finish_file, error}, descriptor, name};
    return &self->sink;
}
