// Writing a zip archive.
#include "base/memory.h"
#include "formats/archive/zip.h"
#include "formats/endian.h"
#include "os/clock.h"

enum { ZIP64_VERSION = 45, DEFAULT_BZIP2_LEVEL = 6 };

// The choice of zip64 comes before compressing, so it allows for data that grows.
static const uint64_t largest_ordinary_file = 0xFF000000;

struct ZipWriter {
    ByteSink *out;
    Codec codec;
    Buffer directory, scratch;
    uint64_t count;
    Crc32Table table;
};

typedef struct {
    const ArchiveEntry *entry;
    ZipData data;
    unsigned version; // Of the format, times ten, that a reader must know.
    uint32_t dos_time;
    bool is_large;
} ZipEntry;

ZipWriter *zip_write_begin(ByteSink *out, Codec codec)
{
    ZipWriter *writer = memory_zeroed(1, sizeof *writer);
    writer->out = out;
    writer->codec = codec;
    writer->codec.is_bare = true;
    if (codec.method == COMPRESSION_BZIP2 && codec.level == 0)
        writer->codec.level = DEFAULT_BZIP2_LEVEL;
    crc32_prepare(&writer->table);
    return writer;
}

static uint32_t dos_time_of(const Environment *environment, int64_t seconds)
{
    static const Environment own_environment;
    CalendarTime time = os_local_time(environment ? environment : &own_environment, seconds);
    if (time.year < ZIP_FIRST_YEAR)
        time = (CalendarTime){ZIP_FIRST_YEAR, 1, 1};
    else if (time.year > ZIP_FIRST_YEAR + 127)
        time = (CalendarTime){ZIP_FIRST_YEAR + 127, 12, 31, 23, 59, 58};
    return (uint32_t)(time.year - ZIP_FIRST_YEAR) << 25 |
           (uint32_t)(time.month << 21 | time.day << 16 | time.hour << 11 | time.minute << 5 |
                      time.second / 2);
}

static void choose_method(ZipEntry *zip, const Codec *codec)
{
    static const struct {
        ZipMethod method;
        unsigned version;
    } methods[] = {
        [COMPRESSION_NONE] = {ZIP_STORED, 10}, [COMPRESSION_GZIP] = {ZIP_DEFLATE, 20},
        [COMPRESSION_BZIP2] = {ZIP_BZIP2, 46}, [COMPRESSION_LZMA] = {ZIP_LZMA, 63},
        [COMPRESSION_XZ] = {ZIP_XZ, 63},       [COMPRESSION_ZSTD] = {ZIP_ZSTD, 63},
    };
    // Two of the flags say roughly how hard DEFLATE tried.
    static const unsigned effort_flags[] = {0, 6, 6, 4, 4, 0, 0, 0, 2, 2};
    zip->data.method = methods[codec->method].method;
    zip->version = methods[codec->method].version;
    zip->data.flags |= ZIP_HAS_DATA_DESCRIPTOR;
    if (codec->method == COMPRESSION_GZIP)
        zip->data.flags |= effort_flags[codec->level];
    if (codec->method == COMPRESSION_LZMA)
        zip->data.flags |= ZIP_LZMA_HAS_END_MARK;
}

static ZipEntry plan_entry(const ZipWriter *writer, const ArchiveEntry *entry)
{
    ZipEntry zip = {
        .entry = entry,
        .data.flags = entry_name_encoding(entry->name) == NAME_UTF8 ? ZIP_NAME_IS_UTF8 : 0,
        .data.offset = writer->out->count,
        .version = 20,
        .dos_time = dos_time_of(writer->codec.environment, entry->modified.seconds),
        .is_large = entry->size > largest_ordinary_file,
    };
    if (entry->kind == ENTRY_FILE)
        choose_method(&zip, &writer->codec);
    if ((zip.is_large || zip.data.offset >= UINT32_MAX) && zip.version < ZIP64_VERSION)
        zip.version = ZIP64_VERSION;
    zip.data.size = zip.data.packed_size = entry->target.length;
    zip.data.checksum = crc32_extend(&writer->table, 0, entry->target);
    return zip;
}

