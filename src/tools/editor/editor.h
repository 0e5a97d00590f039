// The line editor: reads one entry, which may span lines, from a terminal. It knows nothing of
// the language; its user says when an entry is finished and what a word might become.
#ifndef CMK_TOOLS_EDITOR_EDITOR_H
#define CMK_TOOLS_EDITOR_EDITOR_H

#include "tools/editor/history.h"
#include "tools/editor/line.h"
#include "tools/editor/screen.h"

// The words that could take the place of the one before the cursor.
typedef struct {
    size_t start;       // Of that word.
    Values words;       // In any order; repeats do no harm.
    const char *ending; // Goes after a word that is the only choice, unless that ends in a slash.
} Completions;

typedef struct {
    const char *prompt;
    const char *continuation;
    bool (*is_finished)(Text text);
    void (*complete)(void *context, Text before_cursor, Completions *completions);
    void *context;
} EditorClient;

typedef struct {
    EditorClient client;
    Screen screen;
    History history;
    Line line;
    size_t recalled; // The entry of the history that is shown; their count for none.
    Buffer draft;    // What was being typed before that.
} Editor;

typedef enum { INPUT_READ, INPUT_CANCELLED, INPUT_ENDED } Input;

// Appends the entry to `out` and adds it to the history. The terminal must have been claimed; it is
// in raw mode only during this call.
Input editor_read(Editor *editor, Buffer *out);

void editor_free(Editor *editor);

#endif
