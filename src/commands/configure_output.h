// Writing the file that configure_file() or file(CONFIGURE) has made.
#ifndef CMK_COMMANDS_CONFIGURE_OUTPUT_H
#define CMK_COMMANDS_CONFIGURE_OUTPUT_H

#include "eval/interp.h"
#include "os/error.h"

// The absolute path that an argument names. As in CMake, a backslash counts as a slash.
Value *configure_path(const Interp *interp, Text path);

// Whether the script has forbidden itself to write, by CMAKE_DISABLE_SOURCE_CHANGES.
bool configure_is_forbidden(Interp *interp);
COLD Status fail_forbidden(Interp *interp, const Value *culprit);

typedef struct {
    Value *path;
    unsigned permissions;
    bool updates_permissions; // Also those of a file whose contents are already right.
} ConfigureOutput;

// Replaces the file, making its directory if need be. A file that has these contents already is not
// rewritten, so that its time stamp does not make a build run again.
OsError configure_write(const ConfigureOutput *output, Text contents);

// The bare one-line error that CMake puts ahead of the command's own when a file is at fault.
COLD void report_file_error(Interp *interp, const Value *path, const char *reason);

// Reports a failure to read or write in both of those ways.
COLD Status fail_configuring(Interp *interp, const Value *culprit, const char *action, Value *path,
                             OsError error);

#endif
