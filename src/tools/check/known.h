// The commands that a checked file may call without defining them.
#ifndef CMK_TOOLS_CHECK_KNOWN_H
#define CMK_TOOLS_CHECK_KNOWN_H

#include "eval/command.h"

// The row with this lower-case name, or null.
const CommandSpec *known_command(Text name);

// The name of the command that `name` is a very near miss for, or null.
const char *known_command_near(Text name);

// Whether the word is a sub-command that CMake keeps for its own modules, and that has no row.
bool is_undocumented(const CommandSpec *command, Text word);

// Whether the command describes a build. Its row then has no counts, and only some keywords.
bool is_build_command(const CommandSpec *command);

#endif
