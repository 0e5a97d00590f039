// Focus: a part of a run that the narration is narrowed to.
#ifndef CMK_TOOLS_EXPLAIN_FOCUS_H
#define CMK_TOOLS_EXPLAIN_FOCUS_H

#include "eval/interp.h"

// The texts are borrowed from the one that was parsed.
typedef struct {
    Text written;
    Text command; // Empty if this is a place in a file.
    Text file;
    int64_t first_line, last_line;
    bool was_reached;
} Focus;

// Reads <command>, <file>, <file>:<line> or <file>:<first>-<last>. A file on its own is told from a
// command by a dot or a slash.
bool focus_parse(Text text, Focus *focus);

// Whether the focus takes in the command that the innermost frame is running.
bool focus_covers(const Focus *focus, const Interp *interp);

// Warns that no command that ran was in the focus.
void focus_report_unreached(const Focus *focus, Interp *interp);

#endif
