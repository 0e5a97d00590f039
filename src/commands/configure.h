// Filling in templates: what configure_file(), file(CONFIGURE) and string(CONFIGURE) share.
#ifndef CMK_COMMANDS_CONFIGURE_H
#define CMK_COMMANDS_CONFIGURE_H

#include "eval/command.h"

typedef struct {
    const Value *culprit; // The argument that holds the template or names its file.
    bool is_file;
    bool at_only;
    bool escape_quotes;
} ConfigureOptions;

// Appends the text with its #cmakedefine lines resolved and its references replaced.
Status configure_text(Interp *interp, const ConfigureOptions *options, Text text, Buffer *out);

// The same line by line, as for a file: each line ends with `newline`. If that is null, lines end
// with "\n", except a last one that had no ending.
Status configure_lines(Interp *interp, const ConfigureOptions *options, Text text,
                       const char *newline, Buffer *out);

// Finds the line ending that the first NEWLINE_STYLE among `args` chooses, or null without one.
Status configure_newline(Interp *interp, Args args, const char **newline);

#endif
