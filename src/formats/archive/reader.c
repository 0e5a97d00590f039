#include "formats/archive/reader.h"

#include "formats/archive/tar.h"
#include "formats/archive/zip.h"
#include "os/node.h"
#include "os/stream.h"
#include "os/temporary.h"

// The name of a format that is recognised only so that the error can say what it is, or null.
static const char *foreign_format(Text start)
{
    static const struct {
        const char *name, *signature;
    } formats[] = {
        {"7zip", "7z\xBC\xAF\x27\x1C"},
        {"RAR", "Rar!\x1A\x07"},
        {"ar", "!<arch>\n"},
        {"cpio", "07070"},
        {"CAB", "MSCF"},
        {"xar", "xar!"},
        {"RPM", "\xED\xAB\xEE\xDB"},
        {"lzip", "LZIP"},
        {"compress", "\x1F\x9D"},
        {"LZ4", "\x04\x22\x4D\x18"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (text_starts_with(start, text_of(formats[i].signature)))
            return formats[i].name;
    }
    return NULL;
}

static bool read_tar(const ByteStore *store, const Codec *codec, EntryVisitor visitor,
                     ArchiveError *error)
{
    ByteSource *packed = store_open(store, 0, store->size, error);
    ByteSource *unpacked = decompressor_open(codec, packed);
    tar_read(unpacked, visitor);
    source_close(unpacked);
    source_close(packed);
    return !error->failed;
}

static bool read_by_signature(const ByteStore *store, Text start, const Environment *environment,
                              EntryVisitor visitor, ArchiveError *error)
{
    // A tar archive starts with a file name, which could look like any signature.
    Codec codec = {COMPRESSION_NONE, .environment = environment};
    if (tar_detect(start))
        return read_tar(store, &codec, visitor, error);
    const char *foreign = foreign_format(start);
    if (foreign)
        return archive_fail(error,
                            "the archive is in the %s format, which cmk does not support" HINT
                            "use tar or zip, or run a program for that format",
                            foreign);
    codec.method = compression_detect(start);
    if (codec.method == COMPRESSION_NONE &&
        (text_starts_with(start, ZIP_LOCAL_HEADER) || zip_detect(store)))
        return zip_read(store, environment, visitor, error);
    return read_tar(store, &codec, visitor, error);
}

bool archive_read(const ByteStore *store, const Environment *environment, EntryVisitor visitor,
                  ArchiveError *error)
{
    Buffer start = {0};
    uint64_t size = store->size < TAR_BLOCK_SIZE ? store->size : TAR_BLOCK_SIZE;
    bool done = store_read(store, 0, size, &start, error) &&
                read_by_signature(store, buffer_text(&start), environment, visitor, error);
    buffer_free(&start);
    return done;
}

// A zip archive is read from its end, so what comes through a pipe has to be kept somewhere.
static OsError swap_for_copy(int *descriptor, const Environment *environment)
{
    Temporary *temporary;
    int copy;
    OsError error = os_temporary_file(os_temporary_root(environment), 0600, &temporary, &copy);
    if (error)
        return error;
    error = temporary_remove(temporary);
    error = os_close(*descriptor, error ? error : os_copy_stream(*descriptor, copy));
    *descriptor = copy;
    return error;
}

static OsError prepare_store(ByteStore *store, const Environment *environment)
{
    NodeInfo info;
    OsError error = os_open_node_info(store->descriptor, &info);
    if (!error && info.mode >> MODE_KIND_SHIFT != ENTRY_FILE) {
        error = swap_for_copy(&store->descriptor, environment);
        error = error ? error : os_open_node_info(store->descriptor, &info);
    }
    store->size = info.size;
    return error;
}

bool archive_read_file(const char *path, const Environment *environment, EntryVisitor visitor,
                       ArchiveError *error)
{
    ByteStore store = {.name = text_of(path)};
    OsError cause = os_open_for_reading(path, &store.descriptor);
    if (cause)
        return archive_fail_os(error, "open", store.name, cause);
    cause = prepare_store(&store, environment);
    if (!cause)
        archive_read(&store, environment, visitor, error);
    cause = os_close(store.descriptor, cause);
    return cause ? archive_fail_os(error, "read", store.name, cause) : !error->failed;
}
