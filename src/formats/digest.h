// Cryptographic hashes: MD5, SHA-1, SHA-2 and SHA-3.
#ifndef CMK_FORMATS_DIGEST_H
#define CMK_FORMATS_DIGEST_H

#include "base/buffer.h"
#include "os/error.h"

typedef enum {
    DIGEST_MD5,
    DIGEST_SHA1,
    DIGEST_SHA224,
    DIGEST_SHA256,
    DIGEST_SHA384,
    DIGEST_SHA512,
    DIGEST_SHA3_224,
    DIGEST_SHA3_256,
    DIGEST_SHA3_384,
    DIGEST_SHA3_512,
} DigestKind;

enum {
    DIGEST_KINDS = DIGEST_SHA3_512 + 1,
    DIGEST_LARGEST_SIZE = 64,
    DIGEST_LARGEST_BLOCK = 144,
};

// The name as scripts write it, such as "SHA3_256".
const char *digest_name(DigestKind kind);

// False if no algorithm has exactly this name.
bool digest_named(Text name, DigestKind *kind);

// The length of the result in bytes.
size_t digest_size(DigestKind kind);

typedef union {
    uint32_t words[8];
    uint64_t lanes[25];
} DigestState;

// A hash in progress. It owns nothing, so it may be abandoned at any point.
typedef struct {
    DigestKind kind;
    DigestState state;
    uint64_t length;
    uint8_t pending[DIGEST_LARGEST_BLOCK]; // The start of a block that is not yet complete.
} Digest;

void digest_start(Digest *digest, DigestKind kind);
void digest_add(Digest *digest, Text text);

// Either of these ends the hash: with digest_size() bytes, or by appending lower-case hexadecimal.
void digest_finish(Digest *digest, uint8_t result[static DIGEST_LARGEST_SIZE]);
void digest_finish_hex(Digest *digest, Buffer *out);

// These append the hash of a whole text or file in lower-case hexadecimal.
void digest_text(DigestKind kind, Text text, Buffer *out);
OsError digest_file(DigestKind kind, const char *path, Buffer *out);

#endif
