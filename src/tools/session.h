// Running scripts as the cmk program does: an interpreter with everything built in.
#ifndef CMK_TOOLS_SESSION_H
#define CMK_TOOLS_SESSION_H

#include "eval/interp.h"

// The built-in commands and modules, with tracing.
extern const Library session_library;

// `argv0` helps to find this program, which becomes CMAKE_COMMAND. Diagnostics are coloured if
// standard error wants that.
Interp *session_create(const char *argv0);

// Whether output to this descriptor should be coloured: on a terminal, unless NO_COLOR is set or
// TERM is "dumb"; and anywhere if CLICOLOR_FORCE is set.
bool session_wants_colour(const Environment *environment, int descriptor);

// A main script is given by its path, or by "-" for standard input. This is its absolute name.
Value *session_script_path(const Interp *interp, Text path);

// Its source text. Returns null, having reported why, if it cannot be read.
Value *session_read(Interp *interp, Text path);

// Reads and parses it. Returns null, having reported why, if that fails.
Script *session_load(Interp *interp, Text path);

// Loads and runs a main script with CMAKE_SCRIPT_MODE_FILE set.
Status session_run(Interp *interp, Text path);

// Sets CMAKE_ARGC and CMAKE_ARGV<n>.
void session_set_arguments(Interp *interp, Args command_line);

// Carries out -D with "<name>[:<type>]=<value>". Fails if it has another form.
Status session_define(Interp *interp, Text definition);

// The exit status for a run that has ended.
int session_exit_status(const Interp *interp);

#endif
