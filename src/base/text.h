// Text: a borrowed run of bytes. It may hold NUL and need not end with one.
#ifndef CMK_BASE_TEXT_H
#define CMK_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/bytes.h"

typedef struct {
    const char *bytes; // Never null, even when the length is zero.
    size_t length;
} Text;

#define TEXT(literal) ((Text){"" literal, sizeof(literal) - 1})

// For printf's "%.*s".
#define TEXT_ARGS(text) (int)(text).length, (text).bytes

// What the searches return when they find nothing.
#define NOT_FOUND SIZE_MAX

static inline Text text_of(const char *string)
{
    return (Text){string, strlen(string)};
}

// The bytes from `start` up to `end`, which must lie within the text.
static inline Text text_between(Text text, size_t start, size_t end)
{
    return (Text){text.bytes + start, end - start};
}

static inline Text text_from(Text text, size_t start)
{
    return text_between(text, start, text.length);
}

static inline bool text_equal(Text a, Text b)
{
    return a.length == b.length && bytes_equal(a.bytes, b.bytes, a.length);
}

static inline bool text_is(Text text, const char *string)
{
    return text_equal(text, text_of(string));
}

static inline bool text_starts_with(Text text, Text prefix)
{
    return text.length >= prefix.length && bytes_equal(text.bytes, prefix.bytes, prefix.length);
}

static inline bool text_ends_with(Text text, Text suffix)
{
    return text.length >= suffix.length &&
           text_equal(text_from(text, text.length - suffix.length), suffix);
}

// The offset of the first `byte` at or after `from`, which is at most the length.
static inline size_t text_find_byte(Text text, char byte, size_t from)
{
    const char *found = memchr(text.bytes + from, byte, text.length - from);
    return found ? (size_t)(found - text.bytes) : NOT_FOUND;
}

// The same, and faster when the byte is within a word or two, where calling memchr() is most of the
// cost. Eight bytes are tested at once: subtracting one from each turns on the top bit of a zero.
static inline size_t text_find_byte_nearby(Text text, char byte, size_t from)
{
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    const uint64_t ones = UINT64_MAX / 0xff;
    for (size_t words = 0; words < 4 && from + sizeof ones <= text.length; words++) {
        uint64_t word;
        memcpy(&word, text.bytes + from, sizeof word);
        word ^= ones * (unsigned char)byte;
        uint64_t zeros = (word - ones) & ~word & ones << 7;
        if (zeros)
            return from + (size_t)__builtin_ctzll(zeros) / 8;
        from += sizeof word;
    }
#endif
    return text_find_byte(text, byte, from);
}

static inline bool text_contains_byte(Text text, char byte)
{
    return text_find_byte(text, byte, 0) != NOT_FOUND;
}

size_t text_find_last_byte(Text text, char byte);

// An empty needle is found at once.
size_t text_find(Text text, Text needle, size_t from);
size_t text_find_last(Text text, Text needle);

bool text_equal_ignoring_case(Text a, Text b);

// Orders by unsigned bytes, like memcmp().
int text_compare(Text a, Text b);

// Without white space at either end.
Text text_trim(Text text);

// Returns what precedes the first `separator` and leaves what follows it in `rest`. Without a
// separator it returns everything and leaves `rest` empty.
Text text_cut(Text *rest, char separator);

uint32_t text_hash(Text text);

// A NUL-terminated copy, which the caller frees.
char *text_duplicate(Text text);

#endif
