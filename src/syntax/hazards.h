// Things that editors and web pages put into a script unseen, and that CMake does not understand.
#ifndef CMK_SYNTAX_HAZARDS_H
#define CMK_SYNTAX_HAZARDS_H

#include "syntax/source.h"

typedef enum { HAZARD_NONE, HAZARD_CURLY_QUOTE, HAZARD_ODD_SPACE, HAZARD_LONE_CR } HazardKind;

typedef struct {
    HazardKind kind;
    Span span;
    const char *name;   // Such as "a curly quote".
    const char *advice; // How to mend it.
} Hazard;

// The first hazard that starts within this part of the source, in any kind of token.
Hazard hazard_find(Text source, Span within);

// The first hazard that changes how the source is cut into words: one in an unquoted word, or a CR
// that fails to end a comment. The source must be followed by a NUL.
Hazard hazard_find_in_code(Text source);

// "UTF-16" or "UTF-32" if the source starts with that byte order mark, or else null.
const char *wide_encoding_by_mark(Text source);

// The same for a source without a mark, judging by the NUL bytes among its first characters.
const char *wide_encoding_by_guess(Text source);

#endif
