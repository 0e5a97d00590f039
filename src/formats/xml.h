// Writing text into XML.
#ifndef CMK_FORMATS_XML_H
#define CMK_FORMATS_XML_H

#include "base/buffer.h"

// Both keep a UTF-8 document well formed whatever the bytes are: one that XML cannot hold at all is
// spelt out, as in \x1b.

void xml_append_text(Buffer *out, Text text);

// Appends a space and name="value".
void xml_append_attribute(Buffer *out, const char *name, Text value);

#endif
