#include "base/quote.h"

#include "base/utf8.h"

// How many bytes of output each end of a long text gets.
enum { END_SIZE = 110 };

static size_t escaped_size(char c)
{
    if (c == '\n' || c == '\t' || c == '\r')
        return 2;
    return (unsigned char)c < ' ' || c == 0x7f ? 4 : 1;
}

static void append_escaped(Buffer *out, Text text)
{
    for (size_t i = 0; i < text.length; i++) {
        char c = text.bytes[i];
        if (escaped_size(c) == 1)
            buffer_append_byte(out, c);
        else if (escaped_size(c) == 2)
            buffer_append_string(out, c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r");
        else
            buffer_printf(out, "\\x%02x", (unsigned)c);
    }
}

Quoted quote_text(Text text)
{
    size_t head = 0;
    for (size_t size = 0; head < text.length && size < END_SIZE; head++)
        size += escaped_size(text.bytes[head]);
    size_t tail = text.length;
    for (size_t size = 0; tail > head && size < END_SIZE; tail--)
        size += escaped_size(text.bytes[tail - 1]);
    while (head < tail && head > 0 && utf8_continues(text.bytes[head]))
        head--;
    while (head < tail && tail < text.length && utf8_continues(text.bytes[tail]))
        tail++;

    Quoted quoted;
    Buffer out = {quoted.string, 0, sizeof quoted.string, true};
    buffer_append_byte(&out, '"');
    append_escaped(&out, text_between(text, 0, head));
    if (head < tail)
        buffer_append(&out, TEXT("..."));
    append_escaped(&out, text_from(text, tail));
    buffer_append_byte(&out, '"');
    buffer_string(&out);
    return quoted;
}
