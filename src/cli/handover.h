// cmk runs scripts; configuring and building are left to a real cmake.
#ifndef CMK_CLI_HANDOVER_H
#define CMK_CLI_HANDOVER_H

#include "base/values.h"

// Whether the command line asks for something that only cmake can do.
bool needs_handover(Args command_line);

// Becomes the cmake on PATH, with the same arguments. Returns an exit status only if that fails.
int hand_over(Args command_line);

#endif
