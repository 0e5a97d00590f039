#include "base/text.h"

#include "base/ascii.h"
#include "base/memory.h"

size_t text_find_last_byte(Text text, char byte)
{
    for (size_t i = text.length; i-- > 0;)
        if (text.bytes[i] == byte)
            return i;
    return NOT_FOUND;
}

size_t text_find(Text text, Text needle, size_t from)
{
    if (from > text.length || needle.length > text.length - from)
        return NOT_FOUND;
    if (needle.length == 0)
        return from;
    size_t last = needle.length - 1;
    Text starts = text_between(text, 0, text.length - last);
    for (size_t at = from; (at = text_find_byte_nearby(starts, needle.bytes[0], at)) != NOT_FOUND;
         at++)
        if (text.bytes[at + last] == needle.bytes[last] &&
            (last < 2 || bytes_equal(text.bytes + at, needle.bytes, last)))
            return at;
    return NOT_FOUND;
}

size_t text_find_last(Text text, Text needle)
{
    if (needle.length > text.length)
        return NOT_FOUND;
    if (needle.length == 0)
        return text.length;
    for (size_t at = text.length - needle.length + 1; at-- > 0;)
        if (text.bytes[at] == needle.bytes[0] && text_starts_with(text_from(text, at), needle))
            return at;
    return NOT_FOUND;
}

bool text_equal_ignoring_case(Text a, Text b)
{
    if (a.length != b.length)
        return false;
    for (size_t i = 0; i < a.length; i++)
        if (ascii_to_lower(a.bytes[i]) != ascii_to_lower(b.bytes[i]))
            return false;
    return true;
}

int text_compare(Text a, Text b)
{
    int order = memcmp(a.bytes, b.bytes, a.length < b.length ? a.length : b.length);
    return order != 0 ? order : (a.length > b.length) - (a.length < b.length);
}

Text text_trim(Text text)
{
    while (text.length > 0 && ascii_is_space(text.bytes[0]))
        text = text_from(text, 1);
    while (text.length > 0 && ascii_is_space(text.bytes[text.length - 1]))
        text.length--;
    return text;
}

Text text_cut(Text *rest, char separator)
{
    size_t at = text_find_byte_nearby(*rest, separator, 0);
    Text head = at == NOT_FOUND ? *rest : text_between(*rest, 0, at);
    *rest = text_from(*rest, at == NOT_FOUND ? rest->length : at + 1);
    return head;
}

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ (hash >> 32);
}

// Eight bytes at a time; the last word overlaps the one before it instead of being padded.
static inline uint32_t scramble(Text text)
{
    uint64_t hash = text.length;
    uint64_t word = 0;
    if (text.length < sizeof word) {
        for (size_t i = 0; i < text.length; i++)
            word = word << 8 | (unsigned char)text.bytes[i];
        word <<= 8;
    } else {
        for (size_t i = 0; i + sizeof word < text.length; i += sizeof word) {
            memcpy(&word, text.bytes + i, sizeof word);
            hash = mix(hash, word);
        }
        memcpy(&word, text.bytes + text.length - sizeof word, sizeof word);
    }
    return (uint32_t)mix(mix(hash, word), 0);
}

// Scripts count through names such as item_1 and item_2. Adding the last two digits unscrambled
// makes those neighbours in a table, which spares a large one most of its cache misses.
uint32_t text_hash(Text text)
{
    if (text.length == 0)
        return 0;
    uint32_t ending = (unsigned char)text.bytes[--text.length];
    if (text.length > 0 && ascii_is_digit((char)ending) &&
        ascii_is_digit(text.bytes[text.length - 1]))
        ending += 10 * (uint32_t)(text.bytes[--text.length] - '0');
    return scramble(text) + ending;
}

char *text_duplicate(Text text)
{
    char *copy = memory_allocate(text.length + 1);
    memcpy(copy, text.bytes, text.length);
    copy[text.length] = '\0';
    return copy;
}
