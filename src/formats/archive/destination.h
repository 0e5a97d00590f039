// Destination: a directory that entries are extracted into, and that nothing gets out of.
//
// Names that are absolute or hold ".." are refused, as are such targets of hard links. No symlink
// below the directory is ever followed, whether it was there before or came from the archive. A
// file is replaced and never written into, so its other names keep the old contents.
#ifndef CMK_FORMATS_ARCHIVE_DESTINATION_H
#define CMK_FORMATS_ARCHIVE_DESTINATION_H

#include "formats/archive/entry.h"

typedef struct Destination Destination;

typedef enum { TIMES_FROM_ARCHIVE, TIMES_FROM_CLOCK } ExtractedTimes;

// The directory must exist.
Destination *destination_open(Text directory, ExtractedTimes times, ArchiveError *error);

// What is made belongs to the user, and has the entry's permissions less the umask and the
// set-user-ID, set-group-ID and sticky bits.
bool destination_add(Destination *destination, const ArchiveEntry *entry, ByteSource *contents);

// Gives directories their permissions and times, which had to wait for their contents, and frees
// it.
void destination_close(Destination *destination);

#endif
