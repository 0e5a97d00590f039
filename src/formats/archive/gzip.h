// The gzip format (RFC 1952): DEFLATE data between a header and a checksum.
#ifndef CMK_FORMATS_ARCHIVE_GZIP_H
#define CMK_FORMATS_ARCHIVE_GZIP_H

#include "formats/archive/stream.h"

// Reads all the members of `in` as one, and ignores what follows them.
ByteSource *gzip_open_source(ByteSource *in);

// `level` is as for deflate_open(). A `timestamp` of zero means none.
ByteSink *gzip_open_sink(ByteSink *out, int level, int64_t timestamp);

#endif
