// Helpers for writing messages: showing a user's text, and saying how to mend a mistake.
#ifndef CMK_BASE_QUOTE_H
#define CMK_BASE_QUOTE_H

#include "base/value.h"

// In the text of a message, separates what is wrong from how to mend it:
//     "the index is negative" HINT "count from 0"
#define HINT "\037"

typedef struct {
    char string[256];
} Quoted;

// The text in double quotes, on one line, with control characters escaped and the middle of a long
// text left out.
Quoted quote_text(Text text);

// For use as a "%s" argument: the string lasts until the end of the enclosing statement.
#define QUOTE(value) (quote_text(value_text(value)).string)
#define QUOTE_TEXT(text) (quote_text(text).string)

// "s" unless the count is one.
static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif
