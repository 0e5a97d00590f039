// UTF-8 text as a terminal shows it. A byte that is not part of a valid sequence counts as one
// character, so any text can be edited.
#ifndef CMK_TOOLS_EDITOR_CHARACTERS_H
#define CMK_TOOLS_EDITOR_CHARACTERS_H

#include "base/text.h"

typedef struct {
    size_t length;     // In bytes.
    size_t width;      // In columns: 0 for an accent that joins the letter before it, 1 or 2.
    bool is_printable; // False for control characters and stray bytes.
} Character;

// The character at `offset`, which must be within the text.
Character character_at(Text text, size_t offset);

// The neighbouring places for a cursor, which never comes between a letter and its accents. They
// stop at the ends of the text.
size_t character_after(Text text, size_t offset);
size_t character_before(Text text, size_t offset);

size_t characters_width(Text text);

#endif
