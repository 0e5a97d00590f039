// Name-based UUIDs, as in RFC 4122.
#ifndef CMK_FORMATS_UUID_H
#define CMK_FORMATS_UUID_H

#include "formats/digest.h"

typedef struct {
    uint8_t bytes[16];
} Uuid;

// Reads xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx, in either case.
bool uuid_parse(Text text, Uuid *uuid);

// `kind` is DIGEST_MD5 or DIGEST_SHA1.
Uuid uuid_from_name(const Uuid *name_space, Text name, DigestKind kind);

// Appends it in lower case.
void uuid_append(Buffer *out, const Uuid *uuid);

#endif
