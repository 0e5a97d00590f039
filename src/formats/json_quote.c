#include "formats/json_quote.h"

#include "base/utf8.h"
#include "formats/hex.h"

enum { REPLACEMENT_CHARACTER = 0xfffd };

// Decodes the character at `*at` and steps past it. Like CMake, this trusts the first byte for the
// length; unlike utf8_decode(), it does not check that the others are continuation bytes.
static uint32_t take_character(Text text, size_t *at)
{
    uint32_t code = (unsigned char)text.bytes[(*at)++];
    if (code < 0x80)
        return code;
    size_t more = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
    if (code >= 0xf8 || more > text.length - *at)
        return REPLACEMENT_CHARACTER;
    code &= 0x3fU >> more;
    for (size_t i = 0; i < more; i++)
        code = code << 6 | ((unsigned char)text.bytes[(*at)++] & 0x3fU);
    bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return utf8_length(code) <= more || is_surrogate ? REPLACEMENT_CHARACTER : code;
}

static void append_code_unit(Buffer *out, uint32_t unit)
{
    const uint8_t bytes[] = {(uint8_t)(unit >> 8), (uint8_t)unit};
    buffer_append(out, TEXT("\\u"));
    hex_append(out, (Text){(const char *)bytes, sizeof bytes});
}

static void append_escape(Buffer *out, uint32_t code)
{
    static const char letters[] = {['\b'] = 'b', ['\f'] = 'f', ['\n'] = 'n', ['\r'] = 'r',
                                   ['\t'] = 't', ['"'] = '"',  ['\\'] = '\\'};
    if (code < sizeof letters && letters[code]) {
        buffer_append_byte(out, '\\');
        buffer_append_byte(out, letters[code]);
    } else if (code < 0x10000) {
        append_code_unit(out, code);
    } else {
        append_code_unit(out, 0xd800 + ((code - 0x10000) >> 10 & 0x3ff));
        append_code_unit(out, 0xdc00 + (code & 0x3ff));
    }
}

static bool stands_for_itself(char c)
{
    return (unsigned char)c >= ' ' && (unsigned char)c < 0x80 && c != '"' && c != '\\';
}

void json_append_quoted(Buffer *out, Text text)
{
    buffer_append_byte(out, '"');
    for (size_t at = 0; at < text.length;) {
        size_t start = at;
        while (at < text.length && stands_for_itself(text.bytes[at]))
            at++;
        buffer_append(out, text_between(text, start, at));
        if (at < text.length)
            append_escape(out, take_character(text, &at));
    }
    buffer_append_byte(out, '"');
}
