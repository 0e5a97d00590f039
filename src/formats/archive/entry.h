// One member of an archive, in terms that all the formats share.
#ifndef CMK_FORMATS_ARCHIVE_ENTRY_H
#define CMK_FORMATS_ARCHIVE_ENTRY_H

#include "formats/archive/stream.h"
#include "os/environment.h"
#include "os/file.h"

// Numbered as in the top four bits of a Unix mode, which is how zip records them.
typedef enum {
    ENTRY_FIFO = 1,
    ENTRY_CHARACTER_DEVICE = 2,
    ENTRY_DIRECTORY = 4,
    ENTRY_BLOCK_DEVICE = 6,
    ENTRY_FILE = 8,
    ENTRY_SYMLINK = 10,
    ENTRY_SOCKET = 12,
    ENTRY_HARD_LINK = 16, // Another name for an earlier entry.
} EntryKind;

enum { MODE_KIND_SHIFT = 12, MODE_PERMISSIONS = 07777 };

typedef struct {
    uint64_t number;
    Text name; // May be empty.
} EntryOwner;

typedef struct {
    Text name; // A directory's usually ends with a slash.
    EntryKind kind;
    unsigned permissions;
    uint64_t size; // Zero for all but files.
    Text target;   // Of a link.
    EntryOwner user, group;
    FileTime modified;
    FileTime accessed, changed; // Written, but never read.
    uint64_t major, minor;      // Of a device.
} ArchiveEntry;

static inline bool entry_is_device(const ArchiveEntry *entry)
{
    return entry->kind == ENTRY_CHARACTER_DEVICE || entry->kind == ENTRY_BLOCK_DEVICE;
}

// Is shown each entry of an archive, and reads as much of `contents` as it likes. To stop, it
// records a failure in their error. Nothing that it is given outlives the call.
typedef struct {
    void (*visit)(void *context, const ArchiveEntry *entry, ByteSource *contents);
    void *context;
} EntryVisitor;

// Formats must flag names that go beyond ASCII.
typedef enum { NAME_ASCII, NAME_UTF8, NAME_BINARY } NameEncoding;
NameEncoding entry_name_encoding(Text name);

// Appends the parts of a name that count, each after a slash: "./a//b/" gives "/a/b".
void entry_name_tidy(Buffer *out, Text name);

// Appends the line of a long listing, in the manner of `ls -l`. `environment` supplies TZ.
void entry_describe(Buffer *out, const ArchiveEntry *entry, const Environment *environment);

#endif
