// History: the entries of this and earlier sessions, oldest first, and the file that keeps them.
//
// The file is plain text. Each line is an entry, except that a line which starts with a tab
// continues the entry before it, without that tab. Sessions only append, under a lock, so they can
// run side by side; when the file has grown too large, a shorter one takes its place in one step.
#ifndef CMK_TOOLS_EDITOR_HISTORY_H
#define CMK_TOOLS_EDITOR_HISTORY_H

#include "base/values.h"
#include "os/environment.h"

typedef struct {
    Values entries;
    char *path; // Null if nothing is saved.
} History;

// Loads $XDG_STATE_HOME/cmk/<name>. Here and below, trouble with the file is reported once on
// standard error; the history then lasts for the session only.
History history_open(const Environment *environment, const char *name);

// Remembers and saves an entry, unless it is blank or the same as the last.
void history_add(History *history, Text entry);

void history_close(History *history);

#endif
