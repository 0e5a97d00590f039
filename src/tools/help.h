// Help on the built-in commands, written from their rows in the command tables.
#ifndef CMK_TOOLS_HELP_H
#define CMK_TOOLS_HELP_H

#include "base/values.h"

// `topic` is a command and its sub-commands, in any case; with no words, all commands are listed.
// If there is no such topic, this appends a phrase that says so, with the nearest name and no
// newline, and returns false.
bool help_describe(Args topic, bool colour, Buffer *out);

#endif
