// Splitting a command line into arguments. Nothing is expanded, and no character is an operator.
#ifndef CMK_FORMATS_COMMAND_LINE_H
#define CMK_FORMATS_COMMAND_LINE_H

#include "base/values.h"

// Appends the arguments. Both kinds of quote group words, and a backslash protects the next
// character, also inside quotes. An unclosed quote runs to the end.
void command_line_split_unix(Text line, Values *arguments);

// The same as a Windows program does it: only double quotes group words, and backslashes are
// special only before one.
void command_line_split_windows(Text line, Values *arguments);

// Appends the first word, unquoted as a shell would, and sets `rest` to all that follows it. False
// if the word ends inside quotes or with a lone backslash.
bool command_line_first_word(Text line, Buffer *word, Text *rest);

#endif
