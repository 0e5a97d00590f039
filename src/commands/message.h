// Log levels, which decide what message() shows.
#ifndef CMK_COMMANDS_MESSAGE_H
#define CMK_COMMANDS_MESSAGE_H

#include "eval/interp.h"

// The level of this name in any case, or LOG_UNSET.
LogLevel log_level_named(Text name);

const char *log_level_name(LogLevel level);

// The level from the command line, else from CMAKE_MESSAGE_LOG_LEVEL, else LOG_STATUS.
LogLevel log_level_in_force(Interp *interp);

#endif
