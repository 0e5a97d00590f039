// Taking pieces off the front of a text. Each leaves the remainder in `rest`.
#ifndef CMK_BASE_TAKE_H
#define CMK_BASE_TAKE_H

#include "base/ascii.h"
#include "base/text.h"

static inline Text take_bytes(Text *rest, size_t count)
{
    Text taken = text_between(*rest, 0, count);
    *rest = text_from(*rest, count);
    return taken;
}

// Takes the prefix if it is there, and says whether it was.
static inline bool take_prefix(Text *rest, Text prefix)
{
    bool is_there = text_starts_with(*rest, prefix);
    take_bytes(rest, is_there ? prefix.length : 0);
    return is_there;
}

static inline Text take_while(Text *rest, bool (*accept)(char byte))
{
    size_t count = 0;
    while (count < rest->length && accept(rest->bytes[count]))
        count++;
    return take_bytes(rest, count);
}

// Skips white space, and takes what comes before the next. Empty if no word is left.
static inline Text take_word(Text *rest)
{
    take_while(rest, ascii_is_space);
    size_t count = 0;
    while (count < rest->length && !ascii_is_space(rest->bytes[count]))
        count++;
    return take_bytes(rest, count);
}

#endif
