// The ways to compress a stream. DEFLATE and gzip are our own; the system's programs do the rest.
#ifndef CMK_FORMATS_ARCHIVE_COMPRESSION_H
#define CMK_FORMATS_ARCHIVE_COMPRESSION_H

#include "formats/archive/stream.h"
#include "os/environment.h"

typedef enum {
    COMPRESSION_DEFAULT, // Whatever is usual for the format of the archive.
    COMPRESSION_NONE,
    COMPRESSION_GZIP,
    COMPRESSION_BZIP2,
    COMPRESSION_LZMA,
    COMPRESSION_XZ,
    COMPRESSION_ZSTD,
    COMPRESSION_PPMD, // Known by name only: it belongs to 7zip.
} Compression;

typedef struct {
    Compression method;
    int level;         // Zero for the method's default.
    int threads;       // Zero for one a core. Only xz and zstd use more than one.
    bool is_bare;      // Without framing or checksums where a zip archive supplies its own.
    int64_t timestamp; // For the header of gzip; zero for none.
    const Environment *environment; // Where programs are looked for. Null forbids running any.
} Codec;

// What the first bytes of a file say about its compression.
Compression compression_detect(Text start);

// These take any method from COMPRESSION_NONE to COMPRESSION_ZSTD. They always return a stream, for
// which a missing program is a failure like any other.
ByteSource *decompressor_open(const Codec *codec, ByteSource *in);
ByteSink *compressor_open(const Codec *codec, ByteSink *out);

#endif
