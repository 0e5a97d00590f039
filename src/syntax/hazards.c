#include "syntax/hazards.h"

#include "syntax/lexer.h"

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
    // In Windows-1252 these are single bytes, which in UTF-8 could only follow another high byte.
    unsigned char byte = (unsigned char)rest.bytes[0];
    bool is_alone = offset == 0 || (unsigned char)source.bytes[offset - 1] < 0x80;
    if (is_alone && byte == 0xa0)
        return (Hazard){HAZARD_ODD_SPACE, {offset, 1}, "a no-break space", RETYPE_SPACE};
    if (is_alone && byte >= 0x91 && byte <= 0x94)
        return (Hazard){HAZARD_CURLY_QUOTE, {offset, 1}, "a curly quote", RETYPE_QUOTE};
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

static Hazard hazard_in_token(Text source, Token token)
{
    if (token.kind == TOKEN_UNQUOTED)
        return hazard_find(source, token.span);
    if (token.kind != TOKEN_LINE_COMMENT)
        return (Hazard){HAZARD_NONE};
    Text comment = {source.bytes + token.span.offset, token.span.length};
    size_t cr = text_find_byte(text_trim(comment), '\r', 0);
    return cr == NOT_FOUND ? (Hazard){HAZARD_NONE}
                           : hazard_at(source, token.span.offset + (uint32_t)cr);
}

Hazard hazard_find_in_code(Text source)
{
    Hazard hazard = {HAZARD_NONE};
    if (source.length > SOURCE_MAX_LENGTH)
        return hazard;
    Lexer lexer = lexer_start(source);
    for (Token token; !hazard.kind && (token = lexer_next(&lexer)).kind != TOKEN_END;)
        hazard = hazard_in_token(source, token);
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
