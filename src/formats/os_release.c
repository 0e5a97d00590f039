#include "formats/os_release.h"

#include "base/ascii.h"

// Only the enclosing kind of quote can be escaped; other backslashes stay.
static void read_quoted(Text text, Buffer *value)
{
    char quote = text.bytes[0];
    for (size_t i = 1; i < text.length && text.bytes[i] != quote; i++) {
        if (text.bytes[i] == '\\' && i + 1 < text.length && text.bytes[i + 1] == quote)
            i++;
        buffer_append_byte(value, text.bytes[i]);
    }
}

static void read_bare(Text text, Buffer *value)
{
    size_t end = 1;
    while (end < text.length && !ascii_is_space(text.bytes[end]) && text.bytes[end] != '#')
        end++;
    buffer_append(value, text_between(text, 0, end));
}

static bool is_name(Text text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (!ascii_is_word(text.bytes[i]))
            return false;
    }
    return text.length > 0 && !ascii_is_digit(text.bytes[0]);
}

bool os_release_parse_line(Text line, Text *name, Buffer *value)
{
    Text rest = text_trim(line);
    *name = text_cut(&rest, '=');
    if (!is_name(*name) || rest.length == 0 || rest.bytes[0] == '#' || rest.bytes[0] == '\\')
        return false;
    size_t start = value->length;
    if (rest.bytes[0] == '"' || rest.bytes[0] == '\'')
        read_quoted(rest, value);
    else
        read_bare(rest, value);
    return value->length > start;
}
