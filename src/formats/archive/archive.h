// Packing files into an archive, and listing or extracting one: the work that file(ARCHIVE_CREATE),
// file(ARCHIVE_EXTRACT) and `cmk -E tar` share.
#ifndef CMK_FORMATS_ARCHIVE_ARCHIVE_H
#define CMK_FORMATS_ARCHIVE_ARCHIVE_H

#include "base/values.h"
#include "formats/archive/compression.h"
#include "formats/archive/destination.h"

// Where a job's words go.
typedef struct {
    // Gets a line of a listing with its newline. Returns false to stop the job.
    bool (*print)(void *context, Text line);
    // Gets each reason why the job fails. It may hold a HINT.
    void (*complain)(void *context, const char *message);
    void *context;
} ArchiveListener;

typedef enum {
    FORMAT_RESTRICTED_PAX,
    FORMAT_PAX,
    FORMAT_GNU_TAR,
    FORMAT_ZIP,
    FORMAT_RAW, // The contents of one file and nothing else.
} ArchiveFormat;

// Reads a name such as "gnutar".
bool archive_format_parse(Text name, ArchiveFormat *format, ArchiveError *error);

// Reads a compression level, whose range depends on the format and the method.
bool archive_level_parse(Text text, ArchiveFormat format, Compression method, int *level,
                         ArchiveError *error);

// Fails for a method that cannot be written.
bool archive_method_check(Compression method, ArchiveError *error);

typedef struct {
    Text output;
    Args paths;     // Directories are added with all that is in them. Symlinks are not followed.
    Text directory; // Absolute and collapsed. Paths start from it, and names are relative to it.
    ArchiveFormat format;
    Codec codec;   // Its environment is required, and supplies SOURCE_DATE_EPOCH and TZ too.
    Text modified; // A date to record for every entry, or empty.
    bool verbose;
    ArchiveListener listener;
} PackJob;

// Files that cannot be read are left out, which is a failure but still gives an archive. After any
// other failure an existing archive is as it was.
bool archive_pack(const PackJob *job);

typedef struct {
    const char *input; // Empty for standard input.
    Args patterns;     // Each must match an entry or a directory above one. None selects them all.
    Text destination;  // An existing directory, or empty to list the entries.
    ExtractedTimes times;
    bool verbose;
    const Environment *environment;
    ArchiveListener listener;
} UnpackJob;

bool archive_unpack(const UnpackJob *job);

#endif
