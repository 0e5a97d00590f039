#include "formats/archive/gzip.h"

#include "base/memory.h"
#include "formats/archive/crc32.h"
#include "formats/archive/deflate.h"
#include "formats/archive/inflate.h"
#include "formats/endian.h"

enum { MAGIC_FIRST = 0x1F, MAGIC_SECOND = 0x8B, METHOD_DEFLATE = 8, SYSTEM_UNIX = 3 };
enum { HAS_HEADER_CHECKSUM = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16 };
enum { PACKED_SMALLEST = 2, PACKED_FASTEST = 4 };

typedef struct {
    ByteSource source;
    ByteSource *inflater;
    bool in_member;
    uint32_t checksum, size; // The size wraps around.
    Crc32Table table;
} GzipSource;

static uint32_t read_number(GzipSource *self, unsigned width)
{
    uint32_t number = 0;
    for (unsigned i = 0; i < width; i++) {
        int byte = inflate_read_plain_byte(self->inflater);
        if (byte < 0) {
            archive_fail_truncated(self->source.error);
            return 0;
        }
        number |= (uint32_t)byte << 8 * i;
    }
    return number;
}

static void skip_bytes(GzipSource *self, uint32_t count)
{
    for (; count > 0; count--)
        read_number(self, 1);
}

static void skip_string(GzipSource *self)
{
    while (read_number(self, 1) != 0)
        continue;
}

// False if no member follows.
static bool begin_member(GzipSource *self)
{
    int first = inflate_read_plain_byte(self->inflater);
    int second = inflate_read_plain_byte(self->inflater);
    if (first != MAGIC_FIRST || second != MAGIC_SECOND)
        return false;
    if (read_number(self, 1) != METHOD_DEFLATE)
        return archive_fail_damaged(self->source.error, "its gzip header names an unknown method");
    uint32_t flags = read_number(self, 1);
    skip_bytes(self, 6); // The time, the level and the system.
    if (flags & HAS_EXTRA)
        skip_bytes(self, read_number(self, 2));
    if (flags & HAS_NAME)
        skip_string(self);
    if (flags & HAS_COMMENT)
        skip_string(self);
    if (flags & HAS_HEADER_CHECKSUM)
        skip_bytes(self, 2);
    inflate_restart(self->inflater);
    self->checksum = self->size = 0;
    self->in_member = true;
    return true;
}

static void end_member(GzipSource *self)
{
    if (read_number(self, 4) != self->checksum || read_number(self, 4) != self->size)
        archive_fail_damaged(self->source.error, "its data does not match the gzip checksum");
    self->in_member = false;
}

static Text produce_from_gzip(ByteSource *source)
{
    GzipSource *self = (GzipSource *)source;
    while (!source->error->failed && (self->in_member || begin_member(self))) {
        Text piece = source_take(self->inflater, UINT64_MAX);
        self->checksum = crc32_extend(&self->table, self->checksum, piece);
        self->size += (uint32_t)piece.length;
        if (piece.length > 0)
            return piece;
        if (!source->error->failed)
            end_member(self);
    }
    return TEXT("");
}

static void destroy_gzip_source(ByteSource *source)
{
    source_close(((GzipSource *)source)->inflater);
    free(source);
}

ByteSource *gzip_open_source(ByteSource *in)
{
    GzipSource *self = memory_zeroed(1, sizeof *self);
    self->source = (ByteSource){TEXT(""), produce_from_gzip, destroy_gzip_source, in->error};
    self->inflater = inflate_open(in);
    crc32_prepare(&self->table);
    return &self->source;
}

typedef struct {
    ByteSink sink;
    ByteSink *out, *deflater;
    uint32_t checksum;
    Crc32Table table;
} GzipSink;

static void consume_into_gzip(ByteSink *sink, Text bytes)
{
    GzipSink *self = (GzipSink *)sink;
    self->checksum = crc32_extend(&self->table, self->checksum, bytes);
    sink_write(self->deflater, bytes);
}

static void finish_gzip(ByteSink *sink)
{
    GzipSink *self = (GzipSink *)sink;
    sink_close(self->deflater);
    Buffer trailer = STACK_BUFFER;
    little_endian_append(&trailer, self->checksum, 4);
    little_endian_append(&trailer, sink->count, 4);
    sink_write(self->out, buffer_text(&trailer));
    buffer_free(&trailer);
    free(self);
}

static void write_header(ByteSink *out, int level, int64_t timestamp)
{
    Buffer header = STACK_BUFFER;
    little_endian_append(&header, MAGIC_FIRST | MAGIC_SECOND << 8 | METHOD_DEFLATE << 16, 4);
    little_endian_append(&header, (uint64_t)timestamp, 4);
    little_endian_append(&header,
                         level == 9   ? PACKED_SMALLEST
                         : level == 1 ? PACKED_FASTEST
                                      : 0,
                         1);
    little_endian_append(&header, SYSTEM_UNIX, 1);
    sink_write(out, buffer_text(&header));
    buffer_free(&header);
}

ByteSink *gzip_open_sink(ByteSink *out, int level, int64_t timestamp)
{
    write_header(out, level, timestamp);
    GzipSink *self = memory_zeroed(1, sizeof *self);
    self->sink = (ByteSink){consume_into_gzip, finish_gzip, out->error};
    self->out = out;
    self->deflater = deflate_open(out, level);
    crc32_prepare(&self->table);
    return &self->sink;
}
