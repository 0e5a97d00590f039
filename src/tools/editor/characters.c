#include "tools/editor/characters.h"

#include "base/compiler.h"
#include "base/utf8.h"

// wcwidth() depends on a locale, which a static binary may lack. These are the blocks of Unicode
// whose characters do not take one column, in order.
static const struct {
    uint32_t first, last;
    uint8_t width;
} unusual_widths[] = {
    {0x0300, 0x036f, 0},   {0x0483, 0x0489, 0},   {0x0591, 0x05bd, 0},   {0x0610, 0x061a, 0},
    {0x064b, 0x065f, 0},   {0x0900, 0x0902, 0},   {0x093c, 0x093c, 0},   {0x0941, 0x0948, 0},
    {0x094d, 0x094d, 0},   {0x0e31, 0x0e31, 0},   {0x0e34, 0x0e3a, 0},   {0x0e47, 0x0e4e, 0},
    {0x1100, 0x115f, 2},   {0x1160, 0x11ff, 0},   {0x1ab0, 0x1aff, 0},   {0x1dc0, 0x1dff, 0},
    {0x200b, 0x200f, 0},   {0x202a, 0x202e, 0},   {0x2060, 0x206f, 0},   {0x20d0, 0x20ff, 0},
    {0x231a, 0x231b, 2},   {0x23e9, 0x23ec, 2},   {0x23f0, 0x23f0, 2},   {0x23f3, 0x23f3, 2},
    {0x2614, 0x2615, 2},   {0x2648, 0x2653, 2},   {0x26a1, 0x26a1, 2},   {0x26aa, 0x26ab, 2},
    {0x26bd, 0x26be, 2},   {0x26d4, 0x26d4, 2},   {0x2705, 0x2705, 2},   {0x270a, 0x270b, 2},
    {0x2728, 0x2728, 2},   {0x274c, 0x274c, 2},   {0x274e, 0x274e, 2},   {0x2753, 0x2755, 2},
    {0x2757, 0x2757, 2},   {0x2795, 0x2797, 2},   {0x2b1b, 0x2b1c, 2},   {0x2b50, 0x2b50, 2},
    {0x2b55, 0x2b55, 2},   {0x2e80, 0x303e, 2},   {0x3041, 0x3098, 2},   {0x3099, 0x309a, 0},
    {0x309b, 0x4dbf, 2},   {0x4e00, 0xa4cf, 2},   {0xa960, 0xa97f, 2},   {0xac00, 0xd7a3, 2},
    {0xf900, 0xfaff, 2},   {0xfe00, 0xfe0f, 0},   {0xfe10, 0xfe19, 2},   {0xfe20, 0xfe2f, 0},
    {0xfe30, 0xfe6f, 2},   {0xfeff, 0xfeff, 0},   {0xff01, 0xff60, 2},   {0xffe0, 0xffe6, 2},
    {0x16fe0, 0x1b2ff, 2}, {0x1f191, 0x1f19a, 2}, {0x1f200, 0x1f64f, 2}, {0x1f680, 0x1f6ff, 2},
    {0x1f7e0, 0x1f7f0, 2}, {0x1f90c, 0x1f9ff, 2}, {0x1fa70, 0x1faff, 2}, {0x20000, 0x3fffd, 2},
    {0xe0001, 0xe01ef, 0},
};

static size_t width_of(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(unusual_widths) && unusual_widths[i].first <= code; i++)
        if (code <= unusual_widths[i].last)
            return unusual_widths[i].width;
    return 1;
}

Character character_at(Text text, size_t offset)
{
    uint32_t code;
    size_t length = utf8_decode(text_from(text, offset), &code);
    if (length == 0 || length != utf8_length(code) || code > 0x10ffff)
        return (Character){1, 1, false};
    bool is_control = code < ' ' || (code >= 0x7f && code < 0xa0);
    return (Character){length, width_of(code), !is_control};
}

size_t character_after(Text text, size_t offset)
{
    while (offset < text.length) {
        offset += character_at(text, offset).length;
        if (offset < text.length && character_at(text, offset).width > 0)
            break;
    }
    return offset;
}

size_t character_before(Text text, size_t offset)
{
    while (offset > 0) {
        size_t start = utf8_start(text, offset - 1);
        offset = start + character_at(text, start).length == offset ? start : offset - 1;
        if (character_at(text, offset).width > 0)
            break;
    }
    return offset;
}

size_t characters_width(Text text)
{
    size_t width = 0;
    for (size_t at = 0; at < text.length; at += character_at(text, at).length)
        width += character_at(text, at).width;
    return width;
}
