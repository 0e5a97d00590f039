// `cmk -E tar`: creates, lists and extracts archives.
#ifndef CMK_CLI_TOOL_TAR_H
#define CMK_CLI_TOOL_TAR_H

#include "base/values.h"

// `args` are the words after "tar". Returns the exit status.
int tool_tar(Args args);

#endif
