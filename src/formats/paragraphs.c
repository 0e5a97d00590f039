#include "formats/paragraphs.h"

#include "base/take.h"
#include "base/utf8.h"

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

static bool is_space(char byte)
{
    return byte == ' ';
}

// The length of the first word with the spaces before it. A word goes on through spaces between
// quotes, unless it would then be longer than `room`.
static size_t measure_word(Text line, size_t room)
{
    Text rest = line;
    size_t start = take_while(&rest, is_space).length;
    size_t space = text_find_byte(line, ' ', start);
    bool is_quoted = false;
    for (size_t end = start; end - start <= room; end++) {
        if (end == line.length || (line.bytes[end] == ' ' && !is_quoted))
            return end;
        is_quoted ^= line.bytes[end] == '"';
    }
    return space == NOT_FOUND ? line.length : space;
}

void paragraphs_fold(Buffer *out, Text line, Margins margins)
{
    size_t room = margins.width > margins.indent ? margins.width - margins.indent : 0;
    for (size_t column = margins.first; line.length > 0;) {
        Text word = take_bytes(&line, measure_word(line, room));
        if (column > margins.indent && column + utf8_count(word) > margins.width) {
            take_while(&word, is_space);
            buffer_append_byte(out, '\n');
            buffer_append_repeated(out, ' ', margins.indent);
            column = margins.indent;
        }
        buffer_append(out, word);
        column += utf8_count(word);
    }
}
