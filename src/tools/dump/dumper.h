// What the dumps share: how they write places in the source, and its text.
#ifndef CMK_TOOLS_DUMP_DUMPER_H
#define CMK_TOOLS_DUMP_DUMPER_H

#include "syntax/source.h"

// The width of the column of positions in a dump as text.
enum { DUMP_MARGIN = 8 };

// Places must be written in the order of the source: each is counted on from the one before, which
// keeps the time for a whole script linear.
typedef struct {
    Buffer *out;
    Text source;
    size_t offset;
    Position position;
} Dumper;

Dumper dumper_start(const Value *source, Buffer *out);

// Starts a line of text with "line:column", padded to the margin.
void dumper_margin(Dumper *dumper, size_t offset);

// Appends a piece of the source on one line, without the middle of a long one.
void dumper_excerpt(Dumper *dumper, Span span);

// Opens the JSON object, up to and including the bracket of the array called `key`.
void dumper_json_begin(Dumper *dumper, Text name, const char *key);
void dumper_json_end(Dumper *dumper);

// These append a member to a JSON object that already has one.
void dumper_json_position(Dumper *dumper, const char *key, size_t offset);
void dumper_json_string(Dumper *dumper, const char *key, Text text);

#endif
