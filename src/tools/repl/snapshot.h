// Variables by label, and snapshots of them all, which show what has changed since.
//
// A label is how set() names a variable: x, CACHE{x} or ENV{x}. Nothing here counts as a read, so
// variable_watch() does not notice.
#ifndef CMK_TOOLS_REPL_SNAPSHOT_H
#define CMK_TOOLS_REPL_SNAPSHOT_H

#include "eval/interp.h"

// What a reference to the label would give, or null if it is not set.
Value *label_value(Interp *interp, Text label);

// The name in a label.
Text label_name(Text label);

// Reads a label, or a reference such as ${x} or $ENV{x}. False if the text is anything more.
bool label_read(Text text, Text *label);

// The value in quotes, with the middle of a long one left out; "(not set)" for null.
void show_briefly(Buffer *out, Value *value);

// A line such as `x = "a;b"  (2 elements)`, with the whole value.
void show_fully(Buffer *out, Text label, Value *value);

// Holds the values, so it must be freed before its interpreter is destroyed.
typedef struct {
    Table variables;
    size_t round; // How often it has been brought up to date.
} Snapshot;

Snapshot snapshot_take(Interp *interp);
void snapshot_free(Snapshot *snapshot);

// The value that the label had, borrowed; or null.
Value *snapshot_value(const Snapshot *snapshot, Text label);

// Appends the sorted labels of the variables that are in `now` with another value than `before`.
void snapshot_differences(const Snapshot *before, const Snapshot *now, Values *labels);

// Appends a line, after `indent`, for each variable that has been set, changed or unset since, and
// brings the snapshot up to date, which is far cheaper than taking another. Returns whether any of
// them is a normal variable.
bool snapshot_show_changes(Snapshot *snapshot, Interp *interp, const char *indent, Buffer *out);

#endif
