// Breaking the text of warnings and errors into lines.
#ifndef CMK_FORMATS_PARAGRAPHS_H
#define CMK_FORMATS_PARAGRAPHS_H

#include "base/buffer.h"

// The layout of message(): appends the text indented by two spaces. Each line is a paragraph,
// wrapped at 77 columns with two spaces after a full stop, except that lines which start with a
// space are kept as they are.
void paragraphs_format(Buffer *out, Text text);

typedef struct {
    size_t first;  // The columns that the first line has used already.
    size_t indent; // Of the lines after it.
    size_t width;
} Margins;

// Appends one line, broken at spaces wherever it would pass the width, and otherwise unchanged. A
// text in double quotes stays together if a line can hold it. No newline is added at the end.
void paragraphs_fold(Buffer *out, Text line, Margins margins);

#endif
