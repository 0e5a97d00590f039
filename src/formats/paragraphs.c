#include "formats/paragraphs.h"

#define INDENT "  "
enum { WIDTH = 77 - (sizeof INDENT - 1) };

static void append_wrapped(Buffer *out, Text paragraph)
{
    size_t column = 0;
    size_t gap = 0;
    while (paragraph.length > 0) {
        Text word = text_cut(&paragraph, ' ');
        if (word.length == 0)
            continue;
        // CMake starts a new line even for a first word that is too long, after an indent.
        if (column + gap + word.length > WIDTH) {
            buffer_append(out, column > 0 ? TEXT("") : TEXT(INDENT));
            buffer_append_byte(out, '\n');
            column = 0;
        }
        buffer_append_repeated(out, ' ', column > 0 ? gap : strlen(INDENT));
        buffer_append(out, word);
        column += (column > 0 ? gap : 0) + word.length;
        gap = text_ends_with(word, TEXT(".")) ? 2 : 1;
    }
    buffer_append_byte(out, '\n');
}

void paragraphs_format(Buffer *out, Text text)
{
    while (text.length > 0) {
        size_t before = text.length;
        Text line = text_cut(&text, '\n');
        bool has_newline = line.length < before;
        bool is_kept = text_starts_with(line, TEXT(" "));
        if (is_kept) {
            buffer_append(out, TEXT(INDENT));
            buffer_append(out, line);
            buffer_append_byte(out, '\n');
        } else {
            append_wrapped(out, line);
        }
        // Kept lines that follow each other form one block.
        if (has_newline && !(is_kept && text_starts_with(text, TEXT(" "))))
            buffer_append_byte(out, '\n');
    }
}
