// The second half of compressing: collects literals and matches, and writes them as blocks.
#ifndef CMK_FORMATS_ARCHIVE_DEFLATE_BLOCK_H
#define CMK_FORMATS_ARCHIVE_DEFLATE_BLOCK_H

#include "formats/archive/deflate_format.h"
#include "formats/archive/stream.h"

enum { BLOCK_CAPACITY = 16383 };

typedef struct {
    uint16_t distance; // Zero for a literal.
    uint16_t value;    // The byte, or the length of the match.
} DeflateItem;

// Start it as all zeros apart from `out`.
typedef struct {
    ByteSink *out;
    uint64_t bits; // Left over from the previous block.
    unsigned bit_count;
    size_t covered; // How many bytes the items stand for.
    size_t count;
    DeflateItem items[BLOCK_CAPACITY];
} DeflateBlock;

static inline void deflate_block_add_literal(DeflateBlock *block, char byte)
{
    block->items[block->count++] = (DeflateItem){0, (uint8_t)byte};
    block->covered++;
}

static inline void deflate_block_add_match(DeflateBlock *block, size_t distance, size_t length)
{
    block->items[block->count++] = (DeflateItem){(uint16_t)distance, (uint16_t)length};
    block->covered += length;
}

// Writes the items in whichever form is shortest, and empties the block. `original` is the bytes
// that they cover, or null if those are gone.
void deflate_block_write(DeflateBlock *block, const char *original, bool is_last);

#endif
