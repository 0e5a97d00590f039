// Temporary files and directories, which do not outlive an interrupt.
#ifndef CMK_OS_TEMPORARY_H
#define CMK_OS_TEMPORARY_H

#include "base/text.h"
#include "os/environment.h"
#include "os/error.h"

typedef struct Temporary Temporary;

// $TMPDIR if that is a directory, or else /tmp. Valid until the environment changes.
Text os_temporary_root(const Environment *environment);

// These make something with a new name in `directory` (empty for the working directory). On failure
// `temporary` is null; otherwise end with temporary_remove() or temporary_keep().

// The file is open for reading and writing, and the caller closes it. The umask applies to
// `permissions`: 0600 makes a private file and 0666 an ordinary one.
OsError os_temporary_file(Text directory, unsigned permissions, Temporary **temporary,
                          int *descriptor);

// The directory is private to its owner.
OsError os_temporary_directory(Text directory, Temporary **temporary);

const char *temporary_path(const Temporary *temporary);

// Deletes the file, or the directory with all that is in it. Accepts null.
OsError temporary_remove(Temporary *temporary);

// Forgets a temporary that has been renamed or is to stay. Accepts null.
void temporary_keep(Temporary *temporary);

// Deletes the temporaries that this process made. For a signal handler that is about to end the
// process: it is async-signal-safe.
void os_remove_temporaries(void);

#endif
