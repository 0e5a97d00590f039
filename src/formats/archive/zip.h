// The zip format: entries that are compressed one by one, then a directory of them, then a record
// that says where the directory is. All numbers are little-endian.
//
// Sizes and offsets have 32 bits. One that needs more is set to all ones and given in full in a
// "zip64" field.
#ifndef CMK_FORMATS_ARCHIVE_ZIP_H
#define CMK_FORMATS_ARCHIVE_ZIP_H

#include "formats/archive/compression.h"
#include "formats/archive/crc32.h"
#include "formats/archive/entry.h"

#define ZIP_LOCAL_HEADER TEXT("PK\3\4")
#define ZIP_DATA_DESCRIPTOR TEXT("PK\7\10")
#define ZIP_DIRECTORY_HEADER TEXT("PK\1\2")
#define ZIP_END TEXT("PK\5\6")
#define ZIP64_END TEXT("PK\6\6")
#define ZIP64_END_LOCATOR TEXT("PK\6\7")

enum {
    ZIP_IS_ENCRYPTED = 1 << 0,
    ZIP_LZMA_HAS_END_MARK = 1 << 1,
    ZIP_HAS_DATA_DESCRIPTOR = 1 << 3, // The checksum and the sizes follow the data.
    ZIP_NAME_IS_UTF8 = 1 << 11,
};

typedef enum {
    ZIP_STORED = 0,
    ZIP_DEFLATE = 8,
    ZIP_BZIP2 = 12,
    ZIP_LZMA = 14,
    ZIP_ZSTD = 93,
    ZIP_XZ = 95,
} ZipMethod;

enum { ZIP_EXTRA_ZIP64 = 0x0001, ZIP_EXTRA_TIMES = 0x5455, ZIP_EXTRA_OWNERS = 0x7875 };
enum { ZIP_SYSTEM_UNIX = 3, ZIP_FIRST_YEAR = 1980, ZIP64_END_SIZE = 56 };

// An .lzma file starts with the coder's settings and the size. An entry starts with the coder's
// version, the length of the settings, and the settings.
enum { LZMA_SETTINGS_SIZE = 5, LZMA_HEADER_SIZE = 13, ZIP_LZMA_PREAMBLE_SIZE = 4 };

// How and where an entry's contents are kept.
typedef struct {
    unsigned flags;
    unsigned method;
    uint32_t checksum;
    uint64_t size, packed_size;
    uint64_t offset; // Of its local header.
} ZipData;

// Whether the store ends like a zip archive. It may start with anything, such as an installer.
bool zip_detect(const ByteStore *store);

// Shows the visitor each entry. `environment` is as in a Codec, and supplies TZ.
bool zip_read(const ByteStore *store, const Environment *environment, EntryVisitor visitor,
              ArchiveError *error);

typedef struct ZipWriter ZipWriter;

// `out` must be empty, and is written from start to end, so it may be a pipe.
ZipWriter *zip_write_begin(ByteSink *out, Codec codec);

// The entry must be a file, a directory or a symlink.
void zip_write_entry(ZipWriter *writer, const ArchiveEntry *entry, ByteSource *contents);

// Writes the directory and frees the writer.
void zip_write_end(ZipWriter *writer);

#endif
