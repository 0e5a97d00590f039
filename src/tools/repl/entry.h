// Entry: what is typed at one prompt. CMake code goes on until its quotes, parentheses and blocks
// are closed; anything else is a single line.
//
// This counts tokens instead of asking the parser, so that a block with a mistake in it is still
// one entry, and its later lines do not run on their own.
#ifndef CMK_TOOLS_REPL_ENTRY_H
#define CMK_TOOLS_REPL_ENTRY_H

#include "base/buffer.h"

// Start it as {0}, and free `text`.
typedef struct {
    Buffer text;    // Each line with its newline.
    size_t scanned; // The tokens before this offset have been counted.
    size_t open_parentheses;
    long open_blocks;
    int block_change; // What the latest command name does to `open_blocks`.
    bool is_code;
} Entry;

// Adds a line, without its newline, and returns whether that finishes the entry.
bool entry_add_line(Entry *entry, Text line);

// Whether the text starts as CMake code does: with a comment, or a name and a parenthesis.
bool entry_is_code(Text text);

// Whether the last of the entries in the text is finished.
bool entries_are_finished(Text text);

// Takes the first word from `rest`, and the white space around it.
Text entry_cut_word(Text *rest);

#endif
