// The layout that message() gives the text of a warning or an error.
#ifndef CMK_FORMATS_PARAGRAPHS_H
#define CMK_FORMATS_PARAGRAPHS_H

#include "base/buffer.h"

// Appends the text indented by two spaces. Each line is a paragraph, wrapped at 77 columns with two
// spaces after a full stop, except that lines which start with a space are kept as they are.
void paragraphs_format(Buffer *out, Text text);

#endif
