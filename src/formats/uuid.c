#include "formats/uuid.h"

#include "base/ascii.h"
#include "formats/hex.h"

enum { UUID_TEXT_LENGTH = 36 };

static bool follows_dash(size_t byte)
{
    return byte == 4 || byte == 6 || byte == 8 || byte == 10;
}

bool uuid_parse(Text text, Uuid *uuid)
{
    if (text.length != UUID_TEXT_LENGTH)
        return false;
    const char *next = text.bytes;
    for (size_t i = 0; i < sizeof uuid->bytes; i++, next += 2) {
        if (follows_dash(i) && *next++ != '-')
            return false;
        int high = ascii_hex_value(next[0]), low = ascii_hex_value(next[1]);
        if (high < 0 || low < 0)
            return false;
        uuid->bytes[i] = (uint8_t)(high << 4 | low);
    }
    return true;
}

Uuid uuid_from_name(const Uuid *name_space, Text name, DigestKind kind)
{
    Digest digest;
    digest_start(&digest, kind);
    digest_add(&digest, (Text){(const char *)name_space->bytes, sizeof name_space->bytes});
    digest_add(&digest, name);
    uint8_t hash[DIGEST_LARGEST_SIZE];
    digest_finish(&digest, hash);

    // Six bits of the hash give way to the version and the variant.
    Uuid uuid;
    memcpy(uuid.bytes, hash, sizeof uuid.bytes);
    uuid.bytes[6] = (uint8_t)((hash[6] & 0x0f) | (kind == DIGEST_MD5 ? 0x30 : 0x50));
    uuid.bytes[8] = (uint8_t)((hash[8] & 0x3f) | 0x80);
    return uuid;
}

void uuid_append(Buffer *out, const Uuid *uuid)
{
    for (size_t i = 0; i < sizeof uuid->bytes; i++) {
        if (follows_dash(i))
            buffer_append_byte(out, '-');
        hex_append(out, (Text){(const char *)&uuid->bytes[i], 1});
    }
}
