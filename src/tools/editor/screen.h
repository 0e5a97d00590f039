// Screen: shows the text that is being edited. Each change redraws all of it, from the row where
// it starts, so the only thing to remember is how far below that row the cursor is.
#ifndef CMK_TOOLS_EDITOR_SCREEN_H
#define CMK_TOOLS_EDITOR_SCREEN_H

#include "base/values.h"

// What to show.
typedef struct {
    Text prompt;
    Text continuation; // The prompt after each newline in the text.
    Text text;
    size_t cursor;
} View;

// Start it as {output, colour}.
typedef struct {
    int output;
    bool colour;
    size_t cursor_row; // Counted from the first row that is shown.
    size_t first_row;  // Above zero if the text is taller than the terminal and has scrolled.
} Screen;

// Starts a new drawing, below any unfinished line that a program has left.
void screen_begin(Screen *screen);

void screen_draw(Screen *screen, View view);

// Draws all of the view and then `mark`, and moves to the line below.
void screen_end(Screen *screen, View view, const char *mark);

// To be called when the terminal's width has changed and it has wrapped the view anew.
void screen_reflow(Screen *screen, View view);

void screen_clear(Screen *screen);

// Prints words in columns, between two drawings.
void screen_list(Screen *screen, Args words);

#endif
