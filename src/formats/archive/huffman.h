// Huffman codes as DEFLATE uses them. Such a code is fully described by the length of each symbol's
// bit string, which is zero for a symbol that does not occur.
#ifndef CMK_FORMATS_ARCHIVE_HUFFMAN_H
#define CMK_FORMATS_ARCHIVE_HUFFMAN_H

#include "formats/archive/deflate_format.h"

// Chooses lengths of at most `longest` bits that suit the frequencies. At least two symbols get
// one, because some decoders insist on that. `count` is at most FIXED_LITERAL_SYMBOLS.
void huffman_choose_lengths(const uint32_t frequencies[], size_t count, unsigned longest,
                            uint8_t lengths[]);

// Works out each symbol's bits, the first in the lowest place. False if the lengths ask for more
// bit strings than exist.
bool huffman_assign_codes(const uint8_t lengths[], size_t count, uint16_t codes[]);

#endif