static void append_extra_header(Buffer *out, unsigned id, size_t size)
{
    little_endian_append(out, id, 2);
    little_endian_append(out, size, 2);
}

static void append_owners(Buffer *out, const ArchiveEntry *entry)
{
    append_extra_header(out, ZIP_EXTRA_OWNERS, 11);
    little_endian_append(out, 1, 1); // The version of this field.
    little_endian_append(out, 4, 1);
    little_endian_append(out, entry->user.number, 4);
    little_endian_append(out, 4, 1);
    little_endian_append(out, entry->group.number, 4);
}

static void append_times(Buffer *out, const ArchiveEntry *entry, size_t count)
{
    const FileTime times[] = {entry->modified, entry->accessed, entry->changed};
    append_extra_header(out, ZIP_EXTRA_TIMES, 1 + 4 * count);
    little_endian_append(out, (1U << count) - 1, 1);
    for (size_t i = 0; i < count; i++)
        little_endian_append(out, (uint64_t)times[i].seconds, 4);
}

typedef enum { LOCAL_HEADER, DIRECTORY_HEADER } HeaderKind;

static void append_extra_fields(Buffer *out, const ZipEntry *zip, HeaderKind kind)
{
    append_owners(out, zip->entry);
    append_times(out, zip->entry, kind == LOCAL_HEADER ? 3 : 1);
    bool is_far = kind == DIRECTORY_HEADER && zip->data.offset >= UINT32_MAX;
    if (zip->is_large || is_far)
        append_extra_header(out, ZIP_EXTRA_ZIP64, (zip->is_large ? 16U : 0U) + (is_far ? 8U : 0U));
    if (zip->is_large) {
        little_endian_append(out, zip->data.size, 8);
        little_endian_append(out, zip->data.packed_size, 8);
    }
    if (is_far)
        little_endian_append(out, zip->data.offset, 8);
}

static void append_saturated(Buffer *out, uint64_t number, size_t width)
{
    little_endian_append(out, number >> 8 * width != 0 ? UINT64_MAX : number, width);
}

static void append_header(Buffer *out, const ZipEntry *zip, HeaderKind kind)
{
    const ArchiveEntry *entry = zip->entry;
    Buffer extras = STACK_BUFFER;
    append_extra_fields(&extras, zip, kind);
    buffer_append(out, kind == LOCAL_HEADER ? ZIP_LOCAL_HEADER : ZIP_DIRECTORY_HEADER);
    if (kind == DIRECTORY_HEADER)
        little_endian_append(out, ZIP_SYSTEM_UNIX << 8 | zip->version, 2);
    little_endian_append(out, zip->version, 2);
    little_endian_append(out, zip->data.flags, 2);
    little_endian_append(out, zip->data.method, 2);
    little_endian_append(out, zip->dos_time, 4);
    little_endian_append(out, zip->data.checksum, 4);
    little_endian_append(out, zip->is_large ? UINT32_MAX : zip->data.packed_size, 4);
    little_endian_append(out, zip->is_large ? UINT32_MAX : zip->data.size, 4);
    little_endian_append(out, entry->name.length, 2);
    little_endian_append(out, extras.length, 2);
    if (kind == DIRECTORY_HEADER) {
        little_endian_append(out, 0, 8); // No comment, the first disk, and no DOS attributes.
        little_endian_append(out, (unsigned)entry->kind << MODE_KIND_SHIFT | entry->permissions, 2);
        append_saturated(out, zip->data.offset, 4);
    }
    buffer_append(out, entry->name);
    buffer_append(out, buffer_text(&extras));
    buffer_free(&extras);
}

static void write_scratch(ZipWriter *writer)
{
    sink_write(writer->out, buffer_text(&writer->scratch));
    writer->scratch.length = 0;
}

// Passes an .lzma file on without the size in its header.
typedef struct {
    ByteSink sink;
    ByteSink *out;
} LzmaSink;

