// Line: the text that is being edited, with its cursor. It may hold newlines. Start it as {0}.
#ifndef CMK_TOOLS_EDITOR_LINE_H
#define CMK_TOOLS_EDITOR_LINE_H

#include "tools/editor/keys.h"

typedef struct {
    Buffer text;
    size_t cursor;
    Key last_key;  // A run of typing is undone as one, and a run of kills is yanked as one.
    Buffer killed; // Outlasts line_set().
    struct {
        struct Change *items;
        size_t count, capacity;
    } changes;
} Line;

// Starts afresh with this text, which must not lie in the line, and the cursor at its end.
void line_set(Line *line, Text text);

// Replaces what lies between `start` and the cursor.
void line_replace_back_to(Line *line, size_t start, Text text);

// Carries out a key that moves within the text or changes it. Returns false for any other key,
// and for KEY_UP in the first row or KEY_DOWN in the last.
bool line_apply(Line *line, Key key, Text typed);

// Where the cursor's row starts.
size_t line_home(const Line *line);

void line_free(Line *line);

#endif
