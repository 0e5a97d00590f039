#include "formats/digest.h"

#include "formats/digest_blocks.h"
#include "formats/hex.h"
#include "os/file.h"
#include "os/stream.h"

typedef enum { LOW_BYTE_FIRST, HIGH_BYTE_FIRST } ByteOrder;

typedef struct {
    const char *name;
    size_t size;
    size_t block_size;
    size_t word_size;
    ByteOrder order;
    const DigestState *start; // Null for SHA-3, which starts from zeros.
} Algorithm;

static const Algorithm algorithms[DIGEST_KINDS] = {
    [DIGEST_MD5] = {"MD5", 16, 64, 4, LOW_BYTE_FIRST, &md5_start},
    [DIGEST_SHA1] = {"SHA1", 20, 64, 4, HIGH_BYTE_FIRST, &sha1_start},
    [DIGEST_SHA224] = {"SHA224", 28, 64, 4, HIGH_BYTE_FIRST, &sha224_start},
    [DIGEST_SHA256] = {"SHA256", 32, 64, 4, HIGH_BYTE_FIRST, &sha256_start},
    [DIGEST_SHA384] = {"SHA384", 48, 128, 8, HIGH_BYTE_FIRST, &sha384_start},
    [DIGEST_SHA512] = {"SHA512", 64, 128, 8, HIGH_BYTE_FIRST, &sha512_start},
    [DIGEST_SHA3_224] = {"SHA3_224", 28, 144, 8, LOW_BYTE_FIRST},
    [DIGEST_SHA3_256] = {"SHA3_256", 32, 136, 8, LOW_BYTE_FIRST},
    [DIGEST_SHA3_384] = {"SHA3_384", 48, 104, 8, LOW_BYTE_FIRST},
    [DIGEST_SHA3_512] = {"SHA3_512", 64, 72, 8, LOW_BYTE_FIRST},
};

const char *digest_name(DigestKind kind)
{
    return algorithms[kind].name;
}

bool digest_named(Text name, DigestKind *kind)
{
    for (size_t i = 0; i < DIGEST_KINDS; i++) {
        if (text_is(name, algorithms[i].name)) {
            *kind = (DigestKind)i;
            return true;
        }
    }
    return false;
}

size_t digest_size(DigestKind kind)
{
    return algorithms[kind].size;
}

void digest_start(Digest *digest, DigestKind kind)
{
    *digest = (Digest){.kind = kind, .state.lanes = {0}};
    if (algorithms[kind].start)
        digest->state = *algorithms[kind].start;
}

// Shortcut "SHA instructions": valid when the processor has them, which is asked at run time.
static void mix_blocks(Digest *digest, const uint8_t *blocks, size_t count)
{
    DigestState *state = &digest->state;
    switch (digest->kind) {
    case DIGEST_MD5:
        md5_blocks(state, blocks, count);
        break;
    case DIGEST_SHA1:
        if (!(SHORTCUTS && sha1_blocks_in_hardware(state, blocks, count)))
            sha1_blocks(state, blocks, count);
        break;
    case DIGEST_SHA224:
    case DIGEST_SHA256:
        if (!(SHORTCUTS && sha256_blocks_in_hardware(state, blocks, count)))
            sha256_blocks(state, blocks, count);
        break;
    case DIGEST_SHA384:
    case DIGEST_SHA512:
        sha512_blocks(state, blocks, count);
        break;
    default:
        sha3_blocks(state, blocks, count, algorithms[digest->kind].block_size);
        break;
    }
}

void digest_add(Digest *digest, Text text)
{
    size_t block_size = algorithms[digest->kind].block_size;
    size_t pending = (size_t)(digest->length % block_size);
    digest->length += text.length;
    if (pending > 0 && pending + text.length >= block_size) {
        memcpy(digest->pending + pending, text.bytes, block_size - pending);
        mix_blocks(digest, digest->pending, 1);
        text = text_from(text, block_size - pending);
        pending = 0;
    }
    if (text.length >= block_size) {
        size_t count = text.length / block_size;
        mix_blocks(digest, (const uint8_t *)text.bytes, count);
        text = text_from(text, count * block_size);
    }
    memcpy(digest->pending + pending, text.bytes, text.length);
}

static void store_word(uint8_t *bytes, uint64_t word, size_t size, ByteOrder order)
{
    for (size_t i = 0; i < size; i++, word >>= 8)
        bytes[order == LOW_BYTE_FIRST ? i : size - 1 - i] = (uint8_t)word;
}

// The older hashes end with a one bit, zeros, and two words that hold the length in bits.
static void pad_with_length(Digest *digest, const Algorithm *algorithm, size_t pending)
{
    digest->pending[pending] = 0x80;
    if (pending + 1 + 2 * algorithm->word_size > algorithm->block_size) {
        mix_blocks(digest, digest->pending, 1);
        memset(digest->pending, 0, algorithm->block_size);
    }
    store_word(digest->pending + algorithm->block_size - 8, digest->length * 8, 8,
               algorithm->order);
}

static void mix_last_block(Digest *digest, const Algorithm *algorithm)
{
    size_t pending = (size_t)(digest->length % algorithm->block_size);
    memset(digest->pending + pending, 0, algorithm->block_size - pending);
    if (digest->kind >= DIGEST_SHA3_224) {
        digest->pending[pending] = 0x06;
        digest->pending[algorithm->block_size - 1] |= 0x80;
    } else {
        pad_with_length(digest, algorithm, pending);
    }
    mix_blocks(digest, digest->pending, 1);
}

void digest_finish(Digest *digest, uint8_t result[static DIGEST_LARGEST_SIZE])
{
    const Algorithm *algorithm = &algorithms[digest->kind];
    mix_last_block(digest, algorithm);
    size_t size = algorithm->word_size;
    for (size_t i = 0; i * size < algorithm->size; i++) {
        uint64_t word = size == 4 ? digest->state.words[i] : digest->state.lanes[i];
        store_word(result + i * size, word, size, algorithm->order);
    }
}

void digest_finish_hex(Digest *digest, Buffer *out)
{
    uint8_t result[DIGEST_LARGEST_SIZE];
    digest_finish(digest, result);
    hex_append(out, (Text){(const char *)result, digest_size(digest->kind)});
}

void digest_text(DigestKind kind, Text text, Buffer *out)
{
    Digest digest;
    digest_start(&digest, kind);
    digest_add(&digest, text);
    digest_finish_hex(&digest, out);
}

OsError digest_file(DigestKind kind, const char *path, Buffer *out)
{
    int descriptor;
    OsError error = os_open_for_reading(path, &descriptor);
    if (error)
        return error;

    Digest digest;
    digest_start(&digest, kind);
    char chunk[32 * 1024];
    size_t count;
    while (!(error = os_read(descriptor, chunk, sizeof chunk, &count)) && count > 0)
        digest_add(&digest, (Text){chunk, count});
    error = os_close(descriptor, error);
    if (!error)
        digest_finish_hex(&digest, out);
    return error;
}