static void consume_lzma(ByteSink *sink, Text bytes)
{
    ByteSink *out = ((LzmaSink *)sink)->out;
    size_t at = 0;
    for (; at < bytes.length && sink->count + at < LZMA_HEADER_SIZE; at++) {
        if (sink->count + at < LZMA_SETTINGS_SIZE)
            sink_write(out, text_between(bytes, at, at + 1));
    }
    sink_write(out, text_from(bytes, at));
}

static void write_contents(ZipWriter *writer, ZipData *data, ByteSource *contents)
{
    ByteSink *out = writer->out;
    uint64_t start = out->count;
    LzmaSink lzma = {{consume_lzma, NULL, out->error}, out};
    if (data->method == ZIP_LZMA)
        sink_write(out, TEXT("\5\6\5\0"));
    ByteSink *packer = compressor_open(&writer->codec, data->method == ZIP_LZMA ? &lzma.sink : out);
    while (source_fill(contents)) {
        Text piece = source_take(contents, UINT64_MAX);
        data->checksum = crc32_extend(&writer->table, data->checksum, piece);
        sink_write(packer, piece);
    }
    data->size = packer->count;
    sink_close(packer);
    data->packed_size = out->count - start;
}

static void append_data_descriptor(Buffer *out, const ZipEntry *zip)
{
    size_t width = zip->is_large ? 8 : 4;
    buffer_append(out, ZIP_DATA_DESCRIPTOR);
    little_endian_append(out, zip->data.checksum, 4);
    little_endian_append(out, zip->data.packed_size, width);
    little_endian_append(out, zip->data.size, width);
}

void zip_write_entry(ZipWriter *writer, const ArchiveEntry *entry, ByteSource *contents)
{
    ZipEntry zip = plan_entry(writer, entry);
    append_header(&writer->scratch, &zip, LOCAL_HEADER);
    buffer_append(&writer->scratch, entry->target);
    write_scratch(writer);
    if (entry->kind == ENTRY_FILE) {
        write_contents(writer, &zip.data, contents);
        append_data_descriptor(&writer->scratch, &zip);
        write_scratch(writer);
    }
    append_header(&writer->directory, &zip, DIRECTORY_HEADER);
    writer->count++;
}

static void append_zip64_end(Buffer *out, uint64_t count, uint64_t size, uint64_t offset)
{
    buffer_append(out, ZIP64_END);
    little_endian_append(out, ZIP64_END_SIZE - 12, 8); // What follows this field.
    little_endian_append(out, ZIP64_VERSION, 2);
    little_endian_append(out, ZIP64_VERSION, 2);
    little_endian_append(out, 0, 8);     // Disk numbers.
    little_endian_append(out, count, 8); // On this disk, and in all.
    little_endian_append(out, count, 8);
    little_endian_append(out, size, 8);
    little_endian_append(out, offset, 8);
    buffer_append(out, ZIP64_END_LOCATOR);
    little_endian_append(out, 0, 4);
    little_endian_append(out, offset + size, 8);
    little_endian_append(out, 1, 4); // The number of disks.
}

void zip_write_end(ZipWriter *writer)
{
    uint64_t offset = writer->out->count;
    uint64_t size = writer->directory.length;
    sink_write(writer->out, buffer_text(&writer->directory));
    Buffer *end = &writer->scratch;
    if (writer->count >= UINT16_MAX || offset >= UINT32_MAX || size >= UINT32_MAX)
        append_zip64_end(end, writer->count, size, offset);
    buffer_append(end, ZIP_END);
    little_endian_append(end, 0, 4);         // Disk numbers.
    append_saturated(end, writer->count, 2); // On this disk, and in all.
    append_saturated(end, writer->count, 2);
    append_saturated(end, size, 4);
    append_saturated(end, offset, 4);
    little_endian_append(end, 0, 2); // No comment.
    write_scratch(writer);
    buffer_free(&writer->directory);
    buffer_free(&writer->scratch);
    free(writer);
}
