// The tar format: each entry is a header block, then its contents padded to whole blocks.
//
// What does not fit in a header goes in a pseudo-entry before it: pax has one with "key=value"
// records, and GNU tar one for a long name and one for a long link.
#ifndef CMK_FORMATS_ARCHIVE_TAR_H
#define CMK_FORMATS_ARCHIVE_TAR_H

#include "formats/archive/entry.h"

enum { TAR_BLOCK_SIZE = 512 };

// Numbers are in octal, or in binary if the first byte has its top bit set.
typedef struct {
    char name[100];
    char mode[8], user[8], group[8];
    char size[12], modified[12];
    char checksum[8];
    char type;
    char target[100];
    char magic[8];
    char user_name[32], group_name[32];
    char major[8], minor[8];
    char prefix[155]; // The directories before `name`. GNU tar has other things here.
    char padding[12];
} TarHeader;

_Static_assert(sizeof(TarHeader) == TAR_BLOCK_SIZE, "a header is one block");

#define TAR_MAGIC_POSIX TEXT("ustar\00000")
#define TAR_MAGIC_GNU TEXT("ustar  \0")

typedef enum {
    TAR_FILE = '0',
    TAR_HARD_LINK = '1',
    TAR_SYMLINK = '2',
    TAR_CHARACTER_DEVICE = '3',
    TAR_BLOCK_DEVICE = '4',
    TAR_DIRECTORY = '5',
    TAR_FIFO = '6',
    TAR_PAX_RECORDS = 'x',
    TAR_PAX_GLOBAL_RECORDS = 'g',
    TAR_GNU_LONG_NAME = 'L',
    TAR_GNU_LONG_TARGET = 'K',
    TAR_GNU_DIRECTORY = 'D',
    TAR_GNU_LABEL = 'V',
    TAR_GNU_SPARSE_FILE = 'S',
    TAR_GNU_CONTINUATION = 'M',
} TarType;

static inline size_t tar_padding(uint64_t size)
{
    return (size_t)(-size % TAR_BLOCK_SIZE);
}

// The sum of the header's bytes, with those of the checksum taken as spaces.
unsigned tar_checksum(const TarHeader *header);

// Whether these first bytes of a file are a tar header.
bool tar_detect(Text start);

// Shows the visitor each entry. Empty input is an empty archive.
bool tar_read(ByteSource *in, EntryVisitor visitor);

typedef enum {
    TAR_RESTRICTED_PAX, // With pax records only where a header is not enough.
    TAR_PAX,
    TAR_GNU,
} TarDialect;

// `contents` must have exactly as many bytes as the entry says. Tar has no type for a socket.
void tar_write_entry(ByteSink *out, TarDialect dialect, const ArchiveEntry *entry,
                     ByteSource *contents);
void tar_write_end(ByteSink *out);

#endif
