#include "formats/cache_line.h"

#include "base/take.h"

static bool is_in_name(char byte)
{
    return byte != ':' && byte != '=';
}

static Text take_name(Text *rest)
{
    size_t close = text_starts_with(*rest, TEXT("\"")) ? text_find_byte(*rest, '"', 1) : NOT_FOUND;
    if (close == NOT_FOUND || close + 1 == rest->length || is_in_name(rest->bytes[close + 1]))
        return take_while(rest, is_in_name);
    return text_between(take_bytes(rest, close + 1), 1, close);
}

static Text unwrap(Text value)
{
    size_t end = value.length;
    while (end > 0 && text_contains_byte(TEXT(" \t\r"), value.bytes[end - 1]))
        end--;
    if (end >= 2 && value.bytes[0] == '\'' && value.bytes[end - 1] == '\'')
        return text_between(value, 1, end - 1);
    return end > 0 ? text_between(value, 0, end) : value;
}

bool cache_line_parse(Text line, CacheLine *entry)
{
    entry->name = take_name(&line);
    size_t equals = text_find_byte(line, '=', 0);
    if (equals == NOT_FOUND)
        return false;
    entry->has_type = equals > 0;
    entry->type = text_between(line, entry->has_type, equals);
    entry->value = unwrap(text_from(line, equals + 1));
    return true;
}
