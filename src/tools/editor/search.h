// Searching the history while the user types, as Ctrl-R does in a shell.
#ifndef CMK_TOOLS_EDITOR_SEARCH_H
#define CMK_TOOLS_EDITOR_SEARCH_H

#include "tools/editor/keys.h"
#include "tools/editor/screen.h"

// A place in the history.
typedef struct {
    size_t entry; // NOT_FOUND for none.
    size_t offset;
} Match;

// Searches from the entry `start` in the direction of `key`, showing `view` until something is
// found. Returns the first key that has no part in searching, for the editor to carry out.
Key search_history(Screen *screen, View view, Args entries, size_t start, Key key, Match *match);

#endif
