#include "syntax/source.h"

#include "base/utf8.h"

// Of a longer line, only the part around the mark is shown.
enum { EXCERPT_WIDTH = 120, EXCERPT_LEAD = 60 };

Value *source_from_file(Buffer *bytes)
{
    if (text_contains_byte(buffer_text(bytes), '\r')) {
        Buffer converted = {0};
        buffer_append_replacing(&converted, buffer_text(bytes), TEXT("\r\n"), TEXT("\n"));
        buffer_free(bytes);
        *bytes = converted;
    }
    Value *source = value_from_buffer(bytes);
    Text mark = TEXT("\xef\xbb\xbf");
    return text_starts_with(value_text(source), mark) ? value_drop_front(source, mark.length)
                                                      : source;
}

static size_t line_start(Text source, size_t offset)
{
    size_t newline = text_find_last_byte(text_between(source, 0, offset), '\n');
    return newline == NOT_FOUND ? 0 : newline + 1;
}

Position source_position(Text source, size_t offset)
{
    size_t start = line_start(source, offset);
    Position position = {1, 1 + utf8_count(text_between(source, start, offset))};
    for (size_t i = 0; i < start; i++)
        position.line += source.bytes[i] == '\n';
    return position;
}

Position source_advance(Text source, Position position, size_t from, size_t to)
{
    Position way = source_position(text_from(source, from), to - from);
    return (Position){position.line + way.line - 1,
                      way.line > 1 ? way.column : position.column + way.column - 1};
}

Text source_line_at(Text source, size_t offset)
{
    Text rest = text_from(source, line_start(source, offset));
    return text_cut(&rest, '\n');
}

// Tabs and other control characters become spaces, so that the marks line up.
static void append_printable(Buffer *out, Text text)
{
    for (size_t i = 0; i < text.length; i++)
        buffer_append_byte(out, (char)((unsigned char)text.bytes[i] < ' ' ? ' ' : text.bytes[i]));
}

void source_excerpt(Buffer *out, Text source, Span span, const char *on, const char *off)
{
    Text line = source_line_at(source, span.offset);
    size_t mark = (size_t)(source.bytes + span.offset - line.bytes);
    bool cut_front = line.length > EXCERPT_WIDTH && mark > EXCERPT_LEAD;
    size_t first = cut_front ? utf8_next_start(line, mark - EXCERPT_LEAD) : 0;
    first = first < mark ? first : mark;
    size_t last = utf8_next_start(line, first + EXCERPT_WIDTH);
    size_t mark_end = mark + span.length < last ? mark + span.length : last;

    size_t before = out->length;
    // Two spaces at least: whoever parses a diagnostic takes a line with fewer for its end.
    buffer_printf(out, "  %3zu", source_position(source, span.offset).line);
    size_t gutter = out->length - before;
    buffer_append_string(out, cut_front ? " | ..." : " | ");
    append_printable(out, text_between(line, first, last));
    buffer_append_string(out, last < line.length ? "...\n" : "\n");

    size_t width = utf8_count(text_between(line, mark, mark_end));
    buffer_append_repeated(out, ' ', gutter);
    buffer_append_string(out, cut_front ? " |    " : " | ");
    buffer_append_repeated(out, ' ', utf8_count(text_between(line, first, mark)));
    buffer_append_string(out, on);
    buffer_append_repeated(out, '^', width > 0 ? width : 1);
    buffer_printf(out, "%s\n", off);
}
