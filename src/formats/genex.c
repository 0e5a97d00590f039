#include "formats/genex.h"

// The offset just past the > that closes the expression at `start`, or NOT_FOUND.
static size_t expression_end(Text text, size_t start)
{
    size_t depth = 0;
    for (size_t at = start; at < text.length; at++) {
        if (text_starts_with(text_from(text, at), TEXT("$<")))
            depth++;
        else if (text.bytes[at] == '>' && --depth == 0)
            return at + 1;
    }
    return NOT_FOUND;
}

// Every semicolon counts here, even one that is escaped or in brackets.
static void drop_empty_elements(Buffer *out, size_t start)
{
    size_t end = start;
    for (size_t at = start; at < out->length; at++)
        if (out->bytes[at] != ';' || (end > start && out->bytes[end - 1] != ';'))
            out->bytes[end++] = out->bytes[at];
    out->length = end > start && out->bytes[end - 1] == ';' ? end - 1 : end;
}

void genex_strip(Buffer *out, Text text)
{
    size_t first = out->length;
    for (;;) {
        size_t start = text_find(text, TEXT("$<"), 0);
        size_t end = start == NOT_FOUND ? NOT_FOUND : expression_end(text, start);
        if (end == NOT_FOUND)
            break;
        buffer_append(out, text_between(text, 0, start));
        text = text_from(text, end);
    }
    buffer_append(out, text);
    drop_empty_elements(out, first);
}
