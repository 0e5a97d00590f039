// Source: the text of a script, and places in it.
#ifndef CMK_SYNTAX_SOURCE_H
#define CMK_SYNTAX_SOURCE_H

#include "base/value.h"

// A stretch of source text. Offsets have 32 bits to keep the tree small, which limits its size.
typedef struct {
    uint32_t offset;
    uint32_t length;
} Span;

#define SOURCE_MAX_LENGTH ((size_t)INT32_MAX)
#define SOURCE_TOO_LONG \
    "the script is larger than the limit of 2 GiB" HINT "split it into files and include() them"

// Both count from 1; the column counts UTF-8 characters.
typedef struct {
    size_t line;
    size_t column;
} Position;

// Turns the bytes of a file into source text: drops a UTF-8 byte order mark and turns CRLF into
// LF. Takes over the buffer's contents.
Value *source_from_file(Buffer *bytes);

// Takes time in proportion to the offset.
Position source_position(Text source, size_t offset);

// The position of `to`, given that of `from`, which spares counting from the top each time.
Position source_advance(Text source, Position position, size_t from, size_t to);

// The line that holds `offset`, without its newline.
Text source_line_at(Text source, size_t offset);

// Appends the line on which `span` starts, numbered, and under it a line that marks the span:
//
//     3 | list(GET names 5 name)
//       |                ^
//
// `on` and `off` surround the marks, for colour.
void source_excerpt(Buffer *out, Text source, Span span, const char *on, const char *off);

#endif
