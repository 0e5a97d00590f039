// Telling the commands of a project from those that a script can call.
#ifndef CMK_COMMANDS_PROJECT_H
#define CMK_COMMANDS_PROJECT_H

#include "eval/command.h"

bool command_needs_project(const CommandSpec *command);

#endif
