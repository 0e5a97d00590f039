#include "base/utf8.h"

size_t utf8_count(Text text)
{
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += !utf8_continues(text.bytes[i]);
    return count;
}

size_t utf8_start(Text text, size_t offset)
{
    size_t earliest = offset < UTF8_LONGEST ? 0 : offset - (UTF8_LONGEST - 1);
    while (offset > earliest && offset < text.length && utf8_continues(text.bytes[offset]))
        offset--;
    return offset;
}

size_t utf8_next_start(Text text, size_t offset)
{
    while (offset < text.length && utf8_continues(text.bytes[offset]))
        offset++;
    return offset < text.length ? offset : text.length;
}

size_t utf8_decode(Text text, uint32_t *code)
{
    if (text.length == 0)
        return 0;
    *code = (unsigned char)text.bytes[0];
    if (*code < 0x80)
        return 1;
    size_t length = *code < 0xe0 ? 2 : *code < 0xf0 ? 3 : 4;
    if (*code < 0xc0 || *code >= 0xf8 || length > text.length)
        return 0;
    *code &= 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if (!utf8_continues(text.bytes[i]))
            return 0;
        *code = *code << 6 | ((unsigned char)text.bytes[i] & 0x3fU);
    }
    return length;
}

size_t utf8_length(uint32_t code)
{
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

size_t utf8_encode(uint32_t code, char *bytes)
{
    static const uint8_t lead_bits[] = {[1] = 0x00, [2] = 0xc0, [3] = 0xe0, [4] = 0xf0};
    size_t length = utf8_length(code);
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3f));
    bytes[0] = (char)(lead_bits[length] | code);
    return length;
}
