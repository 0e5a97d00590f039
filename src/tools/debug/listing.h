// Places in the source, and showing them.
#ifndef CMK_TOOLS_DEBUG_LISTING_H
#define CMK_TOOLS_DEBUG_LISTING_H

#include "tools/debug/debugger.h"

// What the user writes as <line>, <file>:<line> or <command>.
typedef struct {
    Text name;      // The file or the command, as written.
    size_t line;    // Zero for a command.
    Script *script; // The file, if it could be found and parsed; the caller releases it.
} Location;

// Complains and returns false if the text has none of these forms.
bool location_read(Debugger *debugger, Text text, Location *location);

// The name that a function() or macro() gives, as written; empty for any other command.
Text defined_name(const Node *node);

// The definition of a function or macro, if it has run or is in the main script; or null.
const Node *location_of_definition(const Debugger *debugger, Text name, Script **script);

// Appends the numbered lines of the frame's command.
void listing_append_command(Buffer *out, const Frame *frame);

// Makes the next `list` start afresh, around the selected frame.
void listing_forget(Debugger *debugger);

#endif
