// What CMake's older commands do to a path or a program name that needs the system's help.
#ifndef CMK_COMMANDS_PATH_LOOKUP_H
#define CMK_COMMANDS_PATH_LOOKUP_H

#include "eval/interp.h"

// These append to `out`.

// The path with forward slashes, none at the end, and the home directory for a leading ~.
void lookup_tidy_path(const Interp *interp, Text path, Buffer *out);

// Like portable_collapse(), with the home directory for a leading ~ in either path.
void lookup_full_path(const Interp *interp, Text path, Text base, Buffer *out);

// `name` itself if there is such a file, or else the full path of that program on PATH.
bool lookup_program(const Interp *interp, const char *name, Buffer *out);

// The program that a command line starts with. `arguments` receives the rest of the line.
bool lookup_command(const Interp *interp, Text line, Buffer *out, Text *arguments);

#endif
