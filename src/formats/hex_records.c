#include "formats/hex_records.h"

#include "base/ascii.h"

enum { CHECKSUM_DIGITS = 2, MOST_DATA_DIGITS = 512 };

// These find where the data start in a line: NOT_FOUND if it is malformed, and the line's length if
// the record holds something else.

// ":", two digits of length, four of address, two of type, the data and a checksum.
static size_t find_intel_data(Text line)
{
    enum { HEADER = 9 };
    if (line.length < HEADER + CHECKSUM_DIGITS || line.length % 2 == 0 || line.bytes[0] != ':' ||
        line.length > HEADER + MOST_DATA_DIGITS + CHECKSUM_DIGITS)
        return NOT_FOUND;
    char type = line.bytes[HEADER - 1];
    if (type < '0' || type > '5')
        return NOT_FOUND;
    return type == '0' ? HEADER : line.length;
}

// "S", a type, two digits of length, an address whose size goes with the type, the data and a
// checksum. Like CMake, this does not accept the header record S0.
static size_t find_motorola_data(Text line)
{
    enum { SHORTEST_HEADER = 8, LONGEST_HEADER = 12 };
    if (line.length < SHORTEST_HEADER + CHECKSUM_DIGITS || line.length % 2 != 0 ||
        line.bytes[0] != 'S' || line.length > LONGEST_HEADER + MOST_DATA_DIGITS + CHECKSUM_DIGITS)
        return NOT_FOUND;
    char type = line.bytes[1];
    if (type >= '1' && type <= '3')
        return SHORTEST_HEADER + 2 * (size_t)(type - '1');
    return type == '5' || (type >= '7' && type <= '9') ? line.length : NOT_FOUND;
}

static bool decode_data(Text line, size_t start, Buffer *out)
{
    for (size_t at = start; at + CHECKSUM_DIGITS < line.length; at += 2) {
        int high = ascii_hex_value(line.bytes[at]);
        int low = ascii_hex_value(line.bytes[at + 1]);
        if (high < 0 || low < 0)
            return false;
        buffer_append_byte(out, (char)(high * 16 + low));
    }
    return true;
}

bool hex_records_may_start(Text start)
{
    return text_starts_with(start, TEXT(":")) || text_starts_with(start, TEXT("S"));
}

bool hex_records_decode(Text file, Buffer *out)
{
    bool is_intel = text_starts_with(file, TEXT(":"));
    do {
        Text line = text_cut(&file, '\n');
        if (text_ends_with(line, TEXT("\r")))
            line.length--;
        size_t start = is_intel ? find_intel_data(line) : find_motorola_data(line);
        if (start == NOT_FOUND || !decode_data(line, start, out))
            return false;
    } while (file.length > 0);
    return true;
}
