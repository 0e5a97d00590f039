// `cmk [options] -P script.cmake`.
#ifndef CMK_CLI_SCRIPT_MODE_H
#define CMK_CLI_SCRIPT_MODE_H

#include "base/values.h"

// `command_line` includes the program's name. Returns the exit status.
int script_mode_main(Args command_line);

// Appends the options, in groups, for the help.
void script_mode_describe(Buffer *out);

#endif
