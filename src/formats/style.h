// The escape sequences that style text on a terminal.
#ifndef CMK_FORMATS_STYLE_H
#define CMK_FORMATS_STYLE_H

#include "base/buffer.h"

#define STYLE_PLAIN "\033[0m"
#define STYLE_BOLD "\033[1m"
#define STYLE_FAINT "\033[2m"
#define STYLE_RED "\033[31m"
#define STYLE_GREEN "\033[32m"
#define STYLE_YELLOW "\033[33m"
#define STYLE_CYAN "\033[36m"
#define STYLE_BOLD_RED "\033[1;31m"
#define STYLE_BOLD_YELLOW "\033[1;33m"
#define STYLE_BOLD_CYAN "\033[1;36m"

// Appends the text in a style, or as it is if that is null.
static inline void style_append(Buffer *out, const char *style, Text text)
{
    buffer_append_string(out, style ? style : "");
    buffer_append(out, text);
    buffer_append_string(out, style ? STYLE_PLAIN : "");
}

#endif
