// The CRC-32 checksum of gzip and zip.
#ifndef CMK_FORMATS_ARCHIVE_CRC32_H
#define CMK_FORMATS_ARCHIVE_CRC32_H

#include "base/text.h"

// `steps[n][b]` is what the byte b adds to the checksum when n more bytes follow it. That lets
// eight bytes be taken at a time.
typedef struct {
    uint32_t steps[8][256];
} Crc32Table;

void crc32_prepare(Crc32Table *table);

// The checksum of some bytes followed by `bytes`, given theirs. That of nothing is zero.
uint32_t crc32_extend(const Crc32Table *table, uint32_t checksum, Text bytes);

#endif
