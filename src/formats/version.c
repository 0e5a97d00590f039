#include "formats/version.h"

#include <limits.h>

#include "base/ascii.h"
#include "base/number.h"

static bool starts_with_digit(Text text)
{
    return text.length > 0 && ascii_is_digit(text.bytes[0]);
}

// Takes a number and the dot after it, and returns its digits without leading zeros.
static Text take_part(Text *rest)
{
    size_t start = 0;
    while (start < rest->length && rest->bytes[start] == '0')
        start++;
    size_t end = start;
    while (end < rest->length && ascii_is_digit(rest->bytes[end]))
        end++;
    Text digits = text_between(*rest, start, end);
    *rest = text_from(*rest, end + (end < rest->length && rest->bytes[end] == '.'));
    return digits;
}

int version_compare(Text a, Text b)
{
    while (starts_with_digit(a) || starts_with_digit(b)) {
        Text left = take_part(&a);
        Text right = take_part(&b);
        if (left.length != right.length)
            return left.length < right.length ? -1 : 1;
        int order = text_compare(left, right);
        if (order != 0)
            return order;
    }
    return 0;
}

size_t version_parse(Text text, unsigned parts[], size_t most)
{
    memset(parts, 0, most * sizeof *parts);
    size_t count = 0;
    for (; count < most && starts_with_digit(text); count++) {
        int64_t part = integer_prefix(take_part(&text));
        parts[count] = part < UINT_MAX ? (unsigned)part : UINT_MAX;
    }
    return count;
}
