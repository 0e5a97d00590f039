#include "formats/natural.h"

#include "base/ascii.h"

static int signed_byte_at(Text text, size_t at)
{
    int byte = at < text.length ? (unsigned char)text.bytes[at] : 0;
    return byte < 128 ? byte : byte - 256;
}

static size_t digits_from(Text text, size_t start)
{
    size_t end = start;
    while (end < text.length && ascii_is_digit(text.bytes[end]))
        end++;
    return end - start;
}

// How the lengths of the numbers order two texts that first differ at `at`; zero if they do not.
static int compare_numbers(Text a, Text b, size_t at)
{
    size_t start = at;
    bool only_zeros = true;
    while (start > 0 && ascii_is_digit(a.bytes[start - 1]))
        only_zeros &= a.bytes[--start] == '0';
    size_t a_digits = digits_from(a, start);
    size_t b_digits = digits_from(b, start);
    if (a_digits == 0 || b_digits == 0)
        return 0;
    if (a.bytes[start] != '0' && b.bytes[start] != '0')
        return (a_digits > b_digits) - (a_digits < b_digits);

    // After a run of zeros, a number that goes on comes before one that ends.
    return only_zeros ? (start + b_digits > at) - (start + a_digits > at) : 0;
}

int natural_compare(Text a, Text b)
{
    size_t at = 0;
    while (signed_byte_at(a, at) != 0 && signed_byte_at(a, at) == signed_byte_at(b, at))
        at++;
    int order = compare_numbers(a, b, at);
    return order != 0 ? order : signed_byte_at(a, at) - signed_byte_at(b, at);
}
