// The folder through which processes pass their counts to the one that reports.
#ifndef CMK_TOOLS_COVERAGE_SPOOL_H
#define CMK_TOOLS_COVERAGE_SPOOL_H

#include "os/error.h"
#include "tools/coverage/counts.h"

// Adds a file of its own to the folder.
OsError spool_save(const char *folder, const CoveredFiles *files);

// Adds up all counts in the folder, and sorts the files by path. Counts are dropped if their
// script is gone or has changed since, as no report could show their lines. `is_left_out` may be
// null.
OsError spool_collect(Symbols *symbols, const char *folder, bool (*is_left_out)(Text path),
                      CoveredFiles *files);

#endif
