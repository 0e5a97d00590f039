// Reading an archive of whatever kind its bytes say it is.
#ifndef CMK_FORMATS_ARCHIVE_READER_H
#define CMK_FORMATS_ARCHIVE_READER_H

#include "formats/archive/entry.h"

// Shows the visitor each entry. Given a store in memory and a null `environment`, it opens no
// archive on disk and runs no program.
bool archive_read(const ByteStore *store, const Environment *environment, EntryVisitor visitor,
                  ArchiveError *error);

// The same for a file, which may also be a pipe.
bool archive_read_file(const char *path, const Environment *environment, EntryVisitor visitor,
                       ArchiveError *error);

#endif
