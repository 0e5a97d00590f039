// UTF-8. Text need not be in it, so all of this puts up with any bytes.
#ifndef CMK_BASE_UTF8_H
#define CMK_BASE_UTF8_H

#include "base/text.h"

enum { UTF8_LONGEST = 4 };

// Whether the byte is a later one of a character.
static inline bool utf8_continues(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

// The number of characters.
size_t utf8_count(Text text);

// The start of the character in which `offset` lies. The length counts as a start.
size_t utf8_start(Text text, size_t offset);

// The first start at or after `offset`, which may lie beyond the text.
size_t utf8_next_start(Text text, size_t offset);

// Reads the character that a text starts with, and returns its length. Zero if the text is empty,
// or its first byte is not followed by those that it announces. The code is not checked.
size_t utf8_decode(Text text, uint32_t *code);

// The length of a code in its shortest form, which is the only valid one.
size_t utf8_length(uint32_t code);

// Writes that many bytes, and returns their number.
size_t utf8_encode(uint32_t code, char *bytes);

#endif
