// `cmk -E`: portable stand-ins for common shell commands.
#ifndef CMK_CLI_TOOL_H
#define CMK_CLI_TOOL_H

#include "base/values.h"

// Runs the tool that `args`, the words after -E, name. Returns the exit status.
int tool_main(Args args);

#endif
