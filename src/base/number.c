#include "base/number.h"

#include "base/ascii.h"

static size_t count_digits(uint64_t magnitude)
{
    size_t digits = 1;
    for (; magnitude >= 10000; magnitude /= 10000)
        digits += 4;
    return digits + (magnitude >= 10) + (magnitude >= 100) + (magnitude >= 1000);
}

Text integer_format(int64_t number, char storage[static INTEGER_TEXT_SIZE])
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    uint64_t magnitude = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    size_t length = count_digits(magnitude) + (number < 0);
    char *end = storage + length;
    *end = '\0';
    storage[0] = '-';
    for (; magnitude >= 100; magnitude /= 100) {
        end -= 2;
        memcpy(end, pairs + magnitude % 100 * 2, 2);
    }
    if (magnitude >= 10)
        memcpy(end - 2, pairs + magnitude * 2, 2);
    else
        end[-1] = (char)('0' + magnitude);
    return (Text){storage, length};
}

typedef struct {
    int64_t number;
    size_t end; // Zero if there were no digits.
    bool overflowed;
} Scan;

static Scan scan_integer(Text text)
{
    size_t at = 0;
    while (at < text.length && ascii_is_space(text.bytes[at]))
        at++;
    bool negative = at < text.length && text.bytes[at] == '-';
    if (negative || (at < text.length && text.bytes[at] == '+'))
        at++;

    Scan scan = {0};
    uint64_t limit = (uint64_t)INT64_MAX + negative;
    uint64_t magnitude = 0;
    for (; at < text.length && ascii_is_digit(text.bytes[at]); scan.end = ++at) {
        uint64_t digit = (uint64_t)(text.bytes[at] - '0');
        scan.overflowed |= magnitude > INT64_MAX / 10 || magnitude * 10 + digit > limit;
        magnitude = scan.overflowed ? limit : magnitude * 10 + digit;
    }
    scan.number = (int64_t)(negative ? 0 - magnitude : magnitude);
    return scan;
}

bool integer_parse(Text text, int64_t *number)
{
    Scan scan = scan_integer(text);
    *number = scan.number;
    return scan.end > 0 && scan.end == text.length && !scan.overflowed;
}

int64_t integer_prefix(Text text)
{
    return scan_integer(text).number;
}

bool integer_parse_canonical(Text text, int64_t *number)
{
    if (text.length == 0 || text.length >= INTEGER_TEXT_SIZE)
        return false;
    size_t first = text.length > 1 && text.bytes[0] == '-';
    if (!ascii_is_digit(text.bytes[first]) || (text.bytes[first] == '0' && text.length > 1))
        return false;
    return integer_parse(text, number);
}
