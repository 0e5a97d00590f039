// What the two directions of DEFLATE (RFC 1951) agree on.
//
// The data is a series of literal bytes and matches, each of which repeats `length` bytes from
// `distance` bytes back. A block encodes them with two Huffman codes: one for literals and lengths,
// one for distances. A length or distance is a symbol for its range, then extra bits within it.
#ifndef CMK_FORMATS_ARCHIVE_DEFLATE_FORMAT_H
#define CMK_FORMATS_ARCHIVE_DEFLATE_FORMAT_H

#include "base/text.h"

enum {
    DEFLATE_WINDOW = 32768,
    SHORTEST_MATCH = 3,
    LONGEST_MATCH = 258,

    END_OF_BLOCK = 256,
    FIRST_LENGTH_SYMBOL = 257,
    LENGTH_RANGES = 29,
    LITERAL_SYMBOLS = FIRST_LENGTH_SYMBOL + LENGTH_RANGES,
    DISTANCE_SYMBOLS = 30,
    FIXED_LITERAL_SYMBOLS = 288, // The fixed code has two that are never used.
    FIXED_DISTANCE_BITS = 5,
    LONGEST_CODE = 15,

    // A block describes its codes by their lengths, in a third code with symbols for runs.
    HEADER_SYMBOLS = 19,
    REPEAT_PREVIOUS = 16,
    REPEAT_FEW_ZEROS = 17,
    REPEAT_MANY_ZEROS = 18,
    LONGEST_HEADER_CODE = 7,
};

typedef enum { BLOCK_STORED, BLOCK_FIXED, BLOCK_DYNAMIC } DeflateBlockType;

typedef struct {
    uint16_t first;
    uint8_t extra_bits;
} DeflateRange;

extern const DeflateRange deflate_length_ranges[LENGTH_RANGES];
extern const DeflateRange deflate_distance_ranges[DISTANCE_SYMBOLS];
extern const DeflateRange deflate_repeat_ranges[HEADER_SYMBOLS - REPEAT_PREVIOUS];

// The order in which a block lists the lengths of the third code.
extern const uint8_t deflate_header_order[HEADER_SYMBOLS];

// The code lengths of a BLOCK_FIXED.
void deflate_fixed_lengths(uint8_t literals[FIXED_LITERAL_SYMBOLS],
                           uint8_t distances[DISTANCE_SYMBOLS]);

#endif
