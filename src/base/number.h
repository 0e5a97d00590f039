// Integers as decimal text.
#ifndef CMK_BASE_NUMBER_H
#define CMK_BASE_NUMBER_H

#include "base/text.h"

// Room for the longest int64_t, its sign and a NUL.
enum { INTEGER_TEXT_SIZE = 21 };

// Writes the number and a NUL at the start of `storage`, and returns it as text.
Text integer_format(int64_t number, char storage[static INTEGER_TEXT_SIZE]);

// Reads a whole text as strtol() would: white space, a sign, digits. False on anything else and on
// overflow.
bool integer_parse(Text text, int64_t *number);

// Reads the integer that the text starts with, as atol() would: zero if there is none, and the
// nearest limit on overflow.
int64_t integer_prefix(Text text);

// Like integer_parse(), but only for the spelling that integer_format() gives.
bool integer_parse_canonical(Text text, int64_t *number);

#endif
