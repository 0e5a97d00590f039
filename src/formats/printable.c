#include "formats/printable.h"

#include "base/utf8.h"

size_t encoding_from_mark(Text text, Encoding *encoding)
{
    // The mark of UTF-32LE starts with that of UTF-16LE, so it must be tried first.
    static const struct {
        Text mark;
        Encoding encoding;
    } marks[] = {
        {{"\xEF\xBB\xBF", 3}, ENCODING_UTF8},    {{"\xFF\xFE\0\0", 4}, ENCODING_UTF32LE},
        {{"\0\0\xFE\xFF", 4}, ENCODING_UTF32BE}, {{"\xFF\xFE", 2}, ENCODING_UTF16LE},
        {{"\xFE\xFF", 2}, ENCODING_UTF16BE},     {{"", 0}, ENCODING_ASCII},
    };
    size_t i = 0;
    while (!text_starts_with(text, marks[i].mark))
        i++;
    *encoding = marks[i].encoding;
    return marks[i].mark.length;
}

static size_t unit_size(Encoding encoding)
{
    if (encoding == ENCODING_ASCII || encoding == ENCODING_UTF8)
        return 1;
    return encoding == ENCODING_UTF16LE || encoding == ENCODING_UTF16BE ? 2 : 4;
}

static uint32_t read_unit(Text input, size_t size, Encoding encoding)
{
    bool is_big_endian = encoding == ENCODING_UTF16BE || encoding == ENCODING_UTF32BE;
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | (unsigned char)input.bytes[is_big_endian ? i : size - 1 - i];
    return unit;
}

static bool is_printable(uint32_t unit)
{
    return (unit >= ' ' && unit <= '~') || unit == '\t';
}

// How many bytes at the front can join the run just as they are.
static size_t measure_plain(const PrintableScanner *scanner, Text input, size_t spare)
{
    if (unit_size(scanner->encoding) > 1)
        return 0;
    size_t most = input.length - spare;
    if (scanner->longest > scanner->run.length && scanner->longest - scanner->run.length < most)
        most = scanner->longest - scanner->run.length;
    size_t length = 0;
    while (length < most && is_printable((unsigned char)input.bytes[length]))
        length++;
    if (length > 0 || scanner->encoding != ENCODING_UTF8)
        return length;
    uint32_t code;
    length = utf8_decode(input, &code);
    return length > 1 ? length : 0;
}

// Takes one code unit, and returns whether it completes the run.
static bool take_unit(PrintableScanner *scanner, Text *input)
{
    size_t size = unit_size(scanner->encoding);
    if (input->length < size) {
        *input = text_from(*input, input->length);
        return false;
    }
    uint32_t unit = read_unit(*input, size, scanner->encoding);
    *input = text_from(*input, size);
    if (is_printable(unit) || (unit == '\n' && scanner->joins_lines)) {
        buffer_append_byte(&scanner->run, (char)unit);
        return false;
    }
    return unit == '\n' || (unit != '\r' && scanner->run.length > 0);
}

bool printable_scan(PrintableScanner *scanner, Text *input, size_t spare)
{
    while (input->length > spare) {
        size_t plain = measure_plain(scanner, *input, spare);
        if (plain > 0) {
            buffer_append(&scanner->run, text_between(*input, 0, plain));
            *input = text_from(*input, plain);
        } else if (take_unit(scanner, input)) {
            return true;
        }
        if (scanner->longest > 0 && scanner->run.length == scanner->longest)
            return true;
    }
    return false;
}
