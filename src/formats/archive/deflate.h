// Compressing with DEFLATE.
//
// The format leaves the choice of matches and blocks open. We choose as zlib does at each level, so
// that a reproducible archive has the same checksum whether cmk or CMake made it.
#ifndef CMK_FORMATS_ARCHIVE_DEFLATE_H
#define CMK_FORMATS_ARCHIVE_DEFLATE_H

#include "formats/archive/stream.h"

// A sink that passes its bytes on to `out` compressed. `level` runs from 1, the fastest, to 9, the
// smallest; 0 is the default.
ByteSink *deflate_open(ByteSink *out, int level);

#endif
