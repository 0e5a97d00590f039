#include "syntax/hazards.h"

#define RETYPE_QUOTE "only the straight \" quotes an argument, so type it again"
#define RETYPE_SPACE "only ordinary spaces and tabs separate words, so type it again"

static const struct {
    const char *bytes;
    HazardKind kind;
    const char *name;
    const char *advice;
} characters[] = {
    {"\xe2\x80\x9c", HAZARD_CURLY_QUOTE, "a curly quote", RETYPE_QUOTE},
    {"\xe2\x80\x9d", HAZARD_CURLY_QUOTE, "a curly quote", RETYPE_QUOTE},
    {"\xe2\x80\x9e", HAZARD_CURLY_QUOTE, "a curly quote", RETYPE_QUOTE},
    {"\xe2\x80\x98", HAZARD_CURLY_QUOTE, "a curly quote", RETYPE_QUOTE},
    {"\xe2\x80\x99", HAZARD_CURLY_QUOTE, "a curly quote", RETYPE_QUOTE},
    {"\xc2\xa0", HAZARD_ODD_SPACE, "a no-break space", RETYPE_SPACE},
    {"\xe2\x80\xaf", HAZARD_ODD_SPACE, "a no-break space", RETYPE_SPACE},
    {"\xe2\x80\x8b", HAZARD_ODD_SPACE, "a zero-width space", "delete it"},
    {"\xef\xbb\xbf", HAZARD_ODD_SPACE, "a byte order mark",
     "it may only start a file, so delete it"},
    {"\r", HAZARD_LONE_CR, "a carriage return (CR) without a line feed",
     "CR alone does not end a line, so save the file with LF or CRLF line ends"},
};

static Hazard hazard_at(Text source, uint32_t offset)
{
    Text rest = text_from(source, offset);
    for (size_t i = 0; i < COUNT_OF(characters); i++) {
        Text bytes = text_of(characters[i].bytes);
        if (text_starts_with(rest, bytes) && !text_starts_with(rest, TEXT("\r\n")))
            return (Hazard){characters[i].kind,
                            {offset, (uint32_t)bytes.length},
                            characters[i].name,
                            characters[i].advice};
    }
    // In Latin-1 it is one byte, which in UTF-8 could only follow another high byte.
    if (rest.bytes[0] == '\xa0' && (offset == 0 || (unsigned char)source.bytes[offset - 1] < 0x80))
        return (Hazard){HAZARD_ODD_SPACE, {offset, 1}, "a no-break space", RETYPE_SPACE};
    return (Hazard){HAZARD_NONE};
}

Hazard hazard_find(Text source, Span within)
{
    Hazard hazard = {HAZARD_NONE};
    for (uint32_t at = within.offset; at < within.offset + within.length && !hazard.kind; at++)
        if ((unsigned char)source.bytes[at] >= 0x80 || source.bytes[at] == '\r')
            hazard = hazard_at(source, at);
    return hazard;
}

const char *wide_encoding_by_mark(Text source)
{
    if (text_starts_with(source, TEXT("\xff\xfe\0\0")) ||
        text_starts_with(source, TEXT("\0\0\xfe\xff")))
        return "UTF-32";
    if (text_equal(source, TEXT("\xff\xfe\0"))) // That mark cut short is no mark at all.
        return NULL;
    return text_starts_with(source, TEXT("\xff\xfe")) || text_starts_with(source, TEXT("\xfe\xff"))
               ? "UTF-16"
               : NULL;
}

const char *wide_encoding_by_guess(Text source)
{
    enum { SAMPLE = 8 };
    size_t nuls = 0;
    for (size_t i = 0; i < SAMPLE && i < source.length; i++)
        nuls += source.bytes[i] == '\0';
    return nuls == SAMPLE / 2 ? "UTF-16" : nuls == SAMPLE * 3 / 4 ? "UTF-32" : NULL;
}
