// Finding the lines and other runs of printable characters in a file that may be binary.
#ifndef CMK_FORMATS_PRINTABLE_H
#define CMK_FORMATS_PRINTABLE_H

#include "base/buffer.h"

// Only UTF-8 makes characters beyond ASCII printable.
typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16LE,
    ENCODING_UTF16BE,
    ENCODING_UTF32LE,
    ENCODING_UTF32BE,
    ENCODING_ASCII,
} Encoding;

// The length of the byte order mark that the text starts with, and the encoding that it stands
// for. Zero and ENCODING_ASCII if there is none.
size_t encoding_from_mark(Text text, Encoding *encoding);

typedef struct {
    Encoding encoding;
    bool joins_lines; // Whether a newline is printable instead of ending a run.
    size_t longest;   // A run is cut when it reaches this length, unless that is zero.
    Buffer run;       // The caller empties it after each run, and frees it.
} PrintableScanner;

// Adds to the scanner's run from the front of `input`, and returns true if that completes it. Only
// a line may be empty. Returns false once no more than `spare` bytes are left, which are read only
// to finish a character; that lets the input arrive in pieces.
bool printable_scan(PrintableScanner *scanner, Text *input, size_t spare);

#endif
