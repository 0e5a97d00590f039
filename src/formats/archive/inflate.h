// Decompressing DEFLATE data.
#ifndef CMK_FORMATS_ARCHIVE_INFLATE_H
#define CMK_FORMATS_ARCHIVE_INFLATE_H

#include "formats/archive/stream.h"

// A source of the bytes that `in` holds compressed. It reads ahead, so anything that surrounds the
// data has to be read through it as well.
ByteSource *inflate_open(ByteSource *in);

// Before or after the data: the next byte of `in`, or -1 at its end.
int inflate_read_plain_byte(ByteSource *inflater);

// After the data: gets ready for more.
void inflate_restart(ByteSource *inflater);

#endif
