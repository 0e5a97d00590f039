// From the bytes that a terminal sends to what the user means by them.
#ifndef CMK_TOOLS_EDITOR_KEYS_H
#define CMK_TOOLS_EDITOR_KEYS_H

#include "base/buffer.h"

typedef enum {
    KEY_UNBOUND,
    KEY_TEXT, // A typed byte, or all of a paste.

    // These move the cursor.
    KEY_LEFT,
    KEY_RIGHT,
    KEY_WORD_LEFT,
    KEY_WORD_RIGHT,
    KEY_HOME,
    KEY_END,
    KEY_UP,
    KEY_DOWN,
    KEY_OLDEST,
    KEY_NEWEST,

    // These change the text.
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_DELETE_OR_END, // Ctrl-D
    KEY_KILL_TO_HOME,  // The kills keep what they delete, for KEY_YANK.
    KEY_KILL_TO_END,
    KEY_KILL_WORD_LEFT,
    KEY_KILL_WORD_RIGHT,
    KEY_KILL_TO_SPACE,
    KEY_YANK,
    KEY_TRANSPOSE,
    KEY_UNDO,
    KEY_NEW_LINE,

    // These concern the editor as a whole.
    KEY_ENTER,
    KEY_COMPLETE,
    KEY_SEARCH_BACK,
    KEY_SEARCH_FORWARD,
    KEY_ABORT,
    KEY_CLEAR_SCREEN,
    KEY_INTERRUPT,
    KEY_SUSPEND,

    // Not keys, but they arrive among them.
    KEY_RESIZED,
    KEY_RESUMED,
    KEY_CLOSED,
} Key;

// Waits for a key on the terminal, which must be in raw mode. For KEY_TEXT it fills `text`.
Key key_read(Buffer *text);

#endif
